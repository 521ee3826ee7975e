use std::error::Error;

use enumaton::{Refusal, StateMachine};

use crate::{names, words};

#[derive(Default)]
struct Desk {
    user: &'static str,
    is_frozen: bool,
}

const OWN_TEXT: &str = "a reviewer cannot approve their own text";

#[derive(Debug, PartialEq, StateMachine)]
#[machine(explain, context = Desk)]
#[events(#![text(rename_all = "kebab-case")] Edit(String), Submit, Approve, Score(u8), SendBack, Archive)]
#[group(Open = Draft | InReview, on(Archive if !ctx.is_frozen => Archived))]
#[on(_ => reject)]
enum Document {
    #[on(
        Edit(_) if ctx.is_frozen => reject,
        Edit(more) => { *text += &more; stay }
        Submit if !text.is_empty() => InReview { author: ctx.user.into() },
        Submit if ctx.user == "admin" => InReview { author: String::new() },
    )]
    Draft { text: String },
    #[on(
        Approve if *author == ctx.user => reject(OWN_TEXT),
        Approve => Published,
        Score(1..=5) => stay,
        SendBack if ctx.is_frozen => defer,
        SendBack => Draft { text: String::new() },
    )]
    InReview { author: String },
    #[on(Score(points) if points > 0 => stay, Archive => Archived, Edit(_) => { reject("it is out") })]
    Published,
    #[state(terminal)]
    Archived,
}

use DocumentEvent::*;

const ANN: Desk = Desk { user: "ann", is_frozen: false };
const FROZEN: Desk = Desk { user: "bo", is_frozen: true };

fn draft(text: &str) -> Document {
    Document::Draft { text: text.into() }
}

fn in_review() -> Document {
    Document::InReview { author: "ann".into() }
}

#[test]
fn allowed_events_follow_the_guards_in_source_order() {
    assert_eq!(names(draft("").allowed_events(&ANN)), "edit archive");
    assert_eq!(names(draft("x").allowed_events(&ANN)), "edit submit archive");
    assert_eq!(names(draft("x").allowed_events(&FROZEN)), "submit");
    assert_eq!(names(in_review().allowed_events(&ANN)), "score send-back archive");
    assert_eq!(names(in_review().allowed_events(&FROZEN)), "approve score");
    assert_eq!(names(Document::Archived.allowed_events(&ANN)), "");
}

#[test]
fn a_guard_on_the_events_data_counts_as_possibly_true() {
    assert_eq!(names(Document::Published.allowed_events(&ANN)), "score archive");
}

#[test]
fn each_cause_has_its_sentence() {
    let cases = [
        (Document::Archived, Submit, ANN, "state Archived is terminal, and refuses submit"),
        (
            draft(""),
            Approve,
            ANN,
            "state Draft never takes approve; it takes edit, submit and archive",
        ),
        (
            in_review(),
            Score(6),
            ANN,
            "state InReview never takes score with this data; it takes approve, score, send-back and archive",
        ),
        (
            in_review(),
            SendBack,
            FROZEN,
            "state InReview defers send-back until the next transition",
        ),
        (in_review(), Archive, FROZEN, "state InReview refuses archive: `!ctx.is_frozen` is false"),
        (
            draft(""),
            Submit,
            ANN,
            "state Draft refuses submit: `!text.is_empty()` and `ctx.user == \"admin\"` are false",
        ),
        (draft(""), Edit("x".into()), FROZEN, "state Draft refuses edit: `ctx.is_frozen` is true"),
        (Document::Published, Edit("x".into()), ANN, "state Published refuses edit: it is out"),
    ];
    for (document, event, desk, sentence) in cases {
        assert_eq!(words(document.why_not(&event, &desk)), sentence);
    }
    assert_eq!(in_review().why_not(&Approve, &FROZEN), None);
}

#[test]
fn a_refusal_gives_its_reason_and_its_false_guards() {
    let parts =
        |refusal: Option<Refusal>| refusal.map(|own| (own.reason(), own.guards().collect()));
    assert_eq!(parts(in_review().why_not(&Approve, &ANN)), Some((Some(OWN_TEXT), vec![])));
    assert_eq!(
        parts(Document::Published.why_not(&Score(0), &ANN)),
        Some((None, vec!["points > 0"]))
    );
    assert_eq!(parts(draft("").why_not(&Approve, &ANN)), Some((None, vec![])));
}

