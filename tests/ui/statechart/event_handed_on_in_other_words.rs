use enumaton::StateMachine;

#[derive(StateMachine)]
#[on(Hang => Idle, _ => reject)]
enum Pump {
    #[on(Lift => Ready.and_then(Pulse))]
    Idle,
    #[on(Pulse => Flowing, Lift => stay.then(|| Hang))]
    Ready,
    #[on(Pulse => self.handle(PumpEvent::Hang), Lift => self.hang())]
    Flowing,
}

fn main() {}
