//! A machine's event type, and the alternatives of its rules' patterns.

use super::fragments::fragment;
use super::patterns::{Drawer, Pattern, Set, Type, combinations, first};
use crate::random::Random;
use crate::typed::Call;

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Inferred,
    /// With patterns whose cover the derive can tell by itself.
    Declared,
    /// Also with constants and another enum.
    DeclaredWithNames,
    /// The user's `Input`.
    Own,
    /// `&Input`.
    Reference,
    Byte,
}

/// A name and fields. Only [`WITH_NAMED_FIELDS`] has them in braces.
type Variant = (&'static str, &'static [Type]);

const WITH_NAMED_FIELDS: &str = "Point";
const UNITS: [Variant; 3] = [("Go", &[]), ("Stop", &[]), ("Wait", &[])];
const WITH_DATA: [Variant; 7] = [
    ("Answer", &[Type::Bool]),
    ("Key", &[Type::Byte]),
    ("Maybe", &[Type::Option(&Type::Byte)]),
    ("Both", &[Type::Bool, Type::Option(&Type::Bool)]),
    ("Pair", &[Type::Pair(&Type::Bool, &Type::Byte)]),
    ("Bits", &[Type::Bits]),
    (WITH_NAMED_FIELDS, &[Type::Signed, Type::Bool]),
];
const WITH_NAMES: [Variant; 2] =
    [("Paint", &[Type::Color]), ("Tint", &[Type::Option(&Type::Color)])];

/// `Input` and its constants, as `tests/matches/vocabulary.rs` has them.
const INPUT: [Variant; 6] =
    [("Go", &[]), ("Stop", &[]), ("Return", &[]), WITH_DATA[0], WITH_DATA[1], WITH_NAMES[0]];
const CONSTANTS: [(&str, &str); 4] =
    [("ENTER", "Return"), ("Halt", "Stop"), ("ESCAPE", "Key(3)"), ("Agree", "Answer(true)")];

pub struct Events {
    pub source: Source,
    variants: Vec<Variant>,
    /// An expression for each event that is tried. A [`Set`] has a bit for each.
    pub values: Vec<String>,
}

impl Events {
    pub fn draw(random: &mut Random, source: Source) -> Self {
        let mut variants = match source {
            Source::Inferred => UNITS.to_vec(),
            Source::Declared => vec![UNITS[0], random.pick(&WITH_DATA), random.pick(&WITH_DATA)],
            Source::DeclaredWithNames => vec![UNITS[0], WITH_DATA[1], random.pick(&WITH_NAMES)],
            Source::Own | Source::Reference => INPUT.to_vec(),
            Source::Byte => {
                return Self { source, variants: Vec::new(), values: Type::Byte.values() };
            }
        };
        variants.dedup_by_key(|variant| variant.0);
        let values = variants.iter().flat_map(|&(name, fields)| {
            combinations(fields).into_iter().map(move |values| construct(name, &values))
        });
        Self { source, values: values.collect(), variants }
    }

    pub fn all(&self) -> Set {
        first(self.values.len())
    }

    /// The values of each variant.
    pub fn sets(&self) -> Vec<Set> {
        match self.source {
            Source::Byte => vec![self.all()],
            _ => self.variants.iter().map(|variant| self.set_of(variant.0)).collect(),
        }
    }

    fn set_of(&self, start: &str) -> Set {
        let values = self.values.iter().enumerate();
        values.map(|(at, value)| Set::from(value.starts_with(start)) << at).sum()
    }

    /// The events that some rule has to name.
    pub fn generated_names(&self) -> impl Iterator<Item = &str> {
        let is_generated = !matches!(self.source, Source::Own | Source::Reference);
        self.variants.iter().filter(move |_| is_generated).map(|variant| variant.0)
    }

