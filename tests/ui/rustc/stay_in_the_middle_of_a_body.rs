use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(context = Vec<u8>)]
enum Quiz {
    #[on(Ask => {
        let card = match ctx.pop() {
            Some(card) => card,
            None => stay,
        };
        Asking { card }
    })]
    Idle,
    #[on(Ask => Idle)]
    Asking { card: u8 },
}

fn main() {}
