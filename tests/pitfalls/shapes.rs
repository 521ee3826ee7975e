use enumaton::{StateMachine, Text};

#[test]
fn no_variants() {
    #[derive(Debug, Text)]
    enum Never {}

    assert_eq!("x".parse::<Never>().unwrap_err().to_string(), "unknown name `x`");
    assert_eq!((Never::NAMES.len(), Never::VARIANTS.len()), (0, 0));
}

#[test]
fn one_state_and_no_events() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Done {
        #[state(terminal)]
        Done,
    }

    assert!(Done::Done.is_terminal() && DoneEvent::NAMES.is_empty());
    assert_eq!("done".parse(), Ok(Done::Done));
}

#[test]
fn empty_parentheses_and_braces() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Go(), Back {})]
    #[repr(u8)]
    enum Empty {
        #[on(Go() => Braces {}, Back {} => reject)]
        Parentheses() = 7,
        #[on(Back { .. } => Parentheses(), Go(..) => reject)]
        Braces {} = 2,
    }

    let mut empty = Empty::from_repr(7).unwrap();
    empty.go().unwrap();
    assert_eq!((empty.to_string(), "braces".parse()), ("Braces".into(), Ok(empty)));
}

#[test]
fn an_enum_with_drop_carries_and_prints_its_fields() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Guarded {
        #[state(enter = _0.push('!'))]
        #[on(Next => Second { text: _0 })]
        First(String),
        #[on(Next => First(text))]
        Second { text: String },
        #[state(external, terminal)]
        Unit,
    }

    impl Drop for Guarded {
        fn drop(&mut self) {}
    }

    let mut guarded: Guarded = "first a".parse().unwrap();
    guarded.next().unwrap();
    guarded.next().unwrap();
    assert_eq!(guarded.to_string(), "First a!");
}
