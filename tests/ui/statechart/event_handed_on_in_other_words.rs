use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Lift, Pulse, Hang, Pay(u8))]
#[on(Hang => Idle, Pay(0) => self.pay(1), _ => reject)]
enum Pump {
    #[on(Lift => Ready.and_then(Pulse))]
    Idle,
    #[on(Pulse => Flowing, Lift => stay.then(|| Hang))]
    Ready,
    #[on(Pulse => self.handle(PumpEvent::Hang), Lift => self.hang())]
    Flowing,
}

fn main() {}
