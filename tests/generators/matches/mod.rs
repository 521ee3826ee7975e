//! The random machines of `tests/matches/`, each beside a plain `match` made of the same tokens.

mod code;
mod events;
mod fragments;
mod machine;
mod patterns;
mod writer;

use crate::random::Random;
use events::Source;
use fragments::Form;
use machine::{Machine, Style};

/// A round has one machine of each sort.
const ROUNDS: usize = 4;

/// The short run has only the last round, which alone has every feature and both sorts of trap.
const SKIPPED_ROUNDS: usize = crate::size(ROUNDS - 1, 0);

const SORTS: [(Style, Source); 15] = [
    (Style::Plain, Source::Inferred),
    (Style::Plain, Source::Declared),
    (Style::Plain, Source::Own),
    (Style::Plain, Source::Own),
    (Style::Unguarded, Source::Declared),
    (Style::Unguarded, Source::Declared),
    (Style::Unguarded, Source::DeclaredWithNames),
    (Style::Unguarded, Source::Own),
    (Style::Unguarded, Source::Reference),
    (Style::Unguarded, Source::Byte),
    (Style::Guarded, Source::Declared),
    (Style::Guarded, Source::DeclaredWithNames),
    (Style::Guarded, Source::Own),
    (Style::Guarded, Source::Reference),
    (Style::Guarded, Source::Byte),
];

pub fn source() -> String {
    let (mut modules, mut cases) = (String::new(), String::new());
    let sorts = SORTS.iter().cycle().take(ROUNDS * SORTS.len()).enumerate();
    for (seed, &(style, source)) in sorts.skip(SKIPPED_ROUNDS * SORTS.len()) {
        let machine = Machine::draw(&mut Random(seed as u64), style, source);
        let hooks: &[bool] = if style == Style::Plain { &[false, true] } else { &[false] };
        let in_macro = if seed % 4 == 0 { Form::ClosedMacro } else { Form::Macro };
        for (form, suffix) in [(Form::Direct, ""), (in_macro, "_in_macro")] {
            for &has_hook in hooks {
                let name = format!("m{seed}{suffix}{}", if has_hook { "_with_hook" } else { "" });
                modules += &writer::module(&name, &machine, form, has_hook);
                cases += &format!("{name}::case(), ");
            }
        }
    }
    format!("{modules}pub fn cases() -> Vec<Case> {{ vec![{cases}] }}\n")
}

impl Random {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }
}
