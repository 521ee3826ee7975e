use enumaton::StateMachine;

macro_rules! bind {
    ($name:ident = $value:expr) => {
        let $name = $value;
    };
}

#[derive(StateMachine)]
enum Counter {
    #[on(Tick => { bind!(n = *n + 1); At { n } })]
    At { n: u32 },
}

fn main() {}
