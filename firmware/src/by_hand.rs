//! The commands of `derived`, with no quotes, other spellings or messages.

use core::fmt::{self, Display, Formatter};
use core::str::FromStr;

pub enum Command {
    Reset,
    Led(u8, u8),
    Move { x: i32, y: i32 },
    Sleep(u32),
}

impl Display for Command {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Reset => f.write_str("reset"),
            Self::Led(number, level) => write!(f, "led {number} {level}"),
            Self::Move { x, y } => write!(f, "move x={x} y={y}"),
            Self::Sleep(millis) => write!(f, "sleep {millis}"),
        }
    }
}

impl FromStr for Command {
    type Err = ();

    fn from_str(line: &str) -> Result<Self, ()> {
        let words = &mut line.split_ascii_whitespace();
        let command = match words.next() {
            Some("reset") => Self::Reset,
            Some("led") => Self::Led(value(words, "")?, value(words, "")?),
            Some("move") => Self::Move { x: value(words, "x=")?, y: value(words, "y=")? },
            Some("sleep") => Self::Sleep(value(words, "")?),
            _ => return Err(()),
        };
        words.next().map_or(Ok(command), |_| Err(()))
    }
}

fn value<'t, T: FromStr>(words: &mut impl Iterator<Item = &'t str>, key: &str) -> Result<T, ()> {
    words.next().and_then(|word| word.strip_prefix(key)?.parse().ok()).ok_or(())
}
