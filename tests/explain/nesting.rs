use enumaton::StateMachine;

use crate::{names, words};

#[derive(Clone)]
enum Input {
    Power,
    Play,
    Seek(u32),
    Louder,
    Eject,
}

#[derive(StateMachine)]
#[machine(explain, event = Input)]
enum Deck {
    #[on(Play => Playing(0), Seek(_) => reject("press play first"), _ => reject)]
    Stopped,
    #[on(Seek(to) if *_0 < 60 => { *_0 = to; stay }, Power => defer, Louder if *_0 > 0 => Stopped, _ => reject)]
    Playing(u32),
}

#[derive(StateMachine)]
#[machine(explain, event = Input)]
enum Volume<const MOST: u8> {
    #[state(terminal)]
    #[on(Louder if *_0 < MOST => { *_0 += 1; stay }, _ => reject)]
    At(u8),
}

#[derive(StateMachine)]
#[machine(explain, async, event = Input)]
enum Stereo<Knob> {
    #[on(Power => Off, Louder if *is_boosted => stay, _ => reject)]
    On {
        #[nested]
        deck: Deck,
        #[nested]
        knob: Knob,
        is_boosted: bool,
    },
    #[state(terminal)]
    #[on(Eject => reject, _ => stay)]
    Off,
}

fn on(deck: Deck, level: u8) -> Stereo<Volume<3>> {
    Stereo::On { deck, knob: Volume::At(level), is_boosted: false }
}

#[test]
fn every_region_adds_its_events_once() {
    assert_eq!(names(on(Deck::Stopped, 0).allowed_events()), "Power Louder Play");
    assert_eq!(names(on(Deck::Stopped, 3).allowed_events()), "Power Play");
}

#[test]
fn a_parents_wildcard_allows_what_only_a_child_names() {
    assert_eq!(names(Stereo::<Volume<3>>::Off.allowed_events()), "Power Louder Play Seek");
}

#[test]
fn a_childs_deferral_keeps_the_event_from_its_parent() {
    let stereo = on(Deck::Playing(0), 3);
    assert_eq!(names(stereo.allowed_events()), "Seek");
    assert_eq!(
        words(stereo.why_not(&Input::Power)),
        "state On defers Power until the next transition"
    );
}

#[test]
fn the_causes_come_from_every_depth() {
    let refusal = on(Deck::Playing(0), 3).why_not(&Input::Louder).unwrap();
    assert!(refusal.guards().eq(["*_0 > 0", "*_0 < MOST", "*is_boosted"]));
    let why = |event| words(on(Deck::Stopped, 3).why_not(&event));
    assert_eq!(why(Input::Seek(1)), "state On refuses Seek: press play first");
    assert_eq!(
        why(Input::Eject),
        "state On does not take Eject at present; it takes Power, Louder and Play"
    );
    assert_eq!(on(Deck::Stopped, 3).why_not(&Input::Play), None);
}

#[test]
fn a_child_goes_by_the_printed_names_of_its_parents_events() {
    #[derive(StateMachine)]
    #[machine(explain, event = FormEvent)]
    enum Page<'a, T> {
        #[state(terminal)]
        #[on(TypeIn(_) if _1.is_empty() => stay, _ => reject)]
        Shown(T, &'a str),
    }

    #[derive(StateMachine)]
    #[machine(explain)]
    #[events(#![text(rename_all = "snake_case")] TypeIn(char), GiveUp)]
    #[on(GiveUp => Left, TypeIn(_) => reject)]
    enum Form<'a, 'b, T> {
        First(#[nested] Page<'a, T>),
        #[state(external)]
        Second(#[nested] Page<'b, T>),
        #[state(terminal)]
        Left,
    }

    assert_eq!(names(Form::First(Page::Shown(1, "")).allowed_events()), "type_in give_up");
    assert_eq!(names(Form::Second(Page::Shown(1, "full")).allowed_events()), "give_up");
}

#[test]
fn what_a_child_refuses_in_part_reaches_its_parent() {
    #[derive(StateMachine)]
    #[machine(explain, event = OuterEvent)]
    enum Inner {
        #[state(terminal)]
        #[on(Send(0) => reject, Send(_) | Hold(_) => defer, NEWLINE => stay)]
        Waiting,
    }

    #[derive(StateMachine)]
    #[machine(explain)]
    #[events(#![derive(PartialEq)] Send(u8), Hold(u8), Char(char))]
    enum Outer {
        #[on(Send(_) | Hold(_) => Off, Char(_) => reject)]
        On(#[nested] Inner),
        #[state(terminal)]
        Off,
    }

    impl OuterEvent {
        const NEWLINE: Self = Self::Char('\n');
    }

    assert_eq!(names(Outer::On(Inner::Waiting).allowed_events()), "Send Char");
}

#[test]
fn an_event_without_data_that_only_a_child_names_is_judged_exactly() {
    #[derive(StateMachine)]
    #[machine(explain, event = Input)]
    enum Guarded {
        #[on(event if matches!(event, Input::Louder) => Holding(Deck::Stopped), _ => reject)]
        Empty,
        #[state(terminal)]
        Holding(#[nested] Deck),
    }

    assert_eq!(names(Guarded::Empty.allowed_events()), "Seek Louder");
}
