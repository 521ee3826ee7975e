//! Whether a machine's steps fit in tables, and the rows from which rustc builds those.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Expr, Pat, Type};

use crate::machine::generator::Generator;
use crate::machine::model::{Alternative, Rule};
use crate::machine::patterns::{strip, unlinted};
use crate::machine::table::rows::Rows;
use crate::machine::table::transitions::{Transition, ending_of, first_of};
use crate::shared::interner::Interner;
use crate::shared::names::unraw;
use crate::shared::tokens::{can_be_copied, uses};
use crate::shared::walk::peel_type;

// Near these rustc takes seconds over the tables, and past them its interpreter may give up.
const MOST_STATES: usize = 1_000;
const MOST_PATTERNS: usize = 1_000;
const MOST_ROWS: usize = 6_000;

/// With the refusal, as many as fit in a word.
const MOST_PACKED: usize = 15;
/// The square of this is the size of the table.
const MOST_PAIRED: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Paired,
    Packed,
    Grid,
}

pub struct Plan<'m> {
    pub layout: Layout,
    /// The distinct patterns, if the events are bytes. Otherwise a pattern's number is its column.
    pub byte_patterns: Option<Vec<Pat>>,
    /// A power of two.
    pub symbols: usize,
    pub next: Rows,
    /// Numbers the rules in `outputs` from 1.
    pub output_numbers: Rows,
    pub outputs: Vec<(&'m Rule, &'m Expr)>,
}

impl Plan<'_> {
    pub fn description(&self) -> &'static str {
        match self.layout {
            Layout::Paired => "one shift for each two events",
            Layout::Packed => "one shift for each event",
            Layout::Grid => "one look into a table for each event",
        }
    }
}

impl<'m> Generator<'m> {
    /// The error says what keeps the machine from the fast path.
    pub fn scan_plan(&self) -> Result<Plan<'m>, String> {
        let machine = self.machine;
        let states = self.machine.states.len();
        let is_bytes =
            matches!(peel_type(&machine.signature.event), Type::Path(ty) if ty.path.is_ident("u8"));
        let own = first_of(&[
            (machine.has_then(), "a state has `then`"),
            (machine.events.columns() > 256, "it has too many events"),
            (states > MOST_STATES, "it has too many states"),
        ]);
        let obstacle = self.obstacle_to_tables(is_bytes).or(own.map(str::to_owned));
        if let Some(cause) =
            obstacle.or_else(|| self.obstacle_in_a_rule(|rule| obstacle_in(rule, is_bytes)))
        {
            return Err(cause);
        }
        let mut patterns = Interner::default();
        let mut pattern_of = |alternative: &Alternative| {
            if !is_bytes {
                return alternative.event.unwrap_or(machine.events.columns());
            }
            let pattern = unlinted(strip(&alternative.pattern, &|_| false), &[]);
            patterns.intern(pattern.to_token_stream().to_string(), pattern)
        };
        let mut next = Rows::default();
        let mut output_numbers = Rows::default();
        let mut outputs = Interner::default();
        let mut rows = 0;
        for transition @ Transition { from, live, ending } in self.transitions() {
            let pattern = pattern_of(live.alternative);
            let to = ending.map_or(states, |_| transition.target().unwrap_or(from));
            let number = ending.and_then(|own| own.output.as_ref()).map_or(0, |output| {
                outputs.intern(live.rule.id.to_string(), (live.rule, output)) + 1
            });
            next.push([pattern, from, to]);
            output_numbers.push([pattern, from, number]);
            rows += 1;
        }
        let patterns = patterns.values;
        let outputs = outputs.values;
        if rows > MOST_ROWS || patterns.len() > MOST_PATTERNS {
            return Err("it has too many rules".to_owned());
        }
        let symbols = if is_bytes { 256 } else { machine.events.columns().next_power_of_two() };
        let layout = match states {
            ..=MOST_PACKED if symbols <= MOST_PAIRED && outputs.is_empty() => Layout::Paired,
            ..=MOST_PACKED => Layout::Packed,
            _ => Layout::Grid,
        };
        let byte_patterns = is_bytes.then_some(patterns);
        Ok(Plan { layout, byte_patterns, symbols, next, output_numbers, outputs })
    }
}

fn obstacle_in(rule: &Rule, is_bytes: bool) -> Option<&'static str> {
    let output = ending_of(rule).and_then(|ending| ending.output.as_ref());
    let is_used = |name: &Ident| uses(&output, &unraw(name));
    first_of(&[
        (uses(&rule.pattern, "Self"), "has `Self` in its pattern"),
        (
            output.is_some_and(needs_the_step),
            "has an output that uses `self`, `ctx`, `?`, a `static` or a macro",
        ),
        (!is_bytes && rule.variables.iter().any(is_used), "has an output that uses the event"),
    ])
}

/// Whether the value could mean something else outside `handle`.
fn needs_the_step(output: &Expr) -> bool {
    !can_be_copied(output) || uses(output, "ctx")
}
