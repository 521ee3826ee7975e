//! `Duration` fields.

use std::time::Duration;

use enumaton::{StateMachine, Text};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::samples::Job;
use crate::{prints, reads, refusal};

proptest! {
    #![proptest_config(Config { cases: 2_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn agree_with_humantime(seconds: u64, shift in 0..=64u32, nanos in 0..1_000_000_000u32, zeros in 0..10u32) {
        let duration = Duration::new(seconds.unbounded_shr(shift), nanos / 10u32.pow(zeros) * 10u32.pow(zeros));
        let text = Job::Wait(duration).to_string();
        prop_assert_eq!(humantime::parse_duration(&text["Wait ".len()..]), Ok(duration));
        prop_assert_eq!(text.parse(), Ok(Job::Wait(duration)));
        // From a month on, humantime prints units of no fixed length.
        let short = Duration::new(seconds % (30 * 86_400), nanos);
        prop_assert_eq!(format!("wait {}", humantime::format_duration(short)).parse(), Ok(Job::Wait(short)));
    }
}

#[test]
fn read_as_people_write_them() {
    let wait = |seconds| Job::Wait(Duration::from_secs(seconds));
    reads(wait(5400), &["wait 1.5h", "wait 1h 30m", "wait 90 min", "wait 0.0625d"]);
    reads(wait(5400), &["wait 1 hour, 30 minutes", "wait 1 Hour AND 30 Mins", "wait 1H30m"]);
    reads(wait(5400), &["wait PT1H30M", "wait pt1.5h", "wait P0DT5400S", "wait 1h .5h"]);
    reads(wait(604_800), &["wait 1w", "wait 1 week", "wait P1W", "wait P6DT24H"]);
    reads(wait(10), &["wait 10 Seconds", "wait 10000msec", "wait 10000 MS"]);
    reads(wait(0), &["wait 0", "wait PT0S"]);
    reads(wait(259_200), &["wait 3d", "wait 3 days"]);
    reads(
        Job::Wait(Duration::from_micros(5)),
        &["wait 5us", "wait 5µs", "wait 5\u{3bc}s", "wait 5 micros", "wait .005ms"],
    );
    reads(Job::Wait(Duration::MAX), &["wait 18446744073709551615999999999ns"]);
    reads(wait(1), &[&format!("wait {0}1.{0}s", "0".repeat(100))]);
}

#[test]
fn errors_name_the_cause() {
    for (text, cause) in [
        ("5", "missing unit; add ns, us, ms, s, m, h or d"),
        ("1m30", "missing unit"),
        ("5M", "unknown unit; use ns, us, ms, s, m, h or d"),
        ("1H30M", "unknown unit"),
        ("P1M", "unknown unit"),
        ("P1Y", "unknown unit"),
        ("PT1D", "unknown unit"),
        ("P1DT", "expected a duration"),
        ("1h,", "expected a duration"),
        ("1h and", "expected a duration"),
        ("1,5h", "missing unit"),
        ("1h 0", "missing unit"),
        ("1hr.30min", "a `.` follows a unit; remove it"),
        ("1hr. 30min", "a `.` follows a unit"),
        ("-5s", "cannot be negative"),
        ("1h -5s", "cannot be negative"),
        ("soon", "expected a duration"),
        ("''", "expected a duration"),
        ("1.5ns", "whole number of nanoseconds"),
        ("18446744073709551616s", "too long"),
        ("18446744073709551615.5s 500ms", "too long"),
        ("9999999999999999999999999999999999999999d", "too long"),
    ] {
        let message = refusal::<Job>(&format!("wait {text}"));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn stand_in_machines_events_containers_and_templates() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(#![derive(PartialEq)] Delay(Duration))]
    #[on(Delay(delay) => Rate(delay, delay))]
    enum Retry {
        Waiting {
            limit: Option<Duration>,
            past: Vec<Duration>,
        },
        #[text("{0:>4}/{1:?}")]
        #[state(terminal)]
        Rate(Duration, Duration),
    }

    let minute = Duration::from_secs(60);
    prints(Retry::Waiting { limit: Some(minute), past: vec![minute] }, "Waiting limit=1m past=1m");
    prints(Retry::Rate(minute, minute), "  1m/60s");
    prints(RetryEvent::Delay(minute), "Delay 1m");
}

#[test]
fn a_namesake_keeps_its_own_text() {
    #[derive(Debug, PartialEq, Text)]
    enum Duration {
        Crotchet,
    }

    #[derive(Debug, PartialEq, Text)]
    enum Music {
        Note(Duration, Option<Box<Duration>>),
    }

    let note = Music::Note(Duration::Crotchet, Some(Box::new(Duration::Crotchet)));
    prints(note, "Note Crotchet Crotchet");
}
