//! `commands_ours`, with a template.

#![no_std]
#![no_main]

use core::fmt::Write;

#[derive(enumaton::Text)]
#[text(rename_all = "lowercase")]
enum Command {
    Reset,
    #[text("led {0} {1}")]
    Led(u8, u8),
    Move {
        x: i32,
        y: i32,
    },
    Sleep(u32),
}

#[cortex_m_rt::entry]
fn main() -> ! {
    enumaton_firmware::answer_each(|line, console| match line.parse::<Command>() {
        Ok(value) => write!(console, "{value}"),
        Err(_) => console.write_str("?"),
    })
}
