//! Four commands with integer fields.

#[derive(enumaton::Text)]
#[text(rename_all = "lowercase")]
pub enum Command {
    Reset,
    Led(u8, u8),
    Move { x: i32, y: i32 },
    Sleep(u32),
}
