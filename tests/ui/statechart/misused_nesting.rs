use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(event = char, output = u8)]
enum Child {
    #[on(_ => Only)]
    Only,
}

#[derive(StateMachine)]
#[machine(event = char, output = u8)]
enum Parent {
    #[on(_ => One(Child::Only))]
    #[state(done = Both(Child::Only, Child::Only))]
    Idle,
    #[state(done = Idle)]
    One(#[nested] Child),
    #[on(_ => Idle)]
    Both(#[nested] Child, #[nested] Child),
}

fn main() {}
