//! The law for random enums: whatever the checks let through has to read back what it prints.

mod grammar;
mod help;
mod index;
mod nesting;
mod structs;

use std::fmt::{self, Display, Formatter};

use enumaton::__private as rt;
use enumaton_model::text::{Count, Demand, TextEnum};
use enumaton_read::shared::errors::Errors;
use enumaton_read::shared::input;
use grammar::grammar;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::tests::seeded;

/// `None` if the derive refuses the enum.
pub fn analyse(source: &str) -> Option<TextEnum> {
    let mut errors = Errors::default();
    let input = input::parse(source.parse().unwrap(), "Text", &mut errors).unwrap();
    let text = enumaton_read::text::analyse(&input, Demand::Required, &mut errors);
    errors.is_empty().then_some(text)
}

fn leak(text: &str) -> &'static str {
    text.to_owned().leak()
}

/// Few enough that names, literals and values often agree.
const PIECES: [&str; 13] = ["a", "b", "A", "ab", " ", " ", "-", "_", ",", "=", "'", "\"", "\\"];

fn pieces(count: std::ops::Range<usize>) -> impl Strategy<Value = String> {
    vec(select(&PIECES[..]), count).prop_map(|pieces| pieces.concat())
}

/// A variant's source, with `@` for its identifier.
fn variants() -> impl Strategy<Value = String> {
    const TYPES: [&str; 5] = ["@T", "@T", "@Option<T>", "@Vec<T>", "#[text(default)] @T"];
    const PADDINGS: [&str; 5] = [":3", ":>4", ":^7", ":>40", ":^700"];
    let padding = prop_oneof![3 => Just(""), 1 => select(&PADDINGS[..])];
    let name = || pieces(1..4).prop_map(|name| name.trim().to_owned());
    let fields = vec((select(&TYPES[..]), padding, pieces(0..3)), 0..3);
    (0..7, name(), proptest::option::weighted(0.2, name()), pieces(0..3), fields).prop_map(
        |(style, name, alias, lead, fields)| {
            let list = |keys: [&str; 2]| {
                let fields = fields.iter().zip(keys);
                fields.map(|((ty, ..), key)| ty.replace('@', key) + ",").collect::<String>()
            };
            let holes = fields
                .iter()
                .enumerate()
                .map(|(at, (_, padding, tail))| format!("{{{at}{padding}}}{tail}"));
            let template = lead + &holes.collect::<String>();
            let alias =
                alias.map(|alias| format!("#[text(alias = {alias:?})]")).unwrap_or_default();
            match style {
                0 => "#[text(other)] @(T),".to_owned(),
                1 | 2 => format!("{alias} #[text(name = {name:?})] @({}),", list(["", ""])),
                3 => format!("{alias} #[text(name = {name:?})] @ {{ {} }},", list(["a: ", "b: "])),
                _ => format!("{alias} #[text({:?})] @({}),", template.trim(), list(["", ""])),
            }
        },
    )
}

fn sources() -> impl Strategy<Value = String> {
    let affixes = proptest::option::weighted(0.2, (pieces(0..2), pieces(0..2)));
    (vec(variants(), 1..4), any::<bool>(), affixes).prop_map(|(variants, strict, affixes)| {
        let variants =
            variants.iter().enumerate().map(|(at, source)| source.replace('@', &format!("V{at}")));
        let options = if strict { "#[text(strict)]" } else { "" };
        let affixes = affixes.map_or(String::new(), |(prefix, suffix)| {
            format!("#[text(prefix = {:?}, suffix = {:?})]", prefix.trim_start(), suffix.trim_end())
        });
        format!("{options} {affixes} enum E {{ {} }}", variants.collect::<String>())
    })
}

/// A variant, and the strings in each of its fields.
#[derive(Debug, PartialEq)]
struct Value(usize, Vec<Vec<String>>);

struct Printed<'a>(&'static rt::Grammar, &'a Value);

impl Display for Printed<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(grammar, Value(variant, fields)) = self;
        print(grammar, *variant, fields, f)
    }
}

fn print(
    grammar: &'static rt::Grammar,
    variant: usize,
    fields: &[Vec<impl Display>],
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let shown: Vec<_> = fields.iter().map(|values| rt::Showable::shown(values)).collect();
    grammar.print(variant, &shown.iter().map(|shown| shown as _).collect::<Vec<_>>(), f)
}

fn read(
    text: &TextEnum,
    grammar: &'static rt::Grammar,
    line: &str,
) -> Result<Value, rt::ParseError> {
    let mut slots = [None; 3];
    let found = grammar.read(line, &mut slots)?;
    let fields = text.variants[found.variant()].fields.iter().enumerate().map(|(at, field)| {
        let parse = str::parse::<String>;
        let parser = rt::FieldParser::new(&found, at, parse, |_| None);
        match field.count {
            _ if field.options.default.is_some() && found.is_left_out(at) => {
                Ok(vec!["default".into()])
            }
            Count::One => parser.one().map(|value| vec![value]),
            Count::Optional => parser.optional().map(Vec::from_iter),
            Count::Many => parser.many(std::convert::identity),
        }
    });
    Ok(Value(found.variant(), fields.collect::<Result<_, _>>()?))
}

proptest! {
    #![proptest_config(seeded(4_000))]

    #[test]
    fn every_enum_that_compiles_keeps_the_law(
        source in sources(),
        samples in vec(vec(vec(pieces(0..3), 0..3), 2), 6),
    ) {
        let Some(text) = analyse(&source) else { return Ok(()) };
        let grammar = &*grammar(&source);
        for (at, variant) in text.variants.iter().enumerate() {
            for sample in &samples {
                let fields = variant.fields.iter().zip(sample).map(|(field, strings)| match field.count {
                    Count::One => vec![strings.concat()],
                    Count::Optional => strings.iter().take(1).cloned().collect(),
                    Count::Many => strings.clone(),
                });
                let value = Value(at, fields.collect());
                let line = Printed(grammar, &value).to_string();
                prop_assert_eq!(read(&text, grammar, &line), Ok(value), "`{}` in {}", line, source);
            }
        }
    }
}

#[test]
fn plain_fields_ask_rustc_only_whether_they_are_primitives() {
    let source = "enum E { Quit, Move { x: u32, y: f64 }, Say(String) }";
    let expansion = crate::text::derive(source.parse().unwrap()).to_string();
    assert!(expansion.contains("Showable") && expansion.contains("Readable"));
    let count = |part| expansion.matches(part).count();
    assert_eq!(count("FieldType"), count("IS_WORD") + count("IS_PLAIN"));
    for part in ["__ANSWER", "Holder", "IfImplemented", "'__any"] {
        assert!(!expansion.contains(part), "{part}");
    }
}
