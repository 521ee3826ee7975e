//! The machine of `step_ours` in statig.

#![no_std]
#![no_main]

use enumaton_firmware::{Input, drive};
use statig::prelude::*;

struct Motor;

#[state_machine(initial = "State::idle()")]
impl Motor {
    #[state]
    fn idle(event: &Input) -> Outcome<State> {
        match event {
            Input::Start(left) => Transition(State::running(*left)),
            _ => Handled,
        }
    }

    #[state]
    fn running(left: &mut u8, event: &Input) -> Outcome<State> {
        match event {
            Input::Tick if *left > 0 => Transition(State::running(*left - 1)),
            Input::Tick | Input::Stop => Transition(State::braking()),
            Input::Start(_) => Handled,
        }
    }

    #[state]
    fn braking(event: &Input) -> Outcome<State> {
        match event {
            Input::Tick => Transition(State::idle()),
            _ => Handled,
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut motor = Motor.uninitialized_state_machine().init();
    drive(|input| {
        motor.handle(&input);
        matches!(motor.state(), State::Running { .. })
    })
}
