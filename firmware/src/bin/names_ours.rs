//! Printing and parsing a few names.

#![no_std]
#![no_main]

use core::fmt::Write;

#[derive(enumaton::Text)]
enum Mode {
    Idle,
    Heating,
    Cooling,
    Fault,
}

#[cortex_m_rt::entry]
fn main() -> ! {
    enumaton_firmware::answer_each(|line, console| match line.parse::<Mode>() {
        Ok(value) => write!(console, "{value}"),
        Err(_) => console.write_str("?"),
    })
}
