#[text(rename_all = "lowercase")]
enum Command {
    Quit,
    Move { x: i32, y: Option<i32> },
    #[text("#{0:06x}")]
    Colour(u32),
}
