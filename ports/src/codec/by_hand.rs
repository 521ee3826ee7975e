use std::io;

use tokio_util::bytes::{Buf, BytesMut};
use tokio_util::codec::Decoder;

use super::checked;

#[derive(Default)]
pub enum Codec {
    #[default]
    Header,
    Body(usize),
}

impl Decoder for Codec {
    type Item = BytesMut;
    type Error = io::Error;

    fn decode(&mut self, bytes: &mut BytesMut) -> io::Result<Option<BytesMut>> {
        loop {
            match *self {
                Self::Header if bytes.len() < 2 => return Ok(None),
                Self::Header => *self = Self::Body(checked(bytes.get_u16())?),
                Self::Body(length) if bytes.len() < length => return Ok(None),
                Self::Body(length) => {
                    *self = Self::Header;
                    return Ok(Some(bytes.split_to(length)));
                }
            }
        }
    }
}
