//! The bytes of code and constants that stepping the TCP machine adds to a program.

use std::process::Command;

use crate::probe::{ENUMATON, Probe};
use crate::row;

pub fn report() {
    let probe = Probe::new("size", ENUMATON);
    let bytes = |machine: &str, step: &str| {
        let event = include_str!("dispatch/event.rs");
        let library = format!(
            "#![no_std]\n#![allow(dead_code)]\nmod event {{ {event} }}\nmod machine {{ {machine} }}\n\
             #[inline(never)]\npub fn step(state: &mut machine::Tcp, event: event::Event) -> bool {{\
             machine::{step}(state, event) }}"
        );
        probe.write("lib.rs", &library);
        probe.cargo(&["rustc", "--release", "--", "-Ccodegen-units=1", "--emit=obj=step.o"]);
        let sizes =
            Command::new("size").arg("-A").arg(probe.folder.join("step.o")).output().ok()?;
        let sizes = String::from_utf8(sizes.stdout).ok()?;
        let sections =
            sizes.lines().filter(|line| line.starts_with(".text") || line.starts_with(".rodata"));
        sections
            .map(|line| line.split_whitespace().nth(1)?.parse::<f64>().ok())
            .sum::<Option<f64>>()
    };
    let by_hand = include_str!("dispatch/by_hand.rs");
    // A library keeps the tables of a public machine's `scan`, which the step does not use.
    let derived = include_str!("dispatch/derived.rs").replace(", scan", "");
    let sizes = [(&*derived, "step"), (by_hand, "step_by_table"), (by_hand, "step_by_match")];
    match sizes.map(|(machine, step)| bytes(machine, step)) {
        [Some(ours), Some(table), Some(by_match)] => {
            row("TCP, code and constants", "B", ours, ("hand-written table", table));
            row("", "B", ours, ("hand-written `match`", by_match));
        }
        _ => eprintln!("measuring code needs `size` from binutils"),
    }
}
