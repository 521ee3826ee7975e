use embedded_hal::digital::InputPin;
use enumaton::StateMachine;

use super::Change::{self, Pressed, Released};
use super::STEADY;

#[derive(Default, StateMachine)]
#[machine(generics(P: InputPin), context = P, output = Change, error = P::Error)]
pub enum Button {
    #[default]
    #[on(Poll => if ctx.is_low()? { Falling(1) } else { stay })]
    Up,
    #[on(Poll => if !ctx.is_low()? { Up } else if *_0 + 1 < STEADY { Falling(*_0 + 1) } else { (Down, Pressed) })]
    Falling(u8),
    #[on(Poll => if ctx.is_low()? { stay } else { Rising(1) })]
    Down,
    #[on(Poll => if ctx.is_low()? { Down } else if *_0 + 1 < STEADY { Rising(*_0 + 1) } else { (Up, Released) })]
    Rising(u8),
}
