//! The machine of `step_ours` as a `match`.

#![no_std]
#![no_main]

use enumaton_firmware::{Input, drive};

#[derive(Clone, Copy)]
enum Motor {
    Idle,
    Running { left: u8 },
    Braking,
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut motor = Motor::Idle;
    drive(|input| {
        motor = match (motor, input) {
            (Motor::Idle, Input::Start(left)) => Motor::Running { left },
            (Motor::Running { left }, Input::Tick) if left > 0 => Motor::Running { left: left - 1 },
            (Motor::Running { .. }, Input::Tick | Input::Stop) => Motor::Braking,
            (Motor::Braking, Input::Tick) => Motor::Idle,
            _ => motor,
        };
        matches!(motor, Motor::Running { .. })
    })
}
