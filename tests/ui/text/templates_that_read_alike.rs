use enumaton::Text;

#[derive(Text)]
enum Value {
    #[text("{0}")]
    Number(i64),
    #[text("{0}")]
    Word(String),
    Port,
    #[text("port {0}")]
    MaybePort(Option<u16>),
    Go(String),
    #[text("GO {0}")]
    GoFar(u8),
}

fn main() {}
