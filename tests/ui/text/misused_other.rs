use enumaton::Text;

#[derive(Text)]
enum Method {
    #[text(other)]
    Unknown,
    #[text(other, alias = "x")]
    Custom(String),
}

fn main() {}
