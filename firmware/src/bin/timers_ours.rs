//! A `Runner` with two timers.

#![no_std]
#![no_main]

use core::time::Duration;

use enumaton::{Runner, StateMachine};
use enumaton_firmware::{Input, drive};

#[derive(StateMachine)]
#[events(Start(u8), Stop)]
#[on(_ => reject)]
enum Motor {
    #[on(Start(seconds) => Running { seconds })]
    Idle,
    #[on(Stop => Braking, after(Duration::from_secs(u64::from(*seconds) + 1)) => Braking)]
    Running { seconds: u8 },
    #[on(after(Duration::from_secs(2)) => Idle)]
    Braking,
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut runner, mut now) = (Runner::new(Motor::Idle).with_capacity::<4>(), Duration::ZERO);
    drive(|input| {
        match input {
            Input::Start(seconds) => _ = runner.push(MotorEvent::Start(seconds)),
            Input::Stop => _ = runner.push(MotorEvent::Stop),
            Input::Tick => now += Duration::from_secs(1),
        }
        while runner.step(now, &mut ()).is_some() {}
        runner.machine().is_running()
    })
}
