//! The machine of `timers_ours` as a loop, with no queue.

#![no_std]
#![no_main]

use core::time::Duration;

use enumaton_firmware::{Input, drive};

#[derive(Clone, Copy)]
enum Motor {
    Idle,
    Running { until: Duration },
    Braking { until: Duration },
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut motor, mut now) = (Motor::Idle, Duration::ZERO);
    drive(|input| {
        if let Input::Tick = input {
            now += Duration::from_secs(1);
        }
        let after = |seconds| now + Duration::from_secs(seconds);
        motor = match (motor, input) {
            (Motor::Idle, Input::Start(seconds)) => {
                Motor::Running { until: after(u64::from(seconds) + 1) }
            }
            (Motor::Running { .. }, Input::Stop) => Motor::Braking { until: after(2) },
            (Motor::Running { until }, _) if until <= now => Motor::Braking { until: after(2) },
            (Motor::Braking { until }, _) if until <= now => Motor::Idle,
            _ => motor,
        };
        matches!(motor, Motor::Running { .. })
    })
}
