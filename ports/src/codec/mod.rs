//! tokio-util's `Decoder` for frames that start with their length in two bytes.

pub mod by_hand;
pub mod by_rules;

use std::io;

fn checked(length: u16) -> io::Result<usize> {
    if length > 4096 { Err(io::ErrorKind::InvalidData.into()) } else { Ok(length.into()) }
}
