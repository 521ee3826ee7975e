//! Random enums with typed fields, format specs and recursion. `tests/text/specs.rs` checks the law.

use std::fmt::Write;

const ENUMS: usize = crate::size(8, 40);
const INTEGERS: [&str; 6] = ["u8", "i8", "u32", "i64", "u128", "i128"];
const FLOATS: [&str; 2] = ["f32", "f64"];
const OTHERS: [&str; 14] = [
    "String",
    "bool",
    "char",
    "Ipv4Addr",
    "PathBuf",
    "Loose",
    "Exact",
    "Metres",
    "Label",
    "NonZeroU16",
    "Duration",
    "Box<str>",
    "Rc<Duration>",
    "Box<T>",
];
const SEPARATORS: [&str; 12] = [" ", ",", ", ", ":", "-", ".", "e", "0", "+", " x ", "=", " - "];

struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.below(choices.len())]
    }

    /// Any spec that the type takes, but for those that are said to lose something.
    fn spec(&mut self, ty: &str, is_strict: bool) -> String {
        let kind = match ty {
            _ if INTEGERS.contains(&ty) => self.pick(&["", "", "x", "X", "o", "b", "e", "E"]),
            _ if FLOATS.contains(&ty) => self.pick(&["", "", "e", "E"]),
            _ => "",
        };
        let align = self.pick(&["", "", "<", "^", ">"]);
        let flags = self.pick(&["", "", "+", "#", "+#"]);
        let widths = ["", "0", "02", "07", "021", "3", "9"];
        let width = self.pick(if is_strict { &widths[..5] } else { &widths });
        format!("{align}{flags}{width}{kind}")
    }
}

pub fn source() -> String {
    let (mut random, mut source, mut checks) = (Random(10), String::new(), String::new());
    for number in 0..ENUMS {
        let is_strict = random.below(3) == 0;
        let parameter = random.pick(&["u32", "f64", "String", "bool", "Exact"]);
        let (mut variants, mut arms) = ("Leaf(T),".to_owned(), String::new());
        for index in 0..5 {
            let (variant, arm) = variant(&mut random, number, index, is_strict);
            variants += &variant;
            arms += &arm;
        }
        let options = if is_strict { "#[text(strict)]" } else { "" };
        let _ = write!(
            source,
            "#[derive(Debug, Text)] {options} enum E{number}<T> {{ {variants} }}
            impl<T: Drawn> Drawn for E{number}<T> {{
                fn draw(dice: &mut Dice) -> Self {{
                    dice.nested(|dice| match dice.branch(6) {{ {arms} _ => Self::Leaf(Drawn::draw(dice)) }})
                }}
            }}\n"
        );
        let _ = write!(checks, "keeps_the_law::<E{number}<{parameter}>>();");
    }
    format!("{source} fn check_all() {{ {checks} }}")
}

/// A variant with a template, and the arm that draws one.
fn variant(random: &mut Random, number: usize, index: usize, is_strict: bool) -> (String, String) {
    let count = 1 + random.below(3);
    let mut template = format!("v{index}{}", random.pick(&["", " ", "(", "#"]));
    let mut types = String::new();
    for field in 0..count {
        let is_last = field + 1 == count;
        // Two enums in turn may hold each other.
        let (own, partner) = (format!("E{number}<T>"), format!("E{}<T>", number ^ 1));
        let item = match random.below(12) {
            0..4 => random.pick(&INTEGERS),
            4..6 => random.pick(&FLOATS),
            6 => "T",
            _ => random.pick(&OTHERS),
        };
        let (mut spec, mut is_list) = (random.spec(item, is_strict), false);
        let ty = match random.below(12) {
            0 | 1 => format!("Option<{item}>"),
            2 => {
                spec.clear();
                let ty = random.pick(&["#[text(with = boxed)] Box<Self>", "Box<Self>", ""]);
                if ty.is_empty() { format!("Box<{partner}>") } else { ty.to_owned() }
            }
            7 => format!("#[text(separator = {:?})] Vec<{item}>", random.pick(&SEPARATORS)),
            shape @ 3..7 if is_last => {
                is_list = true;
                if shape > 4 {
                    spec = random.spec("", is_strict);
                }
                format!("Vec<{}>", [item, item, &own, &partner][shape - 3])
            }
            _ => item.to_owned(),
        };
        let tail = match (is_last, is_list) {
            (true, true) => "",
            (true, false) => random.pick(&["", "", ")", "e", "0"]),
            (false, _) => random.pick(&SEPARATORS),
        };
        let _ = write!(template, "{{{field}:{spec}}}{tail}");
        let _ = write!(types, "{ty},");
    }
    (
        format!("#[text({template:?})] V{index}x({types}),"),
        format!("{} => Self::V{index}x({}),", index + 1, "Drawn::draw(dice),".repeat(count)),
    )
}
