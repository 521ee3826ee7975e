use std::fmt::Debug;

use enumaton::StateMachine;
use enumaton_suite::{Drops, ForeignEvent, Payload, implements};

#[test]
fn a_state_converts_both_ways_and_a_misfit_comes_back_whole() {
    #[derive(StateMachine)]
    #[machine(typestate)]
    #[on(Next => Gone)]
    enum Parcel {
        Packed(Payload, u8),
        #[state(external)]
        Labelled {
            r#type: String,
        },
        #[state(terminal)]
        Gone,
    }

    let drops = Drops::default();
    let parcel = Parcel::from(ParcelPacked(drops.payload(7), 1));
    let Err(parcel) = ParcelLabelled::try_from(parcel) else { panic!("it is packed") };
    let Ok(ParcelPacked(payload, 1)) = parcel.try_into() else { panic!("it is packed") };
    assert_eq!((payload.id, drops.count()), (7, 0));

    assert!(!implements!(ParcelPacked: Debug));
    assert_eq!(
        format!("{:?}", ParcelLabelled { r#type: "box".into() }),
        r#"ParcelLabelled { type: "box" }"#
    );
    assert_eq!(format!("{ParcelGone:?}"), "ParcelGone");
}

#[test]
fn derives_go_on_the_structs_and_the_outcomes() {
    #[derive(StateMachine)]
    #[machine(typestate(derive(Debug, Clone, Copy, PartialEq, Default, serde::Serialize)))]
    enum Coin {
        #[on(Toss => if *spins > 3 { Heads } else { stay })]
        InHand { spins: u8 },
        #[state(terminal)]
        Heads,
    }

    let coin = CoinInHand::default();
    assert_eq!(coin.toss(), CoinInHandToss::InHand(coin));
    assert_eq!(serde_json::to_string(&coin).unwrap(), r#"{"spins":0}"#);
}

#[test]
fn an_own_event_type_gets_the_structs_alone() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(typestate, event = ForeignEvent)]
    enum Port {
        #[on(Data(byte) => Up(byte), _ => reject)]
        Down,
        #[state(terminal)]
        Up(u8),
    }

    let mut port = Port::from(PortDown);
    port.handle(ForeignEvent::Data(3)).unwrap();
    assert_eq!(PortUp::try_from(port).unwrap().0, 3);
}

#[test]
fn self_in_a_field_is_the_enum() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(typestate, output = Vec<Self>)]
    enum Stack<T> {
        #[on(Push => (Deep(vec![Self::Flat]), vec![Self::Flat]))]
        Flat,
        #[state(terminal)]
        Deep(Vec<Self>),
        #[state(terminal, external)]
        Holding(T),
    }

    let (StackDeep(inner), output) = StackFlat.push();
    assert_eq!((Some(&inner), &inner[0]), (output.as_ref(), &Stack::<u8>::Flat));
}

#[test]
fn it_works_in_a_macro_and_without_the_enums_methods() {
    macro_rules! counter {
        ($name:ident, $field:ident, $by:ident => $sum:expr) => {
            #[derive(StateMachine)]
            #[machine(typestate, omit(methods))]
            #[events(Handle(u8))]
            enum $name {
                #[state(terminal)]
                #[on(Handle($by) => { *$field = 2 * $sum; stay })]
                At { $field: u8 },
            }
        };
    }
    counter!(Counter, total, by => *total + by);

    assert_eq!(CounterAt { total: 1 }.handle(2).total, 6);
}

#[test]
fn a_field_keeps_the_helpers_of_the_structs_derives() {
    #[derive(StateMachine, serde::Serialize)]
    #[machine(typestate(derive(serde::Serialize, enumaton::Text)))]
    enum Login {
        #[state(terminal)]
        Entered {
            #[serde(rename = "user")]
            name: String,
            #[serde(skip)]
            #[text(skip)]
            password: String,
        },
    }

    let entered = LoginEntered { name: "ann".into(), password: "secret".into() };
    assert_eq!(serde_json::to_string(&entered).unwrap(), r#"{"user":"ann"}"#);
    assert_eq!(entered.to_string(), "name=ann");
}
