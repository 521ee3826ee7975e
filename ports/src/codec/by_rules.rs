use std::io;

use enumaton::StateMachine;
use tokio_util::bytes::{Buf, BytesMut};
use tokio_util::codec::Decoder;

use super::checked;

#[derive(Default, StateMachine)]
#[machine(context = BytesMut, output = BytesMut, error = io::Error)]
pub enum Codec {
    #[default]
    #[on(Read if ctx.len() < 2 => stay, Read => Body(checked(ctx.get_u16())?).then(Read))]
    Header,
    #[on(Read if ctx.len() < *_0 => stay, Read => (Header, ctx.split_to(*_0)))]
    Body(usize),
}

impl Decoder for Codec {
    type Item = BytesMut;
    type Error = io::Error;

    fn decode(&mut self, bytes: &mut BytesMut) -> io::Result<Option<BytesMut>> {
        self.read(bytes)
    }
}
