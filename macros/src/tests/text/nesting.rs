//! The law, and the cost of printing, for values of a random enum that hold each other.

use std::cell::Cell;
use std::fmt::{self, Display, Formatter};

use enumaton::__private as rt;
use enumaton_model::text::{Count, TextEnum};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{Printed, Value, analyse, grammar, pieces, print, read, sources};
use crate::tests::seeded;

/// A string, or a value of whichever enum is drawn: a number for its variant, and its fields.
#[derive(Debug, Clone)]
enum Tree {
    Leaf(String),
    Node(usize, Vec<Vec<Tree>>),
}

fn trees() -> impl Strategy<Value = Tree> {
    const ODD: [&str; 9] = ["", "", "é", "\n", "\u{1}", "\u{7f}", "\u{a0}", "\u{2003}", "\u{2028}"];
    // Around the sizes of the printer's buffers, and past them.
    let filling = prop_oneof![4 => 0..2_usize, 1 => 490..530_usize, 1 => 530..720_usize];
    let leaf = (pieces(0..2), filling, select(&ODD[..]), pieces(0..3)).prop_map(
        |(start, filling, odd, end)| Tree::Leaf(start + &"x".repeat(filling) + odd + &end),
    );
    leaf.prop_recursive(4, 24, 2, |inner| {
        (0..6_usize, vec(vec(inner, 0..3), 2))
            .prop_map(|(variant, fields)| Tree::Node(variant, fields))
    })
}

/// A tree as a value of one enum.
enum Nested {
    /// With how often it has been printed.
    Leaf(String, Cell<usize>),
    Node(&'static rt::Grammar, usize, Vec<Vec<Nested>>),
}

impl Nested {
    fn new(tree: &Tree, text: &TextEnum, grammar: &'static rt::Grammar) -> Self {
        let (variant, fields) = match tree {
            Tree::Leaf(leaf) => return Self::Leaf(leaf.clone(), Cell::new(0)),
            Tree::Node(number, fields) => (number % text.variants.len(), fields),
        };
        let fields = text.variants[variant].fields.iter().zip(fields).map(|(field, trees)| {
            let values = trees.iter().map(|tree| Self::new(tree, text, grammar));
            match field.count {
                Count::One => {
                    values.chain([Self::Leaf("a".into(), Cell::new(0))]).take(1).collect()
                }
                Count::Optional => values.take(1).collect(),
                Count::Many => values.collect(),
            }
        });
        Self::Node(grammar, variant, fields.collect())
    }

    /// After one printing: a leaf is asked once, and once more for each value around it.
    fn assert_few_calls(&self, depth: usize) {
        match self {
            Self::Leaf(_, calls) => assert!(calls.get() <= depth + 1, "{calls:?} at depth {depth}"),
            Self::Node(.., fields) => {
                fields.iter().flatten().for_each(|value| value.assert_few_calls(depth + 1));
            }
        }
    }

    /// Each level has to print as it would with strings in its fields, and read back as those.
    fn checked_line(&self, text: &TextEnum) -> String {
        let line = self.to_string();
        if let Self::Node(grammar, variant, fields) = self {
            let lines =
                |values: &Vec<Self>| values.iter().map(|value| value.checked_line(text)).collect();
            let flat = Value(*variant, fields.iter().map(lines).collect());
            assert_eq!(line, Printed(grammar, &flat).to_string());
            assert_eq!(read(text, grammar, &line), Ok(flat), "`{line}`");
        }
        line
    }
}

impl Display for Nested {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Leaf(leaf, calls) => {
                calls.set(calls.get() + 1);
                f.write_str(leaf)
            }
            Self::Node(grammar, variant, fields) => print(grammar, *variant, fields, f),
        }
    }
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn nested_values_keep_the_law_in_few_calls(source in sources(), trees in vec(trees(), 4)) {
        let Some(text) = analyse(&source) else { return Ok(()) };
        let grammar = &*grammar(&source);
        for tree in &trees {
            let value = Nested::new(tree, &text, grammar);
            let line = value.to_string();
            value.assert_few_calls(0);
            prop_assert_eq!(value.checked_line(&text), line);
        }
    }
}
