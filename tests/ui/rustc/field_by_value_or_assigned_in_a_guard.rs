use enumaton::StateMachine;

fn send(_: String) {}

#[derive(StateMachine)]
enum Reference {
    #[on(Send => { send(text); Open { text: String::new() } })]
    Open { text: String },
}

#[derive(StateMachine)]
enum Moved {
    #[on(Send => { send(*text); Open { text: String::new() } })]
    Open { text: String },
}

#[derive(StateMachine)]
enum Assigned {
    #[on(Send if { *tries += 1; true } => Open { tries }, Send => reject)]
    Open { tries: u8 },
}

fn main() {}
