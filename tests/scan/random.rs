//! `scan` against `handle` in a loop, on the machines that `tests/generators/scans.rs` writes.

use std::fmt::Debug;

use enumaton::__private::scan::Tabled;
use enumaton::{Rejected, StateMachine};
use enumaton_suite::implements;
use enumaton_suite::size;
use enumaton_suite::typed::Untyped;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

const HIGH: u8 = 250;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Key {
    Tab,
    Digit(u8),
    Return,
    Down,
    Up,
    Unnamed,
}

impl Key {
    const ENTER: Self = Self::Return;
    const ZERO: Self = Self::Digit(0);
}

static KEYS: [Key; 7] =
    [Key::Tab, Key::Digit(0), Key::Digit(1), Key::Return, Key::Down, Key::Up, Key::Unnamed];

type Outputs = Vec<(usize, usize)>;

type Handled = Result<Option<usize>, String>;

/// A refusal as its index and its text.
type Ending = Result<(), (usize, String)>;

/// A machine's steps, with states and events as positions so that the check is compiled once.
struct Subject<'a> {
    name: &'a str,
    states: usize,
    symbols: usize,
    handle: &'a dyn Fn(&mut usize, usize) -> Handled,
    scan: &'a dyn Fn(&mut usize, &[usize], &mut Outputs) -> Ending,
}

#[derive(Debug, Default)]
struct Tally {
    late_refusals: usize,
    long_inputs: usize,
    outputs: usize,
    typed_outputs: usize,
}

macro_rules! compare {
    ($tally:ident, $machine:ident, $alphabet:expr, $output:expr, $scan:expr) => {{
        let alphabet = $alphabet;
        let handle = |state: &mut usize, symbol: usize| {
            let mut machine = $machine::VARIANTS[*state];
            let result = machine.handle(alphabet[symbol]);
            *state = machine as usize;
            result.map($output).map_err(|rejected| rejected.to_string())
        };
        let scan = |state: &mut usize, symbols: &[usize], outputs: &mut Outputs| {
            let mut machine = $machine::VARIANTS[*state];
            let events: Vec<_> = symbols.iter().map(|&symbol| alphabet[symbol]).collect();
            let result = $scan(&mut machine, &events, outputs);
            *state = machine as usize;
            result
                .map_err(|(index, rejected): (usize, Rejected<_, _>)| (index, rejected.to_string()))
        };
        let (name, states, symbols) = (module_path!(), $machine::VARIANTS.len(), alphabet.len());
        compare(&Subject { name, states, symbols, handle: &handle, scan: &scan }, $tally);
    }};
}

macro_rules! with_outputs {
    ($tally:ident, $machine:ident, $alphabet:expr) => {
        compare!(
            $tally,
            $machine,
            $alphabet,
            |output| output,
            |machine: &mut $machine, events, outputs: &mut Outputs| {
                machine.scan(events, |index, output| outputs.push((index, output)))
            }
        )
    };
}

macro_rules! without_outputs {
    ($tally:ident, $machine:ident, $alphabet:expr) => {
        compare!($tally, $machine, $alphabet, |()| None, |machine: &mut $machine, events, _| {
            machine.scan(events)
        })
    };
}

macro_rules! compare_typed {
    ($tally:ident, $machine:ident, $by_types:ident) => {
        for (mut machine, event) in $machine::VARIANTS
            .into_iter()
            .flat_map(|state| MEvent::VARIANTS.map(|event| (state, event)))
        {
            let (next, result) = $by_types(machine, event);
            let expected = machine.handle(event).ok();
            assert_eq!(
                (next, result.and_then(Result::ok)),
                (machine, expected),
                "{}",
                module_path!()
            );
            $tally.typed_outputs += usize::from(expected.flatten().is_some());
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/scans.rs"));

/// Rarely refused, and with long runs of symbols that lie close together.
fn input(subject: &Subject<'_>, mut state: usize, random: &mut TestRng) -> Vec<usize> {
    let (length, mut symbols, mut last) = (random.random_range(0..400), Vec::new(), 0);
    let jumps = if random.random() { 1.0 } else { 0.01 };
    while symbols.len() < length {
        last = match random.random_bool(jumps) {
            true => random.random_range(0..subject.symbols),
            false => (last + usize::from(random.random_bool(0.1))) % subject.symbols,
        };
        if (subject.handle)(&mut state, last).is_ok() || random.random_bool(0.02) {
            symbols.push(last);
        }
    }
    symbols
}

fn compare(subject: &Subject<'_>, tally: &mut Tally) {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::XorShift);
    for _ in 0..60 {
        let first = random.random_range(0..subject.states);
        let (symbols, mut state, mut outputs) =
            (input(subject, first, &mut random), first, Vec::new());
        let ending = symbols.iter().enumerate().try_for_each(|(index, &symbol)| {
            let output = (subject.handle)(&mut state, symbol).map_err(|text| (index, text))?;
            outputs.extend(output.map(|output| (index, output)));
            Ok(())
        });
        tally.late_refusals += usize::from(matches!(ending, Err((64.., _))));
        tally.long_inputs += usize::from(ending.is_ok() && symbols.len() > 128);
        tally.outputs += outputs.len();
        let expected = (state, outputs, ending);
        for longest in [usize::MAX, 150, 20] {
            let scanned =
                in_slices(subject, first, &symbols, &mut || random.random_range(0..=longest));
            assert_eq!(scanned, expected, "{} from S{first} on {symbols:?}", subject.name);
        }
    }
}

fn in_slices(
    subject: &Subject<'_>,
    mut state: usize,
    symbols: &[usize],
    length: &mut dyn FnMut() -> usize,
) -> (usize, Outputs, Ending) {
    let (mut all, mut start) = (Vec::new(), 0);
    while start < symbols.len() {
        let (slice, mut outputs) =
            (&symbols[start..][..length().min(symbols.len() - start)], Vec::new());
        let ending = (subject.scan)(&mut state, slice, &mut outputs);
        all.extend(outputs.into_iter().map(|(index, output)| (start + index, output)));
        if let Err((index, text)) = ending {
            return (state, all, Err((start + index, text)));
        }
        start += slice.len();
    }
    (state, all, Ok(()))
}

#[test]
fn scan_does_what_handle_does_however_the_input_is_cut() {
    let mut tally = Tally::default();
    check_all(&mut tally);
    assert!(tally.typed_outputs > size(7, 30), "{tally:?}");
    assert!(
        tally.late_refusals > size(50, 200)
            && tally.long_inputs > size(250, 1_000)
            && tally.outputs > size(12_500, 50_000),
        "{tally:?}"
    );
}
