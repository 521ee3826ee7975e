//! The machines in `ports/`, by rules against by hand.

use std::convert::Infallible;
use std::hint::black_box;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};

use embedded_hal::digital::{ErrorType, InputPin};
use enumaton_ports::{button, chain, codec};
use tokio_util::bytes::{BufMut, BytesMut};
use tokio_util::codec::Decoder;

use crate::row;
use crate::timing::race;

const COUNT: usize = 200_000;

struct Level(bool);

impl ErrorType for Level {
    type Error = Infallible;
}

impl InputPin for Level {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.0)
    }
}

/// Is ready after that many polls, and gives the next one's count.
struct Countdown(u8, u8);

impl Future for Countdown {
    type Output = u8;

    fn poll(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<u8> {
        let Some(left) = self.0.checked_sub(1) else { return Poll::Ready(self.1) };
        self.0 = left;
        Poll::Pending
    }
}

macro_rules! work {
    ($version:ident) => {
        mod $version {
            use super::*;

            #[inline(never)]
            pub fn changes(levels: &[bool]) -> usize {
                let mut button = button::$version::Button::default();
                levels.iter().filter(|&&level| button.poll(&mut Level(level)) != Ok(None)).count()
            }

            #[inline(never)]
            pub fn payload(wire: &[u8]) -> usize {
                let (mut codec, mut bytes) =
                    (codec::$version::Codec::default(), BytesMut::from(wire));
                std::iter::from_fn(|| codec.decode(&mut bytes).unwrap())
                    .map(|frame| frame.len())
                    .sum()
            }

            #[inline(never)]
            pub fn polls(waits: &[(u8, u8)]) -> usize {
                let mut task = Context::from_waker(Waker::noop());
                let polls = waits.iter().map(|&(first, second)| {
                    let mut chain =
                        chain::$version::Chain::First(Countdown(first, second), |polls| {
                            Countdown(polls, 0)
                        });
                    (0..)
                        .take_while(|_| {
                            Pin::new(black_box(&mut chain)).poll(&mut task).is_pending()
                        })
                        .count()
                });
                polls.sum()
            }
        }
    };
}

work!(by_rules);
work!(by_hand);

fn compare<Input>(name: &str, input: &[Input], versions: [fn(&[Input]) -> usize; 2]) {
    let times = race(COUNT, [&|| versions[0](black_box(input)), &|| versions[1](black_box(input))]);
    row(name, "ns", times[0], ("hand-written `match`", times[1]));
}

pub fn report() {
    let (mut random, mut level, mut wire) = (fastrand::Rng::with_seed(1), false, Vec::new());
    let levels = Vec::from_iter((0..COUNT).map(|_| {
        level ^= random.u8(..6) == 0;
        level
    }));
    let waits = Vec::from_iter((0..COUNT).map(|_| (random.u8(..3), random.u8(..3))));
    for length in (0..COUNT).map(|_| random.u16(..16)) {
        wire.put_u16(length);
        wire.put_bytes(0, length.into());
    }
    compare("Port: a reading of a button", &levels, [by_rules::changes, by_hand::changes]);
    compare("Port: decoding a frame", &wire, [by_rules::payload, by_hand::payload]);
    compare("Port: polling a future to its end", &waits, [by_rules::polls, by_hand::polls]);
}
