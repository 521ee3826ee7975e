use enumaton::StateMachine;

macro_rules! todo {
    () => {
        println!("later")
    };
}

#[derive(StateMachine)]
#[events(Push(bool))]
enum Door {
    #[on(Push(is_allowed) => if is_allowed { Open } else { todo!() })]
    Shut,
    #[state(terminal)]
    Open,
}

fn main() {}
