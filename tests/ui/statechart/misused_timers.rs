use std::time::Duration;

use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Dial, Beat, GiveUp)]
#[group(Busy = Dialing | Open, after(Duration::from_secs(60)) => GiveUp)]
#[on(_ => reject)]
enum Link {
    #[on(Dial => Dialing, GiveUp => stay)]
    Idle,
    #[state(every(5) => Dial)]
    #[on(Dial => Open)]
    Dialing,
    #[state(every(Duration::from_secs(1)) => Beat)]
    #[on(Dial => Idle)]
    Open,
}

fn main() {}
