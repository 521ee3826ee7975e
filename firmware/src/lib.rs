//! What the programs share: a console, and the input that the measured ones answer.

#![no_std]

pub mod by_hand;
pub mod derived;

use core::fmt::{self, Write};
use core::hint::black_box;

use cortex_m_semihosting::debug::{self, EXIT_FAILURE, EXIT_SUCCESS};
use cortex_m_semihosting::hio::{self, HostStream};
use panic_halt as _;

/// The host's standard output.
pub struct Console(HostStream);

impl Write for Console {
    #[inline(never)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write_all(text.as_bytes()).map_err(|()| fmt::Error)
    }
}

/// Runs the program, and ends the emulator with its result.
pub fn run(program: impl FnOnce(&mut Console) -> fmt::Result) -> ! {
    let result = hio::hstdout().map_err(|()| fmt::Error).and_then(|out| program(&mut Console(out)));
    loop {
        debug::exit(if result.is_ok() { EXIT_SUCCESS } else { EXIT_FAILURE });
    }
}

/// The last ones are mistakes, so that the stack is measured on those paths too.
const LINES: &[&str] = &[
    "Idle",
    "Cooling",
    "reset",
    "led 2 255",
    "move x=-3 y=40",
    "sleep 1500",
    "led 2 300",
    "move x=1 z=2",
    "sleep \"\\x41\"",
    "jump",
];

/// Writes a line for each of `LINES`, which the optimiser cannot see.
pub fn answer_each(mut answer: impl FnMut(&str, &mut Console) -> fmt::Result) -> ! {
    run(|console| {
        black_box(LINES).iter().try_for_each(|line| {
            answer(line, console)?;
            console.write_str("\n")
        })
    })
}

/// What the measured machines are told.
#[derive(Clone, Copy)]
pub enum Input {
    Start(u8),
    Tick,
    Stop,
}

/// Gives a machine an input for each byte, and writes whether it is running after that.
pub fn drive(mut step: impl FnMut(Input) -> bool) -> ! {
    answer_each(|line, console| {
        line.bytes().try_for_each(|byte| {
            let input = match byte % 4 {
                0 => Input::Start(byte % 3),
                1 => Input::Stop,
                _ => Input::Tick,
            };
            console.write_str(if step(black_box(input)) { "#" } else { "." })
        })
    })
}
