use enumaton::Text;

struct Socket;

#[derive(Text)]
enum Command {
    Attach(Socket),
    Hide(#[text(skip)] Socket),
    #[text("scale {0:x}")]
    Scale(f32),
}

fn main() {}
