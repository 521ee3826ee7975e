use std::hint::black_box;

use super::SIZE;
use crate::row;
use crate::timing::race;

#[derive(Debug, Clone, Copy, PartialEq, enumaton::StateMachine)]
#[machine(event = u8, scan)]
#[on(_ => reject)]
pub enum Utf8 {
    #[on(
        0..=0x7f => stay,
        0xc2..=0xdf => OneMore,
        0xe0 => AfterE0,
        0xed => AfterEd,
        0xe1..=0xef => TwoMore,
        0xf0 => AfterF0,
        0xf1..=0xf3 => ThreeMore,
        0xf4 => AfterF4,
    )]
    Whole,
    #[on(0x80..=0xbf => Whole)]
    OneMore,
    #[on(0x80..=0xbf => OneMore)]
    TwoMore,
    #[on(0x80..=0xbf => TwoMore)]
    ThreeMore,
    #[on(0xa0..=0xbf => OneMore)]
    AfterE0,
    #[on(0x80..=0x9f => OneMore)]
    AfterEd,
    #[on(0x90..=0xbf => TwoMore)]
    AfterF0,
    #[on(0x80..=0x8f => TwoMore)]
    AfterF4,
}

pub fn report() {
    for (name, share) in [("mixed scripts", 0.75), ("2% not ASCII", 0.02), ("ASCII", 0.0)] {
        let text = text(share);
        let [ours, parser, standard] = race(
            text.len(),
            [&|| by_scan(black_box(&text)), &|| by_utf8parse(black_box(&text)), &|| {
                str::from_utf8(black_box(&text)).is_ok()
            }],
        );
        row(&format!("`scan`: UTF-8, {name}"), "ns", ours, ("utf8parse", parser));
        row("", "ns", ours, ("`str::from_utf8`", standard));
    }
}

/// That share of the characters take two, three or four bytes, at random.
pub fn text(share: f64) -> Vec<u8> {
    let (mut random, mut text) = (fastrand::Rng::with_seed(1), String::new());
    while text.len() < SIZE {
        let scripts = ['а'..='я', '一'..='龥', '😀'..='🙏'];
        let script = if random.f64() < share { &scripts[random.usize(..3)] } else { &(' '..='~') };
        text.push(random.char(script.clone()));
    }
    text.into_bytes()
}

#[inline(never)]
fn by_scan(bytes: &[u8]) -> bool {
    let mut state = Utf8::Whole;
    state.scan(bytes).is_ok() && state.is_whole()
}

#[inline(never)]
fn by_utf8parse(bytes: &[u8]) -> bool {
    struct IsValid(bool);

    impl utf8parse::Receiver for IsValid {
        fn codepoint(&mut self, _: char) {}

        fn invalid_sequence(&mut self) {
            self.0 = false;
        }
    }

    let (mut parser, mut is_valid) = (utf8parse::Parser::new(), IsValid(true));
    bytes.iter().for_each(|&byte| parser.advance(&mut is_valid, byte));
    is_valid.0
}
