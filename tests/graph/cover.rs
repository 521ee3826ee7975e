//! Patterns that take an event only together.

use enumaton::StateMachine;

#[test]
fn an_inherited_rule_that_is_left_nothing_is_no_edge() {
    #[derive(StateMachine)]
    #[events(Answer(bool), Level(Option<u8>))]
    #[verify(Done only after Last)]
    #[on(_ => Done)]
    enum Quiz {
        #[on(Answer(true) => Last, Answer(false) => stay)]
        #[on(Level(None | Some(0..100)) => stay, Level(Some(100..=u8::MAX)) => reject)]
        First,
        #[on(Answer(true) => First, Level(_) => stay)]
        Last,
        #[state(terminal)]
        Done,
    }

    let to_done = Quiz::GRAPH.edges().filter(|edge| edge.to == QuizKind::Done);
    assert_eq!(to_done.map(|edge| edge.from).collect::<Vec<_>>(), [QuizKind::Last]);
}

#[test]
fn one_way_out_that_only_rustc_can_see_is_enough() {
    use Reply::{No, Yes};

    #[derive(Debug)]
    enum Reply {
        Yes,
        No,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Answer(Reply))]
    #[verify(Done always reachable)]
    #[on(Answer(No | Yes) => Done)]
    enum Quiz {
        #[on(Answer(Yes) => Second, Answer(No) => stay)]
        First,
        #[on(Answer(Yes) => First)]
        Second,
        #[state(terminal)]
        Done,
    }

    let mut quiz = Quiz::First;
    quiz.answer(Yes).and_then(|()| quiz.answer(No)).unwrap();
    assert_eq!(quiz, Quiz::Done);
}
