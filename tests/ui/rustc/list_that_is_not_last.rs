use enumaton::Text;

#[derive(Text)]
enum Command {
    Copy(Vec<String>, String),
}

fn main() {}
