//! `return ENDING` and `ENDING.then(Event)`.

use enumaton::StateMachine;
use enumaton_suite::{Drops, Payload};

#[derive(StateMachine)]
#[machine(output = u32, error = Box<dyn std::error::Error + '_>, typestate)]
#[events(Offer(&[u32]), Swap(Option<u32>), Hand(bool))]
#[on(_ => reject)]
enum Shelf {
    #[on(
        Offer(numbers) => {
            let [first, rest @ ..] = numbers else { return stay };
            for &count in rest {
                if count > 9 {
                    return (Full { parcel, count }, *first);
                }
            }
            let double = |number: u32| { if number == 0 { return 1; } number * 2 };
            let mut left = double(*first);
            loop {
                if left < 3 {
                    return if left == 1 { Full { parcel, count } } else { (stay, left) };
                }
                left -= 3;
            }
        }
        Swap(given) => Full { parcel, count: match given { Some(new) => new, None => return (stay, *count) } },
        Hand(is_quick) => move {
            if is_quick {
                return (Gone, parcel.id);
            }
            Full { parcel, count: u8::try_from(count)?.into() }
        } else Gone,
    )]
    Stocked { parcel: Payload, count: u32 },
    #[state(then if *count == 99 => return Gone)]
    Full { parcel: Payload, count: u32 },
    #[state(terminal)]
    Gone,
}

#[test]
fn return_leaves_from_anywhere_and_carries() {
    use ShelfEvent::{Hand, Offer, Swap};
    let cases = [
        (Offer(&[]), None, Some((false, 5))),
        (Offer(&[1, 2, 10]), Some(1), Some((true, 10))),
        (Offer(&[2]), None, Some((true, 5))),
        (Offer(&[4]), Some(2), Some((false, 5))),
        (Swap(None), Some(5), Some((false, 5))),
        (Swap(Some(6)), None, Some((true, 6))),
        (Swap(Some(99)), None, None),
        (Hand(true), Some(7), None),
        (Hand(false), None, Some((true, 5))),
    ];
    for (event, output, expected) in cases {
        let drops = Drops::default();
        let mut shelf = Shelf::Stocked { parcel: drops.payload(7), count: 5 };
        assert_eq!(shelf.handle(event).unwrap(), output);
        let held = match &shelf {
            Shelf::Stocked { count, .. } | Shelf::Full { count, .. } => {
                Some((shelf.is_full(), *count))
            }
            Shelf::Gone => None,
        };
        assert_eq!((held, drops.count()), (expected, usize::from(expected.is_none())));
    }
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(output = &[u8], context = Vec<String>, typestate, explain)]
#[machine(on_transition = |from, to| ctx.push(format!("{from} to {to}")))]
#[events(Decode(&[u8]), Reset)]
#[verify(Header always reachable)]
enum Frames {
    #[on(Decode([length, rest @ ..]) => Checking(usize::from(*length)).then(Decode(rest)), _ => stay)]
    Header,
    #[state(then if *_0 == 0 => Header, then => Body(_0))]
    Checking(usize),
    #[on(Decode(bytes) if bytes.len() >= *_0 => (Header, &bytes[..*_0]), Decode(_) => stay, Reset => reject)]
    Body(usize),
}

#[test]
fn then_goes_on_after_the_hooks_and_gives_the_last_result() {
    let (mut frames, mut log) = (Frames::Header, Vec::new());
    assert_eq!(frames.decode(b"\0\x02abc", &mut log).unwrap(), Some(&b"ab"[..]));
    let expected = [
        "Header to Checking",
        "Checking to Header",
        "Header to Checking",
        "Checking to Body",
        "Body to Header",
    ];
    assert_eq!(log, expected);
    let typed = FramesHeader.decode(b"\x02a", &mut log);
    assert!(matches!(typed, (FramesHeaderDecode::Body(FramesBody(2)), None)));
    assert!(
        Frames::GRAPH
            .mermaid()
            .to_string()
            .contains("Header --> Checking: Decode([length, rest @ ..]) (then Decode)\n")
    );
}

#[test]
fn then_is_a_loop_and_no_recursion() {
    let (mut frames, mut log) = (Frames::Header, Vec::new());
    assert_eq!((frames.decode(&vec![0; 100_000], &mut log).unwrap(), log.len()), (None, 200_000));
}

macro_rules! words {
    ($again:expr) => {
        #[derive(Debug, PartialEq, StateMachine)]
        #[machine(event = u8, output = usize, scan)]
        enum Words {
            #[on(b' ' => stay, byte => Word(0).then(byte))]
            Gap,
            #[on(b' ' => (Gap, *_0), b'\t' => $again, _ => Word(*_0 + 1))]
            Word(usize),
        }
    };
}

words!(stay.then(b' '));

#[test]
fn any_event_may_be_handed_to_a_state_that_accepts_all() {
    let mut lengths = Vec::new();
    Words::Gap.scan(b"to be\tor  not ", |_, length| lengths.push(length)).unwrap();
    assert_eq!(lengths, [2, 2, 2, 3]);
}
