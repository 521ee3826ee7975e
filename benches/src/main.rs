//! Prints a table of ratios against the peers.
//!
//! ```text
//! cargo run --release --manifest-path benches/Cargo.toml [-- SECTION..]
//! ```

mod compiling;
mod dispatch;
mod fields;
mod guarded;
mod instructions;
mod names;
mod ports;
mod probe;
mod runner;
mod scaling;
mod scan;
mod size;
mod timing;
mod typed;

use std::process::ExitCode;

const SECTIONS: [(&str, fn()); 13] = [
    ("dispatch", dispatch::report),
    ("lto", dispatch::report_with_fat_lto),
    ("scan", scan::report),
    ("aligned", scan::short::report_aligned),
    ("guarded", guarded::report),
    ("typed", typed::report),
    ("runner", runner::report),
    ("ports", ports::report),
    ("names", names::report),
    ("fields", fields::report),
    ("scaling", scaling::report),
    ("size", size::report),
    ("compiling", compiling::report),
];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match arguments[..] {
        ["--dispatch", profile] => dispatch::report_as(profile),
        ["--short", build] => scan::short::report(build),
        ["--guarded", contender] => guarded::run_once(contender),
        ["--typed", contender] => typed::run_once(contender),
        _ if arguments.iter().all(|name| SECTIONS.iter().any(|section| section.0 == *name)) => {
            println!(
                "| Work | enumaton | Against | Theirs | Theirs ÷ ours |\n|---|--:|---|--:|--:|"
            );
            for (name, report) in SECTIONS {
                if arguments.is_empty() || arguments.contains(&name) {
                    report();
                }
            }
        }
        _ => {
            eprintln!("the sections are {}", SECTIONS.map(|section| section.0).join(", "));
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

/// Prints one line of the table.
fn row(work: &str, unit: &str, ours: f64, (peer, theirs): (&str, f64)) {
    let decimals = if ours >= 100.0 { 0 } else { 2 };
    let ratio = theirs / ours;
    println!(
        "| {work} | {ours:.decimals$} {unit} | {peer} | {theirs:.decimals$} {unit} | {ratio:.2} |"
    );
}
