use enumaton::Text;

#[derive(Text)]
struct Point;

fn main() {
    println!("{}", "Point".parse::<Point>().unwrap());
}
