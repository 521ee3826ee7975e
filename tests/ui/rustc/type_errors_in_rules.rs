use enumaton::StateMachine;

#[derive(StateMachine)]
enum Retry {
    #[on(Fail if tries < 3 => Waiting { tries: "one" }, Fail => stay)]
    Waiting { tries: u8 },
}

fn main() {}
