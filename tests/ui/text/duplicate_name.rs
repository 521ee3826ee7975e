use enumaton::Text;

#[derive(Text)]
#[text(rename_all = "lowercase")]
enum Unit {
    Mb,
    MB,
    #[text(alias = "k", alias = "k")]
    Kb,
    #[text(name = "kb")]
    Kilobyte,
}

fn main() {}
