use enumaton::{Rejected, StateMachine};

struct Limits {
    max_retries: u32,
}

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Limits)]
#[events(#![derive(PartialEq)] Connect { host: String }, Accepted(u64), Timeout, Close)]
#[on(Close => Disconnected)]
enum Connection {
    #[on(
        Connect { host } if !host.is_empty() => Connecting { host, retries: 0 },
        Connect { .. } | Accepted(_) | Timeout | Close => reject,
    )]
    Disconnected,
    #[on(
        Accepted(id) => Connected { host, id },
        Timeout if *retries < ctx.max_retries => { *retries += 1; stay }
        Timeout => Failed,
        Connect { .. } => reject,
    )]
    Connecting { host: String, retries: u32 },
    #[on(Timeout => Disconnected, Connect { .. } | Accepted(_) => reject)]
    Connected { host: String, id: u64 },
    #[state(terminal)]
    Failed,
}

fn connecting(retries: u32) -> Connection {
    Connection::Connecting { host: "db".into(), retries }
}

#[test]
fn data_goes_from_events_and_states_into_the_next_state() {
    let (mut connection, mut limits) = (Connection::Disconnected, Limits { max_retries: 1 });
    connection.connect("db".into(), &mut limits).unwrap();
    assert_eq!(connection, connecting(0));
    connection.handle("accepted 7".parse().unwrap(), &mut limits).unwrap();
    assert_eq!(connection, Connection::Connected { host: "db".into(), id: 7 });
}

#[test]
fn the_first_matching_rule_wins_and_stay_keeps_changes() {
    let (mut connection, mut limits) = (connecting(0), Limits { max_retries: 1 });
    connection.timeout(&mut limits).unwrap();
    assert_eq!(connection, connecting(1));
    connection.timeout(&mut limits).unwrap();
    assert_eq!(connection, Connection::Failed);
}

#[test]
fn the_enums_rules_come_after_a_states_own_and_skip_terminal_states() {
    let mut limits = Limits { max_retries: 0 };
    let mut connection = connecting(0);
    connection.close(&mut limits).unwrap();
    assert_eq!(connection, Connection::Disconnected);
    assert!(connection.close(&mut limits).is_err());
    assert!(Connection::Failed.close(&mut limits).is_err());
}

#[test]
fn a_refused_event_comes_back_whole() {
    let host = String::from("other");
    let address = host.as_ptr();
    let mut connection = connecting(3);
    let rejected = connection.connect(host, &mut Limits { max_retries: 0 }).unwrap_err();
    assert_eq!(rejected.to_string(), r#"state Connecting refuses event Connect { host: "other" }"#);
    let Rejected { state: ConnectionKind::Connecting, event: ConnectionEvent::Connect { host } } =
        rejected
    else {
        panic!("{rejected:?}");
    };
    assert_eq!(host.as_ptr(), address);
    assert_eq!(connection, connecting(3));
}

#[test]
fn can_handle_is_false_exactly_when_handle_refuses() {
    for state in ["disconnected", "connecting db 0", "connecting db 9", "connected db 1", "failed"]
    {
        for event in ["connect db", "connect ''", "accepted 1", "timeout", "close"] {
            let (mut connection, event) =
                (state.parse::<Connection>().unwrap(), event.parse().unwrap());
            let mut limits = Limits { max_retries: 2 };
            let predicted = connection.can_handle(&event, &limits);
            assert_eq!(predicted, connection.handle(event, &mut limits).is_ok(), "{state}");
        }
    }
}

#[derive(Debug, PartialEq, StateMachine)]
#[events(#![derive(PartialEq)] Say(String), Pair(u8, u8), Pick(Option<u8>))]
enum Filter {
    #[on(
        Say(word) if word.starts_with('#') || word.len() > *longest => reject,
        Say(mut word) if word != *"" => { word.push('!'); Heard(word) }
        Say(ignored) => reject,
        Pair(n, _) | Pair(_, n) if n == 7 => stay,
        whole @ Pair(1..=3, _) => Heard(format!("{whole} {longest}")),
        Pair(..) => reject,
        Pick(Some(n)) => match n {
            0 => stay,
            1 => Self::Listening { longest: 1 },
            2 => unreachable!("two"),
            _ => if n % 2 == 0 { Filter::Heard("even".into()) } else { Heard("odd".into()) },
        },
        Pick(None) => { reject }
    )]
    Listening { longest: usize },
    #[state(terminal)]
    #[on(Say(more) if !_0.is_empty() => { _0.push_str(&more); stay })]
    Heard(String),
}

