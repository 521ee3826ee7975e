use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(typestate(Clone))]
enum Lamp {
    #[on(Flip => On, Cut => Off)]
    Off,
    #[on(Flip => Off)]
    On,
}

fn main() {
    let _: LampOff = LampOff.flip().cut();
    let _ = LampOn.cut();
}
