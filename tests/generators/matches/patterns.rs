//! Random patterns, with the values that they match. The generator needs those to avoid dead rules
//! and forgotten values, which do not compile.

use super::fragments::{fragment, grouped};
use crate::random::Random;

/// A bit for each of a type's [`Type::values`].
pub type Set = u128;

pub fn first(count: usize) -> Set {
    (1 << count) - 1
}

#[derive(Clone, Copy)]
pub enum Type {
    Bool,
    Byte,
    Signed,
    Color,
    Option(&'static Type),
    Pair(&'static Type, &'static Type),
    Bits,
}

/// No pattern splits one of these ranges, so one value stands for each.
const BYTES: [(i32, i32); 6] = [(0, 0), (1, 1), (2, 2), (3, 3), (4, 254), (255, 255)];
const SIGNED: [(i32, i32); 5] = [(-128, -128), (-127, -2), (-1, -1), (0, 0), (1, 127)];

/// No slice pattern names as many elements, so this length stands for all greater ones.
const MOST_BITS: usize = 3;

impl Type {
    pub fn name(self) -> String {
        match self {
            Self::Bool => "bool".into(),
            Self::Byte => "u8".into(),
            Self::Signed => "i8".into(),
            Self::Color => "Color".into(),
            Self::Option(inner) => format!("Option<{}>", inner.name()),
            Self::Pair(left, right) => format!("({}, {})", left.name(), right.name()),
            Self::Bits => "&'static [bool]".into(),
        }
    }

    /// Expressions for enough values to tell any two patterns apart.
    pub fn values(self) -> Vec<String> {
        match self {
            Self::Bool => vec!["false".into(), "true".into()],
            Self::Byte => BYTES.map(|(low, _)| low.to_string()).into(),
            Self::Signed => SIGNED.map(|(low, _)| low.to_string()).into(),
            Self::Color => vec!["Red".into(), "Green".into(), "Blue".into()],
            Self::Option(inner) => {
                let some = inner.values().into_iter().map(|value| format!("Some({value})"));
                std::iter::once("None".into()).chain(some).collect()
            }
            Self::Pair(left, right) => {
                let pairs = combinations(&[*left, *right]);
                pairs.iter().map(|pair| format!("({})", pair.join(", "))).collect()
            }
            Self::Bits => slices().iter().map(|bits| format!("&{bits:?}")).collect(),
        }
    }
}

pub fn combinations(types: &[Type]) -> Vec<Vec<String>> {
    types.iter().fold(vec![Vec::new()], |starts, ty| {
        let values = ty.values();
        let extend =
            |start: &[String], value: &String| [start, std::slice::from_ref(value)].concat();
        starts.iter().flat_map(|start| values.iter().map(|value| extend(start, value))).collect()
    })
}

fn slices() -> Vec<Vec<bool>> {
    let slice = |length, bits: usize| (0..length).map(|at| bits >> at & 1 == 1).collect();
    (0..=MOST_BITS)
        .flat_map(|length| (0..1 << length).map(move |bits| slice(length, bits)))
        .collect()
}

pub struct Pattern {
    pub text: String,
    /// One for each way to choose among its `|`s. rustc wants each of them to be of use.
    pub cases: Vec<Set>,
}

impl Pattern {
    pub fn new(text: impl Into<String>, set: Set) -> Self {
        Self { text: text.into(), cases: vec![set] }
    }

    pub fn set(&self) -> Set {
        self.cases.iter().fold(0, |all, case| all | case)
    }
}

pub struct Drawer<'r> {
    pub random: &'r mut Random,
    /// Whether to use constants, whose values the derive cannot know.
    pub uses_names: bool,
    pub may_bind: bool,
    /// Whether the pattern has bound a byte to `$x`.
    pub has_bound: bool,
}

