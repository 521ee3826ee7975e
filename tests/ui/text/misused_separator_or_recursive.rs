use enumaton::Text;

#[derive(Text)]
enum Command {
    One(#[text(separator = ",")] String),
    Maybe(#[text(separator = ",")] Option<Vec<u8>>),
    Empty(#[text(separator = "")] Vec<u8>),
    Quote(#[text(separator = "'")] Vec<u8>),
    Letter(#[text(separator = ',')] Vec<u8>),
    Skipped(#[text(separator = ",", skip)] Vec<u8>),
    Custom(#[text(separator = ",", with = hex)] Vec<u8>),
    Hidden(#[text(recursive, skip)] Vec<Self>),
}

fn main() {}
