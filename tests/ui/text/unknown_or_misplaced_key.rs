use enumaton::Text;

#[derive(Text)]
#[text(rename_all = "kebab_case", strcit, alias = "c", "template")]
enum Command {
    #[text(rename = "q", skip)]
    Quit,
    #[text(name = "w", name = "x", alias = w)]
    Write(#[text(with = "hex", name = "text")] String),
}

fn main() {
    println!("{}", "quit".parse::<Command>().unwrap().variant_name());
}