impl Drawer<'_> {
    pub fn pattern(&mut self, ty: Type) -> Pattern {
        let any = first(ty.values().len());
        if matches!(ty, Type::Byte) && self.may_bind && !self.has_bound && self.random.one_in(2) {
            self.has_bound = true;
            if self.random.one_in(3) {
                return Pattern::new("$x", any);
            }
            let inner = if self.random.one_in(2) { self.either(ty) } else { self.single(ty) };
            return Pattern { text: format!("$x @ {}", grouped("pat", &inner.text)), ..inner };
        }
        match self.random.below(8) {
            0 => Pattern::new("_", any),
            1 | 2 => {
                let inner = self.either(ty);
                Pattern { text: fragment("pat", &inner.text), ..inner }
            }
            _ => self.single(ty),
        }
    }

    /// A pattern for each field, and the cases of them all over their [`combinations`].
    pub fn fields(&mut self, types: &[Type]) -> (Vec<String>, Vec<Set>) {
        let (mut texts, mut cases) = (Vec::new(), vec![1]);
        for &ty in types {
            let (field, width) = (self.pattern(ty), ty.values().len());
            let product = |outer: Set, inner: Set| {
                let rows = (0..Set::BITS as usize).filter(|row| outer >> row & 1 == 1);
                rows.map(|row| inner << (row * width)).sum::<Set>()
            };
            let with_field = |&outer| field.cases.iter().map(move |&inner| product(outer, inner));
            cases = cases.iter().flat_map(with_field).collect();
            texts.push(field.text);
        }
        (texts, cases)
    }

    fn either(&mut self, ty: Type) -> Pattern {
        let may_bind = std::mem::replace(&mut self.may_bind, false);
        let (left, right) = (self.single(ty), self.single(ty));
        self.may_bind = may_bind;
        Pattern {
            text: format!("{} | {}", left.text, right.text),
            cases: [left.cases, right.cases].concat(),
        }
    }

    /// A pattern with no `|` at its top.
    pub fn single(&mut self, ty: Type) -> Pattern {
        match ty {
            Type::Bool if self.takes_name() => Pattern::new("YES", 2),
            Type::Bool => self.one_of(&[("false", 1), ("true", 2)]),
            Type::Byte if self.takes_name() => self.one_of(&[
                ("codes::ONE", 0b10),
                ("kVK_Return", 0b100),
                ("kVK_Return", 0b100),
                ("THREE", 0b1000),
                ("codes::ONE..=THREE", 0b1110),
                ("u8::MAX", 0b10_0000),
                ("2..=u8::MAX", 0b11_1100),
            ]),
            Type::Byte => self.range(&BYTES),
            Type::Signed => self.range(&SIGNED),
            Type::Color => self.one_of(&[
                ("Red", 1),
                ("Color::Red", 1),
                ("Color::WARM", 1),
                ("Green", 2),
                ("Color::Green", 2),
                ("Blue", 4),
                ("Color::Blue", 4),
            ]),
            Type::Option(_) if self.random.one_in(3) => Pattern::new("None", 1),
            Type::Option(inner) => {
                let Pattern { text, cases } = self.pattern(*inner);
                let cases = cases.iter().map(|case| case << 1).collect();
                Pattern { text: format!("Some({text})"), cases }
            }
            Type::Pair(left, right) => {
                let (texts, cases) = self.fields(&[*left, *right]);
                Pattern { text: format!("({})", self.abridge(texts)), cases }
            }
            Type::Bits => self.slice(),
        }
    }

    /// Joins a tuple's patterns, perhaps with `..` for a `_`.
    pub fn abridge(&mut self, mut texts: Vec<String>) -> String {
        if let Some(wild) = texts.iter_mut().find(|text| *text == "_")
            && self.random.one_in(2)
        {
            *wild = "..".into();
        }
        texts.join(", ")
    }

    fn takes_name(&mut self) -> bool {
        self.uses_names && self.random.one_in(2)
    }

    fn one_of(&mut self, choices: &[(&str, Set)]) -> Pattern {
        let (text, set) = self.random.pick(choices);
        Pattern::new(text, set)
    }

    fn range(&mut self, ranges: &[(i32, i32)]) -> Pattern {
        let (one, other) = (self.random.below(ranges.len()), self.random.below(ranges.len()));
        let (start, end) = (one.min(other), one.max(other));
        let (low, high, is_last) = (ranges[start].0, ranges[end].1, end == ranges.len() - 1);
        let text = match self.random.below(3) {
            _ if low == high => low.to_string(),
            0 if is_last => format!("{low}.."),
            0 if start == 0 => format!("..={high}"),
            1 if !is_last => format!("{low}..{}", high + 1),
            _ => format!("{low}..={high}"),
        };
        Pattern::new(text, first(end + 1) & !first(start))
    }

    fn slice(&mut self) -> Pattern {
        let length = self.random.below(MOST_BITS);
        let wanted: Vec<_> =
            (0..length).map(|_| self.random.pick(&[None, Some(false), Some(true)])).collect();
        let rest = (!self.random.one_in(3)).then(|| self.random.below(length + 1));
        let fits = |bits: &[bool]| {
            let skipped = bits.len().saturating_sub(length);
            let bit =
                |at| bits[if rest.is_some_and(|rest| at >= rest) { at + skipped } else { at }];
            (bits.len() == length || (skipped > 0 && rest.is_some()))
                && (0..length).all(|at| wanted[at].is_none_or(|wanted| wanted == bit(at)))
        };
        let set = slices().iter().enumerate().map(|(at, bits)| Set::from(fits(bits)) << at).sum();
        let mut texts: Vec<_> =
            wanted.iter().map(|bit| bit.map_or("_".into(), |bit| bit.to_string())).collect();
        if let Some(rest) = rest {
            texts.insert(rest, "..".into());
        }
        Pattern::new(format!("[{}]", texts.join(", ")), set)
    }
}
