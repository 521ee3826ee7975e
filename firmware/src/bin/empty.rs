//! What every other program's size is counted from.

#![no_std]
#![no_main]

use core::fmt::Write;

#[cortex_m_rt::entry]
fn main() -> ! {
    enumaton_firmware::answer_each(|line, console| console.write_str(line))
}
