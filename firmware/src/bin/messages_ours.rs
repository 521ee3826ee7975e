//! `commands_ours`, with the messages of its errors.

#![no_std]
#![no_main]

use core::fmt::Write;

use enumaton_firmware::derived::Command;

#[cortex_m_rt::entry]
fn main() -> ! {
    enumaton_firmware::answer_each(|line, console| match line.parse::<Command>() {
        Ok(value) => write!(console, "{value}"),
        Err(error) => write!(console, "{error}"),
    })
}
