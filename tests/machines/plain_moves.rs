//! These machines compile to a table. The `macros` crate tests that they do.

use std::cell::Cell;

use enumaton::StateMachine;

#[derive(Debug, PartialEq)]
enum Key {
    Unused,
    Text(String),
    Enter,
    Escape,
}

#[derive(Debug, Clone, Copy, PartialEq, StateMachine)]
#[machine(event = Key)]
#[on(Escape => Normal)]
#[repr(i8)]
enum Mode {
    #[on(Enter => Insert, Escape => reject, Text(_) | Unused => Quit)]
    Normal = 40,
    #[on(Text(..) => stay, Enter => Visual, Unused => reject)]
    Insert = -3,
    #[on(Enter => reject, Text(_) | Unused => Insert)]
    Visual = 7,
    #[state(terminal)]
    Quit = 0,
}

#[test]
fn every_cell_of_the_table_follows_the_rules() {
    use Mode::{Insert, Normal, Quit, Visual};

    let keys = || [Key::Unused, Key::Text("a".into()), Key::Enter, Key::Escape];
    let expected = [
        [Some(Quit), Some(Quit), Some(Insert), None],
        [None, Some(Insert), Some(Visual), Some(Normal)],
        [Some(Insert), Some(Insert), None, Some(Normal)],
        [None; 4],
    ];
    for (from, row) in Mode::VARIANTS.into_iter().zip(expected) {
        for ((key, same_key), to) in keys().into_iter().zip(keys()).zip(row) {
            let mut mode = from;
            assert_eq!(mode.can_handle(&key), to.is_some());
            let refusal = mode.handle(key).err().map(|rejected| (rejected.state, rejected.event));
            assert_eq!(refusal, to.is_none().then_some((from.kind(), same_key)));
            assert_eq!(mode, to.unwrap_or(from));
        }
    }
}

#[test]
fn a_state_with_drop_is_dropped_only_when_it_is_left() {
    thread_local!(static DROPS: Cell<u8> = const { Cell::new(0) });

    #[derive(StateMachine)]
    enum Valve {
        #[on(Touch => stay, Kick => reject, Turn => Shut)]
        Shut,
    }

    impl Drop for Valve {
        fn drop(&mut self) {
            DROPS.set(DROPS.get() + 1);
        }
    }

    let mut valve = Valve::Shut;
    valve.touch();
    assert!(valve.kick().is_err());
    assert_eq!(DROPS.get(), 0);
    valve.turn();
    assert_eq!(DROPS.get(), 1);
}
