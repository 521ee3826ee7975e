//! Printing and parsing four commands.

#![no_std]
#![no_main]

use core::fmt::Write;

use enumaton_firmware::by_hand::Command;

#[cortex_m_rt::entry]
fn main() -> ! {
    enumaton_firmware::answer_each(|line, console| match line.parse::<Command>() {
        Ok(value) => write!(console, "{value}"),
        Err(_) => console.write_str("?"),
    })
}
