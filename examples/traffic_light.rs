//! A traffic light whose phases carry their seconds. It goes once round from a starting phase, on the
//! clock. With `--fast` a second lasts a hundredth.
//!
//! ```text
//! cargo run -p enumaton-examples --example traffic_light -- "green 45"
//! cargo run -p enumaton-examples --example traffic_light -- yellow --fast
//! ```

mod common;

use std::process::ExitCode;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use enumaton::{Runner, StateMachine};

#[derive(Debug, Clone, Copy, PartialEq, StateMachine)]
#[machine(context = Pace)]
enum Light {
    #[on(after(ctx.second * *_0) => Green(GREEN))]
    Red(#[text(default = RED)] u32),

    #[on(after(ctx.second * *_0) => Yellow(YELLOW))]
    Green(#[text(default = GREEN)] u32),

    #[on(after(ctx.second * *_0) => Red(RED))]
    Yellow(#[text(default = YELLOW)] u32),
}

const RED: u32 = 30;
const GREEN: u32 = 20;
const YELLOW: u32 = 3;

struct Pace {
    second: Duration,
}

fn main() -> ExitCode {
    if common::printed_diagram::<Light>() {
        return ExitCode::SUCCESS;
    }
    let (flags, words): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|argument| argument == "--fast");
    let second = Duration::from_millis(if flags.is_empty() { 1000 } else { 10 });
    let start = if words.is_empty() { Ok(Light::Red(RED)) } else { words.join(" ").parse() };
    match start {
        Ok(light) => {
            go_round(light, Pace { second });
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn go_round(first: Light, mut pace: Pace) {
    // A button's thread would send its events here. This light has only its timers.
    let (_sender, events) = mpsc::channel();
    let mut runner = Runner::new(first);
    let start = Instant::now();
    println!("   0 s  {first}");
    while runner.wait(&events, &mut pace).is_some() {
        let light = runner.machine();
        println!("{:>4} s  {light}", start.elapsed().as_millis() / pace.second.as_millis());
        if light.kind() == first.kind() {
            break;
        }
    }
}
