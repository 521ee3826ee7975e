//! A `macro_rules` fragment stays one operand, wherever it stands.

use std::fmt::Debug;
use std::time::Duration;

use enumaton::{StateMachine, Text};

#[test]
fn in_a_guard() {
    macro_rules! door {
        ($locked:expr, $both:expr) => {
            #[derive(Debug, PartialEq, StateMachine)]
            #[allow(clippy::redundant_pattern_matching, reason = "puts a fragment inside a macro")]
            #[machine(context = (bool, bool))]
            #[on(_ => reject)]
            enum Door {
                #[on(Push if !$locked => Open, Kick if matches!($both, false) => Open)]
                Shut,
                #[state(terminal)]
                Open,
            }
        };
    }

    door!(ctx.0 || ctx.1, ctx.0 && ctx.1);
    for mut bolts in [(false, false), (false, true), (true, false), (true, true)] {
        for (event, opens) in
            [(DoorEvent::Push, bolts == (false, false)), (DoorEvent::Kick, bolts != (true, true))]
        {
            assert_eq!(Door::Shut.can_handle(&event, &bolts), opens);
            assert_eq!(Door::Shut.handle(event, &mut bolts).is_ok(), opens);
        }
    }
    assert_eq!(
        Door::GRAPH.edges().next().unwrap().guard.unwrap().replace(' ', ""),
        "!(ctx.0||ctx.1)"
    );
}

#[rustversion::since(1.95)]
#[test]
fn in_a_guard_that_binds() {
    macro_rules! door {
        ($both:expr) => {
            #[derive(StateMachine)]
            #[machine(context = (bool, bool))]
            enum Door {
                #[on(Kick if let false = $both => Open, Kick => reject)]
                Shut,
                #[state(terminal)]
                Open,
            }
        };
    }

    door!(ctx.0 && ctx.1);
    for bolts in [(false, false), (false, true), (true, false), (true, true)] {
        assert_eq!(Door::Shut.can_handle(&DoorEvent::Kick, &bolts), bolts != (true, true));
    }
}

#[test]
fn in_bodies_hooks_timers_outputs_and_macro_calls() {
    macro_rules! doubler {
        ($n:expr, $negative:literal) => {
            #[derive(Debug, PartialEq, StateMachine)]
            #[machine(context = Vec<i32>, output = i32, on_transition = |_, _| ctx.push(5 * $n))]
            #[group(Late = B, enter = ctx.push(4 * $n))]
            enum Doubler {
                #[state(exit = ctx.push(3 * $n), after(Duration::from_secs(2 * $n)) => Go)]
                #[on(Go => { ctx.extend(vec![$n * 6, $negative.pow(2)]); (B(2 * $n), 10 - $n) })]
                A,
                #[on(Go => move { B(_0 * $n) } else B(7 * $n))]
                #[state(enter = {})]
                B(i32),
            }
        };
    }

    doubler!(1 + 1, -3i32);
    let (mut doubler, mut log) = (Doubler::A, Vec::new());
    assert_eq!(doubler.scheduled_event(&log).unwrap().0, Duration::from_secs(4));
    assert_eq!(doubler.go(&mut log), Some(8));
    assert_eq!((&doubler, &log[..]), (&Doubler::B(4), &[12, 9, 6, 8, 10][..]));
    doubler.go(&mut log);
    assert_eq!(doubler, Doubler::B(8));
}

#[test]
fn in_patterns_types_and_lists_of_states() {
    macro_rules! keys {
        ($keys:pat, $low:literal, $n:expr, $object:ty, $members:pat) => {
            #[derive(StateMachine)]
            #[events(Key(i8), Chord([u8; 2 * $n]), Show(&$object))]
            #[group(Any = $members | Seen)]
            #[on(Chord(keys) => Seen(keys.len()), _ => reject)]
            enum Keys {
                #[on(Key(key @ $keys) => Seen(key as usize), Key($low..=0) => Low)]
                Idle,
                #[on(Show(_) => Idle)]
                Low,
                #[on(Show(_) => Idle)]
                Seen(usize),
            }
        };
    }

    keys!(1 | 2, -5, 1 + 1, dyn Debug + Sync, Idle | Low);
    let mut keys = Keys::Idle;
    keys.key(-5).unwrap();
    keys.show(&()).unwrap();
    keys.key(2).unwrap();
    assert!(matches!(keys, Keys::Seen(2)));
    keys.chord([0; 4]);
    assert!(matches!(keys, Keys::Seen(4)) && keys.is_any());
}

#[test]
fn in_defaults_and_discriminants() {
    macro_rules! enums {
        ($n:expr) => {
            #[derive(Debug, PartialEq, Text)]
            enum Size {
                Of(#[text(default = 2 * $n)] u8, #[text(skip, default = 3 * $n)] u8),
            }

            #[derive(Debug, PartialEq, Text)]
            #[repr(u8)]
            enum Code {
                Four = 2 * $n,
                Five,
            }
        };
    }

    enums!(1 + 1);
    assert_eq!("of".parse(), Ok(Size::Of(4, 6)));
    assert_eq!([3, 4, 5].map(Code::from_repr), [None, Some(Code::Four), Some(Code::Five)]);
}

#[test]
fn a_statement_binds() {
    macro_rules! counter {
        ($($statement:stmt;)*) => {
            #[derive(Debug, PartialEq, StateMachine)]
            enum Counter {
                #[on(Tick => { $($statement;)* At(_0) })]
                At(u32),
            }
        };
    }

    counter!(let step: u32 = 2; *_0 += step;);
    let mut counter = Counter::At(1);
    counter.tick();
    assert_eq!(counter, Counter::At(3));
}

#[test]
fn code_that_starts_with_a_block_goes_on() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Gate {
        #[on(Go if match *_0 { 0 => 5, n => n } - 5 == 0 => Open, Go => reject)]
        Shut(#[text(default = if true { 1 } else { 2 } - 1)] u8),
        #[state(terminal)]
        Open,
    }

    let mut gate: Gate = "shut".parse().unwrap();
    assert!(gate.go().is_ok() && Gate::Shut(6).go().is_err());
}

#[test]
fn keys_and_blocks_may_be_fragments() {
    macro_rules! lamp {
        ($style:meta, $option:meta, $body:block) => {
            #[derive(StateMachine)]
            #[text($style)]
            #[machine($option)]
            enum Lamp {
                #[on(Flip => $body Dim => stay)]
                Off,
                #[state(terminal)]
                On(u8),
            }
        };
    }

    lamp!(rename_all = "lowercase", context = u8, { On(*ctx) });
    let mut lamp = Lamp::Off;
    lamp.flip(&mut 3).unwrap();
    assert_eq!(lamp.to_string(), "on 3");
}
