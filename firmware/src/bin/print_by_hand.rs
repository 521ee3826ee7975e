//! Printing four commands.

#![no_std]
#![no_main]

use core::fmt::Write;

use enumaton_firmware::by_hand::Command;

#[cortex_m_rt::entry]
fn main() -> ! {
    enumaton_firmware::answer_each(|line, console| {
        let number = line.len() as u8;
        let command = match number % 4 {
            0 => Command::Reset,
            1 => Command::Led(number, 255),
            2 => Command::Move { x: -3, y: number.into() },
            _ => Command::Sleep(number.into()),
        };
        write!(console, "{}", core::hint::black_box(command))
    })
}
