//! A traffic light whose phases carry their seconds. It goes once round from a starting phase.
//!
//! ```text
//! cargo run --example traffic_light -- "green 45"
//! cargo run --example traffic_light -- yellow --live
//! ```

mod common;

use std::process::ExitCode;
use std::time::Duration;

use enumaton::StateMachine;

#[derive(Debug, Clone, Copy, PartialEq, StateMachine)]
enum Light {
    #[state(after(Duration::from_secs(*_0)) => Elapsed)]
    #[on(Elapsed => Green(GREEN))]
    Red(#[text(default = RED)] u64),

    #[state(after(Duration::from_secs(*_0)) => Elapsed)]
    #[on(Elapsed => Yellow(YELLOW))]
    Green(#[text(default = GREEN)] u64),

    #[state(after(Duration::from_secs(*_0)) => Elapsed)]
    #[on(Elapsed => Red(RED))]
    Yellow(#[text(default = YELLOW)] u64),
}

const RED: u64 = 30;
const GREEN: u64 = 20;
const YELLOW: u64 = 3;

fn main() -> ExitCode {
    if common::printed_diagram::<Light>() {
        return ExitCode::SUCCESS;
    }
    let (flags, words): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|argument| argument == "--live");
    let is_live = !flags.is_empty();
    let start = if words.is_empty() { Ok(Light::Red(RED)) } else { words.join(" ").parse() };
    match start {
        Ok(light) => {
            go_round(light, is_live);
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn go_round(mut light: Light, is_live: bool) {
    let first = light.kind();
    let mut clock = Duration::ZERO;
    println!("{:>4} s  {light}", clock.as_secs());
    while let Some((wait, event)) = light.scheduled_event() {
        if is_live {
            std::thread::sleep(wait);
        }
        clock = clock.saturating_add(wait);
        light.handle(event).expect("a timer whose event is refused does not compile");
        println!("{:>4} s  {light}", clock.as_secs());
        if light.kind() == first {
            break;
        }
    }
}
