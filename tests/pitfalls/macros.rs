//! The derives inside `macro_rules`, with parts that the caller passes in.

use enumaton::{StateMachine, Text};

#[test]
fn the_caller_gives_variants_and_types() {
    macro_rules! commands {
        ($vis:vis $name:ident { $($(#[$attr:meta])* $variant:ident($ty:ty) = $text:literal,)* }) => {
            #[derive(Debug, PartialEq, Text)]
            $vis enum $name {
                $($(#[$attr])* #[text(name = $text)] $variant($ty),)*
            }
        };
    }

    commands!(pub Command { #[text(alias = "m")] Maybe(Option<u8>) = "maybe", List(Vec<u8>) = "ls", });
    assert_eq!("m".parse(), Ok(Command::Maybe(None)));
    assert_eq!(Command::List(vec![1, 2]).to_string(), "ls 1 2");
}

#[test]
fn the_caller_gives_whole_rules() {
    macro_rules! counter {
        ($($rules:tt)*) => {
            #[derive(Debug, PartialEq, StateMachine)]
            #[machine(context = u8)]
            #[events(Add(u8))]
            enum Counter {
                #[state(exit = *ctx = *total)]
                #[on($($rules)*)]
                Counting { total: u8 },
                #[state(terminal)]
                Full { total: u8 },
            }
        };
    }

    counter!(Add(more) if *total + more < *ctx => { *total += more; stay } Add(_) => Full { total });
    let (mut counter, mut limit) = (Counter::Counting { total: 0 }, 5);
    counter.add(3, &mut limit).unwrap();
    counter.add(3, &mut limit).unwrap();
    assert_eq!((counter, limit), (Counter::Full { total: 3 }, 3));
}

#[test]
fn the_caller_gives_fragments_of_rules() {
    macro_rules! gate {
        ($event:ty, $context:ty, $pattern:pat, $guard:expr, $target:expr, $hook:expr, $field:ident, $member:ident) => {
            #[derive(Debug, PartialEq, StateMachine)]
            #[machine(event = $event, context = $context)]
            #[group(Lit = $member, enter = $hook)]
            #[verify($member only after Shut)]
            enum Gate {
                #[on($pattern if $guard => $target, _ => reject)]
                Shut { $field: String },
                #[state(terminal)]
                $member(String),
            }
        };
    }

    enum Key {
        Turn(usize),
    }

    gate!(Key, Vec<u8>, Turn(cut), cut == code.len(), Open(code), ctx.push(1), code, Open);
    let (mut gate, mut log) = (Gate::Shut { code: "abc".into() }, Vec::new());
    assert!(gate.handle(Key::Turn(2), &mut log).is_err());
    assert!(gate.handle(Key::Turn(3), &mut log).is_ok());
    assert_eq!((gate, log), (Gate::Open("abc".into()), vec![1]));
}

#[test]
fn the_caller_gives_repeated_states_events_and_targets() {
    macro_rules! cycle {
        ($name:ident: $($state:ident - $event:ident -> $target:path;)*) => {
            #[derive(Debug, PartialEq, StateMachine)]
            #[on(_ => reject)]
            enum $name {
                $(#[on($event => $target)] $state,)*
            }
        };
    }

    cycle!(Tide: Low - Rise -> High; High - Fall -> Self::Low;);
    let mut tide = Tide::Low;
    tide.rise().unwrap();
    assert_eq!(tide.handle(TideEvent::Rise).unwrap_err().state, TideKind::High);
}
