//! Whatever is half typed into an attribute, the derives give Rust or an error, and never panic.

use std::cell::Cell;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::TestRunner;

use super::{errors, seeded};

const FLAT: &str = r#"
    #[machine(context = Io<'_>, error = Error, output = u8, kind = Phase, omit(display), crate = a::b)]
    #[events(#![derive(Clone)] Open { host: &str }, #[event(method = got)] Data(u8, T), Close)]
    #[machine(explain, typestate(derive(Clone)))]
    #[on(Close => Idle)]
    enum Link<T: Clone> {
        #[state(initial)]
        #[on(Open { host } if !host.is_empty() => Busy { name: host.into(), tries: 0 }, _ => reject("no"))]
        Idle,
        #[on(
            Data(n @ 1..=9, _) if *tries < 3 => { *tries += n; (stay, n) }
            Data(0, value) => match ctx.read()? { 0 => Held(value), _ => Busy { name, tries: 1 } },
            Open { .. } | Data(..) => move { if ctx.ok(name) { Idle } else { return Err(Error) } } else Idle,
        )]
        Busy { name: String, #[text(default = 1)] tries: u8 },
        #[state(terminal)]
        Held(#[text(skip)] T),
    }"#;

const CHART: &str = r"
    #[machine(async, explain, typestate, event = Key, context = dyn Log, on_transition = |from, to| ctx.note(from, to))]
    #[group(Inner = B | C, on(Escape => A), enter = ctx.up().await, exit = ctx.down())]
    #[group(Outer = A | Inner)]
    #[verify(D only after Inner, A | B never after D)]
    #[verify(D always reachable)]
    #[on(_ => reject)]
    enum Chart {
        #[state(after(SECOND) => Enter, enter = ctx.beep())]
        #[on(Enter => B(Child::new(), Child::new()))]
        A,
        #[state(done = C(_0), exit = { _1.stop(); })]
        B(#[nested] Child, #[nested] Child),
        #[on(Letter('q' | 'Q') => Self::D)]
        C(Child),
        #[state(terminal)]
        D,
    }";

const BYTES: &str = r"
    #[machine(scan, explain, event = u8, output = Cut)]
    #[group(Inside = Word | Quoted, on(ESC | 0..=9 => defer))]
    #[on(_ => stay)]
    enum Splitter {
        #[on(first @ (b'a'..=b'z' | b'_') => (Word, Cut::From(first)), 39 => Quoted)]
        Between,
        #[on(b' ' => (Between, Cut::To))]
        Word,
        #[on(39 => Between, 0x80.. => reject)]
        Quoted,
    }";

const COMMANDS: &str = r#"
    #[text(rename_all = "kebab-case", serde, omit(from_str), crate = ::renamed)]
    enum Command<T> {
        #[text(name = "é t", alias = "q")]
        Quit,
        Move { #[text(default)] x: i32, #[text(with = hex)] y: Option<T>, tags: Vec<String> },
        #[text("rgb({0:02x}, {1:>4}, {{{2:.1}}})")]
        Colour(u8, u8, f32, #[text(skip, default = 1 + 2)] u8),
        #[text(other)]
        Other(String),
    }"#;

#[derive(Debug, Clone, Copy)]
enum Edit {
    Drop,
    Swap,
    Double,
    CutShort,
    /// Another token of the enum in its place.
    Replace(Index),
    /// A string without one of its characters.
    Shorten(Index),
}

fn edits() -> impl Strategy<Value = (Index, Edit)> {
    let edit = prop_oneof![
        4 => select(&[Edit::Drop, Edit::Swap, Edit::Double, Edit::CutShort][..]),
        2 => any::<Index>().prop_map(Edit::Replace),
        1 => any::<Index>().prop_map(Edit::Shorten),
    ];
    (any::<Index>(), edit)
}

/// Shows `visit` each list of tokens inside an attribute's parentheses.
fn edit_attributes(
    tokens: TokenStream,
    depth: Option<usize>,
    visit: &mut dyn FnMut(&mut Vec<TokenTree>),
) -> TokenStream {
    let mut tokens: Vec<_> = tokens.into_iter().collect();
    if depth.is_some_and(|depth| depth > 0) {
        visit(&mut tokens);
    }
    for token in &mut tokens {
        if let TokenTree::Group(group) = token {
            let starts = (group.delimiter() == Delimiter::Bracket).then_some(0);
            let inside = edit_attributes(group.stream(), depth.map(|at| at + 1).or(starts), visit);
            *group = Group::new(group.delimiter(), inside);
        }
    }
    tokens.into_iter().collect()
}

fn mutate(source: TokenStream, (place, edit): (Index, Edit)) -> TokenStream {
    let mut all = Vec::new();
    edit_attributes(source.clone(), None, &mut |tokens| all.extend(tokens.clone()));
    let mut remaining = Some(place.index(all.len()));
    edit_attributes(source, None, &mut |tokens| {
        let Some(at) = remaining else { return };
        remaining = at.checked_sub(tokens.len());
        if remaining.is_some() {
            return;
        }
        match edit {
            Edit::Drop => drop(tokens.remove(at)),
            Edit::Swap => tokens.swap(at, at.saturating_sub(1)),
            Edit::Double => tokens.insert(at, tokens[at].clone()),
            Edit::CutShort => tokens.truncate(at),
            Edit::Replace(other) => tokens[at] = other.get(&all).clone(),
            Edit::Shorten(letter) => {
                if let Ok(literal) = syn::parse2::<syn::LitStr>(tokens[at].clone().into())
                    && !literal.value().is_empty()
                {
                    let mut characters: Vec<_> = literal.value().chars().collect();
                    characters.remove(letter.index(characters.len()));
                    tokens[at] =
                        proc_macro2::Literal::string(&String::from_iter(characters)).into();
                }
            }
        }
    })
}

/// The errors, and whether the derive's trait is implemented for the enum.
fn expand(source: &str, edits: Vec<(Index, Edit)>) -> (Vec<String>, bool) {
    let name = syn::parse_str::<syn::DeriveInput>(source).unwrap().ident;
    let tokens = edits.into_iter().fold(source.parse().unwrap(), mutate);
    let (expansion, derived) = match source {
        COMMANDS => (crate::text::derive(tokens), "Text"),
        _ => (crate::machine::derive(tokens), "StateMachine"),
    };
    let has_impl = expansion.to_string().contains(&format!("{derived} for {name} "));
    (errors(expansion), has_impl)
}

#[test]
fn the_originals_are_valid() {
    for source in [FLAT, CHART, BYTES, COMMANDS] {
        assert_eq!(expand(source, Vec::new()), (Vec::new(), true));
    }
}

/// The impl keeps the enum's users compiling, so that the errors are the only ones.
#[test]
fn a_mutation_keeps_the_impl_and_is_mostly_refused() {
    for source in [FLAT, CHART, BYTES, COMMANDS] {
        let (config, refused) = (seeded(400), Cell::new(0));
        let cases = config.cases;
        let outcome = TestRunner::new(config).run(&vec(edits(), 1..3), |edits| {
            let (errors, has_impl) = expand(source, edits);
            prop_assert!(has_impl, "no impl beside {:?}", errors);
            prop_assert!(errors.iter().all(|message| !message.is_empty()));
            refused.set(refused.get() + u32::from(!errors.is_empty()));
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{failure} in {source}"));
        assert!((cases / 2..cases).contains(&refused.get()), "{refused:?} of {cases} in {source}");
    }
}

#[test]
fn a_half_typed_rule_gives_one_error() {
    let stages = [
        "Fa",
        "Fail",
        "Fail |",
        "Fail if",
        "Fail if *",
        "Fail if *tries <",
        "Fail if ctx.",
        "Fail if *tries < 3",
        "Fail =",
        "Fail =>",
        "Fail => Id",
        "Fail => Self::",
        "Fail => ctx.",
        "Fail => { ctx. }",
        "Fail => {}",
        "Fail => if",
        "Fail => if true",
        "Fail => if true { Idle } else",
        "Fail => match",
        "Fail => move",
        "Fail => move { Idle } else",
        "Fail => Busy { tries: }",
    ];
    for events in ["", "#[events(Start, Fail, Stop)]", "#[machine(event = Own)]"] {
        for stage in stages {
            let (first, last) =
                (format!("{stage}, Stop => Idle"), format!("Stop => Idle, {stage}"));
            for rules in [first, last] {
                let found = errors(super::machine(&format!(
                    "{events} #[machine(context = u8)] enum Job {{
                        #[on(Start => Busy {{ tries: 0 }}, Fail | Stop => stay)] Idle,
                        #[on(Start => stay, {rules})] Busy {{ tries: u8 }},
                    }}"
                )));
                assert_eq!(found.len(), 1, "{events} {rules}: {found:?}");
            }
        }
    }
}
