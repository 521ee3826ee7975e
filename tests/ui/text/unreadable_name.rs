use enumaton::Text;

#[derive(Text)]
enum Token {
    #[text(name = "")]
    Empty,
    #[text(name = " padded")]
    Padded,
    #[text(name = "two\nlines")]
    Lines,
    #[text(name = "\"quoted\"")]
    Quoted(String),
}

fn main() {}
