use enumaton::Text;

#[derive(Text)]
enum Command {
    #[text(name = "show all")]
    ShowAll,
    #[text("show {0}all")]
    Show(Option<u8>),
    #[text("wait-{0}")]
    Wait(#[text(default = Some(5))] Option<u8>),
}

fn main() {}
