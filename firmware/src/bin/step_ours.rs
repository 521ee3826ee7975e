//! A small machine with data.

#![no_std]
#![no_main]

use enumaton::StateMachine;
use enumaton_firmware::{Input, drive};

#[derive(StateMachine)]
#[events(Start(u8), Tick, Stop)]
#[on(_ => reject)]
enum Motor {
    #[on(Start(left) => Running { left })]
    Idle,
    #[on(Tick if *left > 0 => Running { left: *left - 1 }, Tick | Stop => Braking)]
    Running { left: u8 },
    #[on(Tick => Idle)]
    Braking,
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut motor = Motor::Idle;
    drive(|input| {
        let _ = motor.handle(match input {
            Input::Start(ticks) => MotorEvent::Start(ticks),
            Input::Tick => MotorEvent::Tick,
            Input::Stop => MotorEvent::Stop,
        });
        motor.is_running()
    })
}
