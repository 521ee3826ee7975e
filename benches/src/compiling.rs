//! Build times. Each machine has three rules in each state, over twenty events.

use crate::probe::{ENUMATON, PEERS, Probe};
use crate::row;
use crate::timing::interleave;

const EVENTS: usize = 20;
const AGAINST: &str = "statig with strum";

pub fn report() {
    let (ours, theirs) = (Probe::new("enumaton", ENUMATON), Probe::new("peers", PEERS));
    let build = |probe: &Probe, source: String| {
        probe.write("main.rs", &source);
        let _ = std::fs::remove_dir_all(probe.folder.join("target"));
        probe.cargo(&["build"]);
    };
    let [clean, their_clean] =
        interleave(5, [&|| build(&ours, derived(3)), &|| build(&theirs, with_peers(3))]);
    row("Clean build of a small program", "s", clean, (AGAINST, their_clean));

    let check = |probe: &Probe, source: String| {
        probe.write("main.rs", &source);
        probe.cargo(&["check"]);
    };
    check(&ours, derived(3));
    check(&theirs, with_peers(3));
    let [hundred, thousand, their_thousand, five_hundred, five_thousand] = interleave(
        9,
        [
            &|| check(&ours, derived(100)),
            &|| check(&ours, derived(1_000)),
            &|| check(&theirs, with_peers(1_000)),
            &|| check(&ours, derived(500)),
            &|| check(&ours, derived(5_000)),
        ],
    );
    row("`cargo check`, 1,000 states", "s", thousand, (AGAINST, their_thousand));
    row("`cargo check`, 100 states", "s", hundred, ("enumaton, 1,000 states", thousand));
    row("`cargo check`, 500 states", "s", five_hundred, ("enumaton, 5,000 states", five_thousand));
}

fn list(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

/// A state's rules, each written by `rule` from its event and its target.
fn rules(state: usize, states: usize, rule: fn(usize, usize) -> String) -> String {
    list(3, |index| rule((state + index * 7) % EVENTS, (state + 1 + index * index * 5) % states))
}

fn derived(states: usize) -> String {
    let variants = list(states, |state| {
        let rules = rules(state, states, |event, target| format!("E{event} => S{target}, "));
        format!("#[on({rules})] S{state},\n")
    });
    format!(
        "#[derive(enumaton::StateMachine)] #[on(_ => reject)] enum Machine {{ {variants} }}
        fn main() {{
            let mut machine: Machine = \"S0\".parse().unwrap();
            let _ = machine.handle(MachineEvent::E0);
            println!(\"{{machine}}\");
        }}"
    )
}

fn with_peers(states: usize) -> String {
    let handlers = list(states, |state| {
        let rules = rules(state, states, |event, target| {
            format!("Event::E{event} => Transition(State::s{target}()), ")
        });
        format!(
            "#[state] fn s{state}(event: &Event) -> Outcome<State> {{ match event {{ {rules} _ => Super }} }}\n"
        )
    });
    let events = list(EVENTS, |event| format!("E{event}, "));
    let names = list(states, |state| format!("S{state}, "));
    format!(
        "use statig::prelude::*;
        pub enum Event {{ {events} }}
        #[derive(strum::Display, strum::EnumString)] pub enum Name {{ {names} }}
        pub struct Machine;
        #[state_machine(initial = \"State::s0()\")] impl Machine {{ {handlers} }}
        fn main() {{
            Machine.state_machine().handle(&Event::E0);
            println!(\"{{}}\", \"S0\".parse::<Name>().unwrap());
        }}"
    )
}
