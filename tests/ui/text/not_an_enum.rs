use enumaton::Text;

#[derive(Text)]
union Point {
    x: u8,
}

fn main() {
    println!("{}", "Point".parse::<Point>().unwrap());
}
