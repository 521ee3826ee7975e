use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(context = Vec<u8>)]
enum Queue {
    #[on(Take if ctx.pop().is_some() => Ready, Take => reject)]
    Ready,
}

fn main() {}
