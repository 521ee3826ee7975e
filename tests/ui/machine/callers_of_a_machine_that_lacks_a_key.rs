use enumaton::StateMachine;

enum Input {
    Key(u8),
}

#[derive(StateMachine)]
enum Locker {
    #[on(Key(_) => { std::fs::read("pin")?; (Shut, 1) })]
    Shut,
}

#[derive(StateMachine)]
#[events(Offer)]
enum Update {
    #[on(Offer => Idle.then(Idle), End => Idle)]
    Idle,
}

#[derive(StateMachine)]
#[machine(generics(L), context = "Site<L>", on_transition = "log")]
enum Door {
    #[on(Open => Shut)]
    Shut,
}

fn main() -> std::io::Result<()> {
    let _: Option<u8> = Locker::Shut.handle(Input::Key(1))?;
    let _ = Update::Idle.handle(UpdateEvent::End);
    Ok(())
}
