//! `#[machine(explain)]` and `reject("reason")`.

mod event_types;
mod nesting;
mod rules;

use enumaton::Refusal;

fn names(events: impl Iterator<Item = &'static str>) -> String {
    events.collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn words(refusal: Option<Refusal>) -> String {
    refusal.expect("the event is accepted").to_string()
}
