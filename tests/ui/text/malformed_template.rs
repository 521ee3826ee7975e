use enumaton::Text;

#[derive(Text)]
enum Shape {
    #[text("{0}{1}")]
    Adjacent(u8, u8),
    #[text("r={raduis}")]
    Misspelt { radius: u8 },
    #[text("w={0}")]
    Lossy(u8, u8),
    #[text("<{}>")]
    Unnumbered(u8),
    #[text("{0} by {0}")]
    Twice(u8),
    #[text("set {0")]
    Unclosed(u8),
    #[text("[{0:*>4}]")]
    Filled(u8),
    #[text("({0:p})")]
    Pointer(u8),
    #[text("key {0}")]
    Secret(#[text(skip)] u8),
}

#[derive(Text)]
#[text(strict)]
enum Wire {
    #[text("LEN {0:4}")]
    Padded(u8),
}

fn main() {}
