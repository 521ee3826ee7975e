use embedded_hal::digital::InputPin;

use super::{Change, STEADY};

#[derive(Default)]
pub enum Button {
    #[default]
    Up,
    Falling(u8),
    Down,
    Rising(u8),
}

impl Button {
    pub fn poll<P: InputPin>(&mut self, pin: &mut P) -> Result<Option<Change>, P::Error> {
        let (next, change) = match (&*self, pin.is_low()?) {
            (Self::Up, true) => (Self::Falling(1), None),
            (Self::Falling(seen), true) if seen + 1 < STEADY => (Self::Falling(seen + 1), None),
            (Self::Falling(_), true) => (Self::Down, Some(Change::Pressed)),
            (Self::Up | Self::Falling(_), false) => (Self::Up, None),
            (Self::Down, false) => (Self::Rising(1), None),
            (Self::Rising(seen), false) if seen + 1 < STEADY => (Self::Rising(seen + 1), None),
            (Self::Rising(_), false) => (Self::Up, Some(Change::Released)),
            (Self::Down | Self::Rising(_), true) => (Self::Down, None),
        };
        *self = next;
        Ok(change)
    }
}
