use std::hint::black_box;

use csv_core::ReadFieldResult;

use super::SIZE;
use crate::row;
use crate::timing::race;

pub enum End {
    Field,
    Record,
}

#[derive(Debug, Clone, Copy, enumaton::StateMachine)]
#[machine(event = u8, output = End, scan)]
#[group(Outside = Start | Bare | Quote, on(b',' => (Start, End::Field), b'\n' => (Start, End::Record)))]
#[on(_ => Bare)]
pub enum Csv {
    #[on(b'"' => Quoted)]
    Start,
    Bare,
    #[on(b'"' => Quote, _ => stay)]
    Quoted,
    #[on(b'"' => Quoted)]
    Quote,
}

/// The sum of the places where fields end, and the number of records.
#[derive(Debug, Default, PartialEq)]
pub struct Ends(usize, usize);

impl Ends {
    #[inline]
    pub fn note(&mut self, index: usize, end: End) {
        self.0 += index;
        self.1 += usize::from(matches!(end, End::Record));
    }
}

pub fn report() {
    let text = text();
    let [ours, stepped, theirs] = race(
        text.len(),
        [&|| by_scan(black_box(&text)), &|| by_handle(black_box(&text)), &|| {
            by_csv_core(black_box(&text))
        }],
    );
    row("`scan`: where CSV fields end", "ns", ours, ("`handle` in a loop", stepped));
    row("", "ns", ours, ("csv-core, which also copies them", theirs));
}

/// Eight fields to a record, of eight bytes on average. One in eight is quoted and holds a comma.
pub fn text() -> Vec<u8> {
    let (mut random, mut text) = (fastrand::Rng::with_seed(1), String::new());
    while text.len() < SIZE {
        for end in ",,,,,,,\n".chars() {
            let word: String = (0..random.usize(1..13)).map(|_| random.alphanumeric()).collect();
            text += &if random.u8(..8) == 0 { format!("\"{word}, x\"") } else { word };
            text.push(end);
        }
    }
    text.into_bytes()
}

#[inline(never)]
fn by_scan(bytes: &[u8]) -> Ends {
    let mut ends = Ends::default();
    assert!(Csv::Start.scan(bytes, |index, end| ends.note(index, end)).is_ok());
    ends
}

#[inline(never)]
fn by_handle(bytes: &[u8]) -> Ends {
    let (mut state, mut ends) = (Csv::Start, Ends::default());
    for (index, &byte) in bytes.iter().enumerate() {
        if let Some(end) = state.handle(byte).unwrap() {
            ends.note(index, end);
        }
    }
    ends
}

#[inline(never)]
fn by_csv_core(bytes: &[u8]) -> Ends {
    let (mut reader, mut field) = (csv_core::Reader::new(), [0; 64]);
    let (mut ends, mut taken) = (Ends::default(), 0);
    while taken < bytes.len() {
        let (result, read, _) = reader.read_field(&bytes[taken..], &mut field);
        taken += read;
        if let ReadFieldResult::Field { record_end } = result {
            ends.note(taken - 1, if record_end { End::Record } else { End::Field });
        }
    }
    ends
}