fn filter(event: FilterEvent) -> Result<Filter, FilterEvent> {
    let mut filter = Filter::Listening { longest: 4 };
    let predicted = filter.can_handle(&event);
    let result = filter.handle(event);
    assert_eq!(predicted, result.is_ok());
    result.map(|()| filter).map_err(|rejected| rejected.event)
}

#[test]
fn a_guarded_reject_sees_the_data_and_hands_it_back() {
    assert_eq!(filter(FilterEvent::Say("#no".into())), Err(FilterEvent::Say("#no".into())));
    assert_eq!(filter(FilterEvent::Say("lengthy".into())), Err(FilterEvent::Say("lengthy".into())));
    assert_eq!(filter(FilterEvent::Say(String::new())), Err(FilterEvent::Say(String::new())));
    assert_eq!(filter(FilterEvent::Say("yes".into())), Ok(Filter::Heard("yes!".into())));
}

#[test]
fn patterns_mean_what_they_mean_in_rust() {
    assert_eq!(filter(FilterEvent::Pair(0, 7)), Ok(Filter::Listening { longest: 4 }));
    assert_eq!(filter(FilterEvent::Pair(2, 0)), Ok(Filter::Heard("Pair 2 0 4".into())));
    assert_eq!(filter(FilterEvent::Pair(4, 0)), Err(FilterEvent::Pair(4, 0)));
    assert_eq!(filter(FilterEvent::Pick(None)), Err(FilterEvent::Pick(None)));
}

#[test]
fn each_branch_of_a_body_has_its_own_ending() {
    assert_eq!(filter(FilterEvent::Pick(Some(0))), Ok(Filter::Listening { longest: 4 }));
    assert_eq!(filter(FilterEvent::Pick(Some(1))), Ok(Filter::Listening { longest: 1 }));
    assert_eq!(filter(FilterEvent::Pick(Some(4))), Ok(Filter::Heard("even".into())));
    assert_eq!(filter(FilterEvent::Pick(Some(5))), Ok(Filter::Heard("odd".into())));
}

#[test]
fn a_terminal_state_accepts_only_what_its_stay_rules_do() {
    let mut heard = Filter::Heard("a".into());
    heard.say("b".into()).unwrap();
    assert_eq!(heard, Filter::Heard("ab".into()));
    assert!(heard.pair(7, 7).is_err());
    assert!(Filter::Heard(String::new()).say("b".into()).is_err());
}

#[test]
fn a_guard_runs_once_for_a_step_and_a_body_never_for_can_handle() {
    use std::cell::Cell;

    #[derive(StateMachine)]
    #[machine(context = (Cell<u8>, u8))]
    enum Counter {
        #[state(terminal)]
        #[on(Tick if { ctx.0.set(ctx.0.get() + 1); true } => { ctx.1 += 1; stay })]
        Only,
    }

    let mut counts = (Cell::new(0), 0);
    assert!(Counter::Only.can_handle(&CounterEvent::Tick, &counts));
    Counter::Only.tick(&mut counts).unwrap();
    assert_eq!((counts.0.get(), counts.1), (2, 1));
}

// Guards may bind from Rust 1.95 on, as in any `match`.
#[rustversion::since(1.95)]
#[test]
fn a_guard_can_bind() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Type(String))]
    enum Entry {
        #[on(Type(text) if let Ok(n) = text.parse::<u8>() && n > *least => Number(n), _ => reject)]
        Blank { least: u8 },
        #[state(terminal)]
        Number(u8),
    }

    let mut entry = Entry::Blank { least: 3 };
    assert!(!entry.can_handle(&EntryEvent::Type("2".into())));
    entry.r#type("5".into()).unwrap();
    assert_eq!(entry, Entry::Number(5));
}

#[test]
fn a_guard_may_look_at_self_whatever_the_other_rules_change() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Tank {
        #[on(Fill if self.is_nearly_full() && *litres > 0 => Full(*litres), Fill => { *litres += 1; stay })]
        Filling { litres: u8 },
        #[state(terminal, enter = assert!(self.is_full()))]
        Full(u8),
    }

    impl Tank {
        fn is_nearly_full(&self) -> bool {
            matches!(self, Self::Filling { litres: 2.. })
        }
    }

    let mut tank = Tank::Filling { litres: 1 };
    tank.fill().unwrap();
    tank.fill().unwrap();
    assert_eq!(tank, Tank::Full(2));
}
