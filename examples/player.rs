//! A music player: groups, a nested machine, and pause and resume as history.
//!
//! ```text
//! cargo run -p enumaton-examples --example player
//! cargo run -p enumaton-examples --example player -- power play tick pause play tick tick
//! ```

mod common;

use std::process::ExitCode;

use enumaton::StateMachine;

#[derive(Debug, StateMachine)]
#[group(
    On = Stopped | Loaded,
    on(Power => Off),
    enter = println!("  display on"),
    exit = println!("  display off"),
)]
#[group(
    Loaded = Playing | Paused,
    on(Stop => Stopped),
    enter = println!("  disc spins up"),
    exit = println!("  disc spins down"),
)]
#[events(Power, Play, Pause, Stop, Tick)]
#[on(_ => reject)]
enum Player {
    #[on(Power => Stopped)]
    Off,

    #[on(Play => Playing(Song::Intro))]
    Stopped,

    #[state(done = Stopped, enter = println!("  sound on"), exit = println!("  sound off"))]
    #[on(Pause => Paused(_0))]
    Playing(#[nested] Song),

    // Not nested here, so the song hears nothing and keeps its place.
    #[on(Play => Playing(_0))]
    Paused(Song),
}

#[derive(Debug, StateMachine)]
#[machine(event = PlayerEvent)]
#[on(_ => reject)]
enum Song {
    #[on(Tick => Verse(1))]
    Intro,

    #[state(enter = println!("  lyrics of verse {_0}"))]
    #[on(Tick if *_0 < VERSES => Verse(*_0 + 1), Tick => Over)]
    Verse(u8),

    #[state(terminal)]
    Over,
}

const VERSES: u8 = 2;
const DEMO: &str = "power play tick pause tick play tick tick power";

fn main() -> ExitCode {
    if common::printed_diagram::<Player>() {
        return ExitCode::SUCCESS;
    }
    let mut words: Vec<String> = std::env::args().skip(1).collect();
    if words.is_empty() {
        words.extend(DEMO.split(' ').map(String::from));
    }
    let mut player = Player::Off;
    for word in words {
        let event = match word.parse() {
            Ok(event) => event,
            Err(error) => {
                eprintln!("error: {error}");
                return ExitCode::FAILURE;
            }
        };
        println!("> {event}");
        match player.handle(event) {
            Ok(()) => println!("  [{player}]"),
            Err(rejected) => println!("  ignored while {}", rejected.state),
        }
    }
    ExitCode::SUCCESS
}
