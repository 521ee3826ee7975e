use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Coin(u32))]
enum Slot {
    #[on(Coin(_) => Open)]
    Open,
}

fn main() {
    assert!(Slot::Open.handle(SlotEvent::Coin(1)) == Ok(()));
}
