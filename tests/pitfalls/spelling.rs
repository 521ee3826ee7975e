//! Names that are not what they look like.

use std::time::Duration;

use enumaton::StateMachine;

#[test]
fn a_constant_may_start_in_lower_case() {
    #[expect(non_upper_case_globals, reason = "bindings to C have such names")]
    mod keyboard {
        const kVK_Return: u16 = 36;

        #[derive(Debug, PartialEq, enumaton::StateMachine)]
        #[events(Key(u16))]
        #[on(Key(_) => Typing)]
        pub enum Prompt {
            #[on(Key(kVK_Return) => reject)]
            Empty,
            #[on(Key(kVK_Return) => Empty, Key(_) => stay)]
            Typing,
        }
    }
    use keyboard::{Prompt, PromptEvent, PromptKind};

    let mut prompt = Prompt::Empty;
    assert!(!prompt.can_handle(&PromptEvent::Key(36)) && prompt.can_handle(&PromptEvent::Key(1)));
    assert!(prompt.key(36).is_err() && prompt.key(1).is_ok());
    assert!(Prompt::GRAPH.shortest_path(PromptKind::Empty, PromptKind::Typing).is_some());
}

#[derive(Debug, Clone, PartialEq)]
enum Key {
    Return,
    Escape,
    Char(char),
    Paste(String),
}

#[expect(non_upper_case_globals, reason = "it is meant to look like a variant")]
impl Key {
    const ENTER: Self = Self::Return;
    const Space: Self = Self::Char(' ');
}

#[test]
fn a_constant_of_the_event_type_matches_in_the_table_as_in_a_match() {
    macro_rules! editor {
        ($name:ident, $($hook:tt)*) => {
            #[derive(Debug, Clone, Copy, StateMachine)]
            #[machine(event = &Key)]
            #[on(_ => reject)]
            enum $name {
                #[state(initial, $($hook)*)]
                #[on(&ENTER => B, Char(_) => C)]
                A,
                #[on(Return => C, &Space => reject, Char(_) => A)]
                B,
                #[on(&ENTER => reject, Return => B, &Space => A, Escape => stay)]
                C,
            }
        };
    }

    editor!(Table,);
    editor!(Match, enter = {});
    let keys = [Key::Return, Key::Escape, Key::Char(' '), Key::Char('x'), Key::Paste("".into())];
    for (state, expected) in ["B-CC-", "C--A-", "-CA--"].into_iter().enumerate() {
        for (key, expected) in keys.iter().zip(expected.chars().map(String::from)) {
            let (mut table, mut by_match) = (Table::VARIANTS[state], Match::VARIANTS[state]);
            assert_eq!([table.can_handle(&key), by_match.can_handle(&key)], [expected != "-"; 2]);
            assert_eq!(table.handle(key).map_or("-", |()| table.variant_name()), expected);
            assert_eq!(by_match.handle(key).map_or("-", |()| by_match.variant_name()), expected);
        }
    }
}

#[test]
fn a_timer_may_name_an_event_by_a_constant() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(event = Key)]
    enum Dialog {
        #[state(after(Duration::ZERO) => ENTER)]
        #[on(Return => Closed, _ => reject)]
        Shown,
        #[state(terminal)]
        Closed,
    }

    let (_, key) = Dialog::Shown.scheduled_event().unwrap();
    assert!(Dialog::Shown.handle(key).is_ok());
}

#[test]
fn a_carried_field_may_have_the_name_of_a_standard_type() {
    #[derive(Debug, PartialEq)]
    enum Option {
        Call,
    }

    #[derive(Debug, PartialEq)]
    struct Vec<T>(T, T);

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(omit(display, from_str))]
    enum Trade {
        #[on(Next => Offered(Option::Call, Vec(1, 2)))]
        Idle,
        #[on(Next => Sold(_0, _1))]
        Offered(Option, Vec<u8>),
        #[state(terminal)]
        Sold(Option, Vec<u8>),
    }

    let mut trade = Trade::Idle;
    trade.next().and_then(|()| trade.next()).unwrap();
    assert_eq!(trade, Trade::Sold(Option::Call, Vec(1, 2)));
}

#[test]
#[expect(non_snake_case, unused_variables, reason = "that makes them look like constants")]
fn an_unused_variable_may_look_like_a_constant() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Key(String))]
    enum Prompt {
        #[on(Key(keyName) => Closed)]
        Open,
        #[state(terminal)]
        #[on(Key(keyName) => reject)]
        Closed,
    }

    let mut prompt = Prompt::Open;
    assert!(prompt.can_handle(&PromptEvent::Key("a".into())) && prompt.key("a".into()).is_ok());
    assert!(
        matches!(prompt.key("b".into()).unwrap_err().event, PromptEvent::Key(key) if key == "b")
    );
}
