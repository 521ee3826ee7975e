use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::net::TcpStream;
use std::str::FromStr;

use enumaton::{Handle, Rejected, StateMachine, Text};
use enumaton_suite::implements;

#[derive(Debug, PartialEq, StateMachine)]
#[text(rename_all = "kebab-case")]
#[events(#![derive(PartialEq)] Move { x: i8, y: i8 }, ScaleBy(i8, i8), PickUp)]
enum Piece {
    #[on(Move { x, y } => OnBoard(x, y), ScaleBy(..) => reject, PickUp => stay)]
    #[text(alias = "held")]
    InHand,
    #[on(Move { x, y } => OnBoard(x, y), ScaleBy(x, y) => OnBoard(*_0 * x, *_1 * y), PickUp => InHand)]
    OnBoard(i8, i8),
}

#[test]
fn a_method_returns_a_result_only_if_some_state_can_refuse() {
    let mut piece = Piece::InHand;
    let () = piece.r#move(1, 2);
    let scaled: Result<(), Rejected<PieceKind, PieceEvent>> = piece.scale_by(3, 4);
    assert_eq!((scaled, &piece), (Ok(()), &Piece::OnBoard(3, 8)));
    let () = piece.pick_up();
}

#[test]
fn predicates_and_names_are_const() {
    const PIECE: Piece = Piece::OnBoard(0, 0);
    const FACTS: (bool, bool, &str) =
        (PIECE.is_on_board(), PIECE.is_in_hand(), PIECE.variant_name());
    assert_eq!(FACTS, (true, false, "on-board"));
}

#[test]
fn the_kind_has_the_states_names_and_order() {
    assert!(implements!(PieceKind: Copy + Ord + Hash + Debug));
    assert_eq!(PieceKind::VARIANTS, [Piece::InHand.kind(), Piece::OnBoard(1, 1).kind()]);
    assert!(PieceKind::InHand < PieceKind::OnBoard);
    assert_eq!(PieceKind::NAMES, ["in-hand", "on-board"]);
    assert_eq!(
        ("held".parse(), "on board".parse()),
        (Ok(PieceKind::InHand), Ok(PieceKind::OnBoard))
    );
    assert_eq!(PieceKind::OnBoard.to_string(), "on-board");
}

#[test]
fn the_enum_gains_no_bytes() {
    #[allow(dead_code)]
    enum Plain {
        InHand,
        OnBoard(i8, i8),
    }

    assert_eq!(size_of::<Piece>(), size_of::<Plain>());
}

#[test]
fn generic_code_drives_a_machine_through_the_traits() {
    fn drive<E: FromStr<Err: Debug>, M: Handle<E> + StateMachine>(
        machine: &mut M,
        script: &str,
    ) -> Vec<String> {
        let step = |line: &str| {
            let event = line.parse().unwrap();
            assert_eq!(
                machine.can_handle_with(&event, &()),
                machine.handle_with(event, &mut ()).is_ok()
            );
            machine.kind().to_string()
        };
        script.lines().map(step).collect()
    }

    assert_eq!(drive(&mut Piece::InHand, "scale_by 1 1\nmove 1 2"), ["in-hand", "on-board"]);
    assert!(implements!(Rejected<PieceKind, PieceEvent>: Error + Send + Sync));
}

#[test]
fn a_state_may_hold_what_has_no_text() {
    #[derive(StateMachine)]
    enum Link {
        #[on(Toggle => Suspended(Box::new(Link::Down)))]
        Down,
        #[on(Toggle => Down)]
        Suspended(Box<Self>),
    }

    #[derive(StateMachine)]
    enum Line {
        #[state(terminal)]
        Up(Option<TcpStream>),
    }

    let mut link = Link::Down;
    link.toggle();
    assert!(matches!(&link, Link::Suspended(inner) if inner.is_down()));
    assert_eq!((link.variant_name(), link.is_terminal()), ("Suspended", false));
    assert!(!implements!(Link: Display) && !implements!(Link: FromStr));
    assert!(matches!(Line::Up(None), Line::Up(None)));
    assert!(!implements!(Line: Display) && !implements!(Line: FromStr));
}
