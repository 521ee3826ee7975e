use enumaton::StateMachine;

#[derive(StateMachine)]
enum Tank {
    #[on(Open => Filling { litres: 0 })]
    Empty,
    #[state(then if *litres > 9 => Full)]
    Filling { litres: u8 },
    #[state(terminal)]
    Full,
}

fn main() {}
