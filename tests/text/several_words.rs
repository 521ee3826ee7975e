//! A duration or a list that is typed as several words, before another field.

use std::time::Duration;

use enumaton::Text;

use crate::orders::Order;
use crate::{prints, reads, refusal};

fn minutes(count: u64) -> Duration {
    Duration::from_secs(count * 60)
}

fn list(items: &[&str]) -> Vec<String> {
    items.iter().map(|item| item.to_string()).collect()
}

#[test]
fn a_value_that_may_go_on_is_refused() {
    assert_eq!(
        refusal::<Order>("backoff 1m 30s 5m"),
        "invalid value `1m` for field `0` of `backoff`: it may go on in the next word; quote each value",
    );
    for text in [
        "remind 1h 30m call mum",
        "remind 1h 30 minutes call",
        "remind 1H 30M call",
        "remind 1h and 30m call",
        "remind 0 s call",
        "snooze 1hour 30min",
        "limit 1h 30min",
        "laps 1h 30min",
        "laps 2m 20s 7sec",
        "every 1hr, 45min,now",
        "alarm 1h 30m",
        "window 1h 30m 5s call",
        "retry 5s,1h 30m call",
        "in 1hour 30min call",
        "every 1 hour, 30 minutes, call",
        "between 1m 30s 5m",
        "send ann ,bo hello",
        "send 'ann lee' , bo hello",
        "invite ann,bo ,cy",
        "mail ann ,bo",
        "pipe a | b hello",
        "pipe a| b hello",
        "meet ann AND bo today",
    ] {
        assert!(refusal::<Order>(text).contains("may go on in the next word"), "{text}");
    }
}

#[test]
fn a_separator_beside_no_item_is_refused() {
    #[derive(Debug, PartialEq, Text)]
    struct Names(#[text(separator = ",")] Vec<String>);

    #[derive(Debug, PartialEq, Text)]
    enum Nested {
        Send(Names, String),
        Two(#[text(separator = ",")] Vec<String>, #[text(separator = ",", default)] Vec<String>),
    }

    let texts = [
        "send ann, bo hello",
        "invite ann, bo",
        "mail to=ann, note=hi",
        "tell a, b c",
        "tag a,",
        "tag 'a,'",
    ];
    let nested = ["send ann, bo hello", "two ann ,bo"].map(refusal::<Nested>);
    for message in texts.map(refusal::<Order>).into_iter().chain(nested) {
        assert!(message.contains("an item is missing; add it"), "{message}");
    }
}

#[test]
fn what_has_one_reading_is_read() {
    reads(Order::Remind(minutes(90), "call mum".into()), &["remind '1h 30m' call mum"]);
    reads(
        Order::Remind(minutes(60), "30m walk".into()),
        &["remind 1h '30m walk'", "remind '1h' 30m walk"],
    );
    reads(Order::Remind(minutes(60), "30 lengths".into()), &["remind 1h 30 lengths"]);
    reads(Order::Backoff(minutes(5), minutes(90)), &["backoff 5m 1h 30m"]);
    reads(Order::Backoff(minutes(60), minutes(30)), &["backoff 1hour 30 minutes"]);
    reads(Order::Window(minutes(60), minutes(30), "call mum".into()), &["window 1h 30m call mum"]);
    reads(Order::Send(list(&["ann", "bo"]), "hi there".into()), &["send 'ann, bo' hi there"]);
    reads(Order::Meet(list(&["ann"]), "android talk".into()), &["meet ann android talk"]);
}

#[test]
fn what_is_printed_is_never_in_doubt() {
    prints(Order::Remind(minutes(60), "30m".into()), "remind 1h 30m");
    prints(Order::Limit(minutes(60), Some(minutes(30))), "limit 1h 30m");
    prints(Order::In(minutes(60), "30m call mum".into()), "in 1h 30m call mum");
    prints(Order::Invite(list(&["ann"]), Some(",bo".into())), "invite ann ,bo");
    prints(Order::Pipe(list(&["a|b"]), "x".into()), "pipe a|b x");
}

#[test]
fn a_separators_spaces_may_be_left_out() {
    reads(Order::Tag(list(&["a", "b"])), &["tag a,b", "tag a ,b", "tag 'a,b'", "tag a,'b'"]);
    reads(Order::Pipe(list(&["a", "b"]), "x".into()), &["pipe 'a| b' x", "pipe 'a |b' x"]);
    reads(Order::Meet(list(&["a", "b"]), "x".into()), &["meet 'a AND b' x"]);
    reads(Order::Meet(list(&["sand bar", "b"]), "x".into()), &["meet 'sand bar and b' x"]);
    reads(Order::Pipe(list(&["a|b c", "d"]), "x".into()), &["pipe 'a|b c | d' x"]);
}
