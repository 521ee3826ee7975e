use std::io;

use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(context = Vec<u8>, error = io::Error, rejected = io::ErrorKind::InvalidInput.into())]
enum Quiz {
    #[on(Ask => {
        let Some(card) = ctx.pop() else { stay };
        Asking { card }
    })]
    Idle,
    #[on(Ask => Idle)]
    Asking { card: u8 },
}

fn main() {}
