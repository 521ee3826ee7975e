use enumaton::Text;

#[derive(Text)]
#[text(rename_all = "kebab-case")]
#[text(name = "point")]
#[text(alias = "p")]
#[text(other)]
#[text(default)]
#[text(strikt)]
struct Point {
    #[text("{x:02}")]
    x: u8,
}

fn main() {
    println!("{}", "1".parse::<Point>().unwrap().x);
}