    /// One alternative, which looks at no field if `is_plain`.
    pub fn alternative(&self, drawer: &mut Drawer<'_>, is_plain: bool) -> Pattern {
        if self.source == Source::Byte {
            return byte(drawer);
        }
        let is_users = matches!(self.source, Source::Own | Source::Reference);
        let owner = if is_users && drawer.random.one_in(4) { "Input::" } else { "" };
        if self.source == Source::Own && drawer.random.one_in(3) {
            let (name, value) = drawer.random.pick(&CONSTANTS);
            // With a path, a constant in capitals is known not to be a variant, and needs a `match`.
            let owner = if is_plain && !name.contains(char::is_lowercase) { "" } else { owner };
            return Pattern::new(format!("{owner}{name}"), self.set_of(value));
        }
        let (name, fields) = drawer.random.pick(&self.variants);
        let set = self.set_of(name);
        let (texts, cases) = if is_plain {
            (vec!["_".into(); fields.len()], vec![set])
        } else {
            let (texts, cases) = drawer.fields(fields);
            (texts, cases.iter().map(|case| case << set.trailing_zeros()).collect())
        };
        let head = if drawer.random.one_in(4) { fragment("ident", name) } else { name.into() };
        let inside = match name {
            WITH_NAMED_FIELDS => construct(name, &texts).replacen(name, "", 1),
            _ if texts.is_empty() => String::new(),
            _ => format!("({})", drawer.abridge(texts)),
        };
        Pattern { text: format!("{owner}{head}{inside}"), cases }
    }

    pub fn attribute(&self) -> String {
        let declare = |&(name, fields): &Variant| {
            construct(name, &fields.iter().map(|ty| ty.name()).collect::<Vec<_>>())
        };
        match self.source {
            Source::Inferred => String::new(),
            Source::Declared | Source::DeclaredWithNames => {
                let variants: Vec<_> = self.variants.iter().map(declare).collect();
                format!("#[events({})]\n", variants.join(", "))
            }
            _ => format!("#[machine(event = {})]\n", self.type_name()),
        }
    }

    /// The typed method of each event. None if the type is the user's.
    pub fn calls(&self) -> Vec<Call> {
        let calls =
            self.variants.iter().take(self.generated_names().count()).map(|&(name, fields)| {
                let names: Vec<_> = (0..fields.len()).map(|at| format!("field{at}")).collect();
                Call {
                    pattern: format!("MachineEvent::{}", construct(name, &names)),
                    method: name.to_lowercase(),
                    parameters: names
                        .iter()
                        .zip(fields)
                        .map(|(name, ty)| format!("{name}: {}", ty.name()))
                        .collect(),
                }
            });
        calls.collect()
    }

    pub fn type_name(&self) -> &str {
        match self.source {
            Source::Inferred | Source::Declared | Source::DeclaredWithNames => "MachineEvent",
            Source::Own => "Input",
            Source::Reference => "&Input",
            Source::Byte => "u8",
        }
    }

    /// What plain Rust needs in order to name events as a rule does.
    pub fn imports(&self) -> String {
        let constant = |(name, _)| format!(" const {name}: Input = Input::{name};");
        match self.source {
            Source::Own => format!("use Input::*;{}", CONSTANTS.map(constant).concat()),
            Source::Reference => "use Input::*;".into(),
            Source::Byte => String::new(),
            _ => "use MachineEvent::*;".into(),
        }
    }
}

fn construct(name: &str, fields: &[String]) -> String {
    match (name, fields) {
        (_, []) => name.into(),
        (WITH_NAMED_FIELDS, [at, down]) => format!("{name} {{ at: {at}, down: {down} }}"),
        _ => format!("{name}({})", fields.join(", ")),
    }
}

fn byte(drawer: &mut Drawer<'_>) -> Pattern {
    loop {
        let pattern = drawer.single(Type::Byte);
        // At the top of a rule, this would mean `u8::THREE`.
        if pattern.text != "THREE" {
            return pattern;
        }
    }
}
