//! The machine of `step_ours` in smlang.

#![no_std]
#![no_main]

use enumaton_firmware::{Input, drive};

smlang::statemachine! {
    transitions: {
        *Idle + Start(u8) / load = Running(u8),
        Running(u8) + Tick [has_time] / count_down = Running(u8),
        Running(u8) + Tick = Braking,
        Running(u8) + Stop = Braking,
        Braking + Tick = Idle,
    }
}

struct Motor;

impl StateMachineContext for Motor {
    fn load(&mut self, ticks: u8) -> Result<u8, ()> {
        Ok(ticks)
    }

    fn has_time(&self, left: &u8) -> Result<bool, ()> {
        Ok(*left > 0)
    }

    fn count_down(&mut self, left: &u8) -> Result<u8, ()> {
        Ok(*left - 1)
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut motor = StateMachine::new(Motor);
    drive(|input| {
        let _ = motor.process_event(match input {
            Input::Start(ticks) => Events::Start(ticks),
            Input::Tick => Events::Tick,
            Input::Stop => Events::Stop,
        });
        matches!(motor.state(), States::Running(_))
    })
}
