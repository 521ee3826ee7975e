use std::error::Error;
use std::panic::{AssertUnwindSafe, catch_unwind};

use enumaton::{Rejected, StateMachine};
use enumaton_suite::{Drops, Payload};

#[derive(StateMachine)]
#[machine(error = Box<dyn Error>)]
#[events(Port(&'static str), Crash, Refuse, Upgrade(&'static str), Reset)]
enum Socket {
    #[on(
        Port(text) => { *tries += 1; Bound { stream, port: text.parse()? } }
        Crash => Bound { stream, port: explode() },
        Refuse => { return Err("no".into()); }
        Upgrade(key) => move {
            stream.id += 1;
            if key == "panic" { panic!("bad key") }
            Bound { port: key.parse()?, stream }
        } else Closed(*tries),
        Reset => reject,
    )]
    Open { stream: Payload, tries: u8 },
    #[on(Reset => Idle, _ => reject)]
    Bound { stream: Payload, port: u16 },
    #[on(Reset => move { return Err("stuck".into()) } else Idle, _ => reject)]
    Closed(u8),
    #[state(terminal)]
    Idle,
}

fn explode() -> u16 {
    panic!("no port")
}

fn open(drops: &Drops) -> Socket {
    Socket::Open { stream: drops.payload(9), tries: 1 }
}

#[test]
fn a_question_mark_leaves_the_old_state_with_its_data_and_the_bodys_changes() {
    let drops = Drops::default();
    let mut socket = open(&drops);
    assert_eq!(socket.port("x").unwrap_err().to_string(), "invalid digit found in string");
    assert_eq!(socket.refuse().unwrap_err().to_string(), "no");
    assert!(matches!(&socket, Socket::Open { stream, tries: 2 } if stream.id == 9));
    assert_eq!(drops.count(), 0);
}

#[test]
fn a_panic_leaves_the_old_state_with_its_data() {
    let drops = Drops::default();
    let mut socket = open(&drops);
    assert!(catch_unwind(AssertUnwindSafe(|| socket.crash())).is_err());
    assert!(matches!(&socket, Socket::Open { stream, tries: 1 } if stream.id == 9));
    assert_eq!(drops.count(), 0);
}

#[test]
fn a_refusal_becomes_the_machines_error() {
    let error = open(&Drops::default()).reset().unwrap_err();
    let rejected = error.downcast::<Rejected<SocketKind, SocketEvent>>().unwrap();
    assert!(matches!(*rejected, Rejected { state: SocketKind::Open, event: SocketEvent::Reset }));
}

#[test]
fn a_move_block_owns_the_fields() {
    let drops = Drops::default();
    let mut socket = open(&drops);
    socket.upgrade("443").unwrap();
    assert!(matches!(&socket, Socket::Bound { stream, port: 443 } if stream.id == 10));
    assert_eq!(drops.count(), 0);
}

#[test]
fn a_move_block_that_fails_or_panics_leaves_the_else_state() {
    let drops = Drops::default();
    let (mut failed, mut panicked) = (open(&drops), open(&drops));
    assert!(failed.upgrade("x").is_err());
    assert!(catch_unwind(AssertUnwindSafe(|| panicked.upgrade("panic"))).is_err());
    assert!(matches!((&failed, &panicked), (Socket::Closed(1), Socket::Closed(1))));
    assert_eq!(drops.count(), 2);
    assert!(failed.reset().is_err() && failed.is_idle());
}

#[test]
fn a_panic_in_a_guard_or_in_a_dropped_field_leaves_a_declared_state() {
    struct Bomb;

    impl Drop for Bomb {
        fn drop(&mut self) {
            panic!("dropped")
        }
    }

    #[derive(StateMachine)]
    enum Parcel {
        #[on(Look if explode() > 0 => Empty, Look => stay, Open => Opened(_0))]
        Armed(Payload, Bomb),
        #[state(terminal)]
        Opened(Payload),
        #[state(terminal)]
        Empty,
    }

    let drops = Drops::default();
    let mut machine = Parcel::Armed(drops.payload(4), Bomb);
    assert!(catch_unwind(AssertUnwindSafe(|| machine.look())).is_err());
    assert!(machine.is_armed());
    assert!(catch_unwind(AssertUnwindSafe(|| machine.open())).is_err());
    assert!(matches!(&machine, Parcel::Opened(payload) if payload.id == 4));
}