#[test]
fn a_reason_changes_nothing_about_the_step() {
    let (mut document, mut desk) = (in_review(), ANN);
    let rejected = document.approve(&mut desk).unwrap_err();
    assert_eq!(rejected.to_string(), "state InReview refuses event Approve");
    assert_eq!(document, in_review());
}

#[test]
fn a_refusal_outlives_the_machine_as_an_error() {
    let error: Box<dyn Error + Send + Sync> = draft("").why_not(&Approve, &ANN).unwrap().into();
    assert!(error.to_string().starts_with("state Draft never"));
    assert!(size_of::<Refusal>() < 128);
    assert_eq!(draft("").why_not(&Approve, &ANN), draft("x").why_not(&Approve, &FROZEN));
    assert_ne!(draft("").why_not(&Approve, &ANN), draft("").why_not(&SendBack, &ANN));
}

#[test]
fn asking_runs_no_body_and_no_hook() {
    #[derive(StateMachine)]
    #[machine(explain, async, on_transition = |_, _| panic!("observer"))]
    #[events(Go, Take(u8))]
    enum Trap {
        #[state(exit = panic!("hook"))]
        #[on(Go => { if self.is_set() { panic!("body") } else { Sprung } }, Take(_) => Sprung)]
        Set,
        #[state(terminal)]
        Sprung,
    }

    assert_eq!(names(Trap::Set.allowed_events()), "Go Take");
    assert_eq!(Trap::Set.why_not(&TrapEvent::Go), None);
}

#[test]
fn a_plain_table_explains_itself() {
    #[derive(StateMachine)]
    #[machine(explain)]
    enum Door {
        #[on(Push => Open, Pull => reject("it opens inwards"))]
        Shut,
        #[state(terminal)]
        #[on(Pull => stay)]
        Open,
    }

    assert_eq!(names(Door::Shut.allowed_events()), "Push");
    assert_eq!(Door::Shut.why_not(&DoorEvent::Pull).unwrap().reason(), Some("it opens inwards"));
    assert_eq!(
        words(Door::Open.why_not(&DoorEvent::Push)),
        "state Open is terminal, and refuses Push; it takes Pull"
    );
}

#[test]
#[deny(dead_code)]
fn a_reason_needs_no_key_and_yields_to_a_state_of_its_name() {
    const WHY: &str = "shut";

    #[derive(StateMachine)]
    enum Quiet {
        #[state(terminal)]
        #[on(Knock => reject(WHY))]
        Shut,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[expect(non_camel_case_types)]
    enum Verdict {
        #[on(Judge => reject("late"))]
        open,
        #[state(terminal)]
        reject(&'static str),
    }

    assert!(Quiet::Shut.knock().is_err());
    let mut verdict = Verdict::open;
    verdict.judge().unwrap();
    assert_eq!(verdict, Verdict::reject("late"));
}

#[test]
fn a_long_list_says_that_it_is_cut() {
    macro_rules! picky {
        ($reason:expr; $($number:literal)*) => {
            #[derive(StateMachine)]
            #[machine(explain, context = u8)]
            #[events(Try(u8), Quit)]
            enum Picky {
                #[state(terminal)]
                #[on($(Try(_) if *ctx == $number => stay,)* Quit => reject($reason), _ => reject)]
                Waiting,
            }
        };
    }
    picky!(concat!("not ", "yet"); 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25);

    let refusal = Picky::Waiting.why_not(&PickyEvent::Try(0), &0).unwrap();
    assert_eq!(refusal.guards().count(), 24);
    assert!(refusal.to_string().ends_with("`*ctx == 24` and others are false"), "{refusal}");
    assert_eq!(names(Picky::Waiting.allowed_events(&25)), "Try");
    assert_eq!(Picky::Waiting.why_not(&PickyEvent::Quit, &0).unwrap().reason(), Some("not yet"));
}
