//! Durations and separated lists, beside each sort of field that could take one of their words.

use std::time::Duration;

use enumaton::Text;

#[derive(Debug, PartialEq, Text)]
#[text(rename_all = "lowercase")]
pub enum Order {
    Wait(Duration),
    Remind(Duration, String),
    Snooze(Duration, Option<String>),
    Notes(Duration, Vec<String>),
    Backoff(Duration, Duration),
    Limit(Duration, Option<Duration>),
    Window(Duration, Duration, String),
    Laps(Vec<Duration>),
    Alarm {
        after: Duration,
        note: Option<String>,
    },
    Retry(#[text(separator = ",")] Vec<Duration>, String),
    Send(#[text(separator = ",")] Vec<String>, String),
    Invite(#[text(separator = ", ")] Vec<String>, Option<String>),
    Pipe(#[text(separator = " | ")] Vec<String>, String),
    Meet(#[text(separator = " and ")] Vec<String>, String),
    Tag(#[text(separator = ", ")] Vec<String>),
    Mail {
        #[text(separator = ",")]
        to: Vec<String>,
        note: Option<String>,
    },
    #[text("in {0} {1}")]
    In(Duration, String),
    #[text("every {0}, {1}")]
    Every(Duration, String),
    #[text("between {0} {1}")]
    Between(Duration, Duration),
    #[text("tell {0} {1}")]
    Tell(#[text(separator = ",")] Vec<String>, String),
    #[text("all [{0}] for {1}")]
    All(#[text(separator = ", ")] Vec<String>, Duration),
}

/// Each variant, with these values.
pub fn orders([a, b]: [Duration; 2], items: &[&str], note: Option<&str>) -> [Order; 21] {
    let list = || Vec::from_iter(items.iter().map(|item| item.to_string()));
    let (text, note) = (|| note.unwrap_or("now").to_owned(), || note.map(String::from));
    [
        Order::Wait(a),
        Order::Remind(a, text()),
        Order::Snooze(a, note()),
        Order::Notes(a, list()),
        Order::Backoff(a, b),
        Order::Limit(a, note().map(|_| b)),
        Order::Window(a, b, text()),
        Order::Laps(vec![a, b]),
        Order::Alarm { after: a, note: note() },
        Order::Retry(vec![a, b], text()),
        Order::Send(list(), text()),
        Order::Invite(list(), note()),
        Order::Pipe(list(), text()),
        Order::Meet(list(), text()),
        Order::Tag(list()),
        Order::Mail { to: list(), note: note() },
        Order::In(a, text()),
        Order::Every(a, text()),
        Order::Between(a, b),
        Order::Tell(list(), text()),
        Order::All(list(), b),
    ]
}
