//! Each parser adds up the same things: the text, the controls, and each sequence with its parameters.

use std::hint::black_box;

use super::SIZE;
use super::terminal::{End, Terminal};
use crate::row;
use crate::timing::race;

#[derive(Debug, Default, PartialEq)]
struct Sums {
    text: u64,
    controls: u64,
    sequences: u64,
    parameters: u64,
    payload: u64,
}

fn sum(bytes: &[u8]) -> u64 {
    bytes.iter().copied().map(u64::from).sum()
}

pub fn report() {
    for (name, share) in [("dense with escapes", 1.0), ("plain text", 0.0)] {
        let text = text(share);
        let [ours, anstyle, vte] = race(
            text.len(),
            [&|| by_scan(black_box(&text)), &|| by_anstyle_parse(black_box(&text)), &|| {
                by_vte(black_box(&text))
            }],
        );
        row(&format!("`scan`: a terminal's input, {name}"), "ns", ours, ("anstyle-parse", anstyle));
        row("", "ns", ours, ("vte", vte));
    }
}

/// Lines of about twelve ASCII words. That share of the words follow a sequence.
fn text(share: f64) -> Vec<u8> {
    let (mut random, mut text) = (fastrand::Rng::with_seed(1), String::new());
    while text.len() < SIZE {
        if random.f64() < share {
            let [a, b, c] = [(); 3].map(|()| random.u8(..));
            text += &match random.u8(..16) {
                0..5 => format!("\x1b[{}m", 30 + a % 8),
                5..8 => "\x1b[0m".to_owned(),
                8..10 => format!("\x1b[38;5;{a}m"),
                10 => format!("\x1b[38;2;{a};{b};{c}m"),
                11..13 => format!("\x1b[{};{}H", a % 50, b % 120),
                13 => "\x1b[?25l\x1b[K".to_owned(),
                14 => "\x1b(B".to_owned(),
                _ => format!("\x1b]0;job {a}\x07"),
            };
        }
        text.extend((0..random.usize(1..10)).map(|_| random.lowercase()));
        text.push(if random.u8(..12) == 0 { '\n' } else { ' ' });
    }
    text.into_bytes()
}

#[inline(never)]
fn by_scan(bytes: &[u8]) -> Sums {
    let (mut sums, mut start) = (Sums::default(), 0);
    let scanned = Terminal::Ground.scan(bytes, |index, end| {
        let (part, last) = (&bytes[start..index], u64::from(bytes[index]));
        match end {
            End::TextAtControl => {
                sums.text += sum(part);
                sums.controls += last;
            }
            End::TextAtEscape => sums.text += sum(part),
            End::Nothing => return sums.controls += last,
            End::Escaped => sums.sequences += last,
            End::Command => {
                sums.sequences += last;
                sums.parameters += sum_of_parameters(part);
            }
            End::Payload => sums.payload += part.split(|&byte| byte == b';').map(sum).sum::<u64>(),
            End::Ignored => {}
        }
        start = index + 1;
    });
    assert!(scanned.is_ok());
    sums.text += sum(&bytes[start..]);
    sums
}

/// Collects them first, as the peers do.
fn sum_of_parameters(sequence: &[u8]) -> u64 {
    let (mut parameters, mut last) = ([0_u16; 32], 0);
    for &byte in sequence {
        match byte {
            b'0'..=b'9' => {
                parameters[last] =
                    parameters[last].saturating_mul(10).saturating_add((byte - b'0').into());
            }
            b':' | b';' => last = (last + 1).min(parameters.len() - 1),
            _ => {}
        }
    }
    black_box(&parameters[..=last]).iter().copied().map(u64::from).sum()
}

/// The two traits differ only in their crate and in the type of a sequence's last byte.
macro_rules! perform {
    ($parser:ident, $last:ty) => {
        impl $parser::Perform for Sums {
            fn print(&mut self, character: char) {
                self.text += u64::from(character);
            }

            fn execute(&mut self, byte: u8) {
                self.controls += u64::from(byte);
            }

            fn osc_dispatch(&mut self, parts: &[&[u8]], _: bool) {
                self.payload += parts.iter().copied().map(sum).sum::<u64>();
            }

            fn csi_dispatch(
                &mut self,
                parameters: &$parser::Params,
                _: &[u8],
                _: bool,
                last: $last,
            ) {
                self.sequences += u64::from(last);
                self.parameters += parameters.iter().flatten().copied().map(u64::from).sum::<u64>();
            }

            fn esc_dispatch(&mut self, _: &[u8], _: bool, last: u8) {
                self.sequences += u64::from(last);
            }
        }
    };
}

perform!(anstyle_parse, u8);
perform!(vte, char);

#[inline(never)]
fn by_anstyle_parse(bytes: &[u8]) -> Sums {
    let (mut parser, mut sums) = (<anstyle_parse::Parser>::new(), Sums::default());
    bytes.iter().for_each(|&byte| parser.advance(&mut sums, byte));
    sums
}

#[inline(never)]
fn by_vte(bytes: &[u8]) -> Sums {
    let mut sums = Sums::default();
    vte::Parser::new().advance(&mut sums, bytes);
    sums
}
