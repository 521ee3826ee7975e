use enumaton::Text;

#[derive(Text)]
#[text("{host}")]
struct Address {
    host: String,
    port: u16,
}

fn main() {
    println!("{}", "a".parse::<Address>().unwrap());
}
