//! The names of `names_ours` in strum.

#![no_std]
#![no_main]

use core::fmt::Write;

#[derive(strum::Display, strum::EnumString)]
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
