use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(output = u8, error = Box<dyn std::error::Error>)]
#[on(_ => reject)]
enum Job {
    #[on(Start => Stays)]
    Ready,
    #[state(then if true => stay, then => Refuses)]
    Stays,
    #[state(then if true => reject, then => Gives)]
    Refuses,
    #[state(then => (Fails, 1))]
    Gives,
    #[state(then => { "1".parse::<u8>()?; Twice })]
    Fails,
    #[state(then => Misspelt, then if true => Ready)]
    Twice,
    #[state(then = Ready)]
    Misspelt,
}

fn main() {}
