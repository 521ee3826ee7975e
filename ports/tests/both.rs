//! One suite, run against both versions of each machine.

use std::task::Poll;

use embedded_hal::digital::{ErrorKind, ErrorType, InputPin};

/// Reads `_` as low, `-` as high and anything else as a fault.
struct Script(std::str::Chars<'static>);

impl ErrorType for Script {
    type Error = ErrorKind;
}

impl InputPin for Script {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        self.is_low().map(|is_low| !is_low)
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.0
            .next()
            .filter(|level| "_-".contains(*level))
            .map(|level| level == '_')
            .ok_or(ErrorKind::Other)
    }
}

fn ready_after(mut polls: u32, value: u32) -> impl Future<Output = u32> + Unpin {
    std::future::poll_fn(move |_| match polls.checked_sub(1) {
        Some(left) => {
            polls = left;
            Poll::Pending
        }
        None => Poll::Ready(value),
    })
}

macro_rules! suite {
    ($version:ident) => {
        mod $version {
            use std::io::ErrorKind::InvalidData;
            use std::pin::Pin;
            use std::task::{Context, Poll, Waker};

            use enumaton_ports::button::Change::{Pressed, Released};
            use enumaton_ports::button::$version::Button;
            use enumaton_ports::chain::$version::Chain;
            use enumaton_ports::codec::$version::Codec;
            use enumaton_ports::order::$version::{Status, advance};
            use rusqlite::Connection;
            use tokio_util::bytes::BytesMut;
            use tokio_util::codec::Decoder;

            use super::{Script, ready_after};

            #[test]
            fn the_button_ignores_bounces_and_survives_a_fault() {
                let levels = "-_-__-__!_--_---";
                let (mut button, mut pin) = (Button::default(), Script(levels.chars()));
                let news = (0..levels.len())
                    .filter_map(|at| Some((at, button.poll(&mut pin).transpose()?.ok())));
                assert!(news.eq([(8, None), (9, Some(Pressed)), (15, Some(Released))]));
            }

            #[test]
            fn frames_come_out_whole_however_the_bytes_are_cut() {
                let wire = b"\0\x03one\0\0\0\x05three\xff\xff";
                for size in 1..=wire.len() {
                    let (mut codec, mut bytes, mut seen) =
                        (Codec::default(), BytesMut::new(), Vec::new());
                    for chunk in wire.chunks(size) {
                        bytes.extend_from_slice(chunk);
                        while let Some(frame) = codec.decode(&mut bytes).transpose() {
                            seen.push(frame.map_err(|error| error.kind()));
                        }
                    }
                    assert_eq!(
                        seen,
                        [Ok("one".into()), Ok("".into()), Ok("three".into()), Err(InvalidData)]
                    );
                }
            }

            #[test]
            fn the_chain_polls_its_second_future_at_once() {
                for (first, second) in [(0, 0), (2, 0), (0, 3), (1, 1)] {
                    let mut chain =
                        Chain::First(ready_after(first, second), |polls| ready_after(polls, 7));
                    let mut poll =
                        || Pin::new(&mut chain).poll(&mut Context::from_waker(Waker::noop()));
                    assert!((0..first + second).all(|_| poll().is_pending()));
                    assert!(poll() == Poll::Ready(7) && matches!(chain, Chain::Done));
                }
            }

            #[test]
            fn of_shipping_and_cancelling_at_once_only_one_wins() {
                let file =
                    format!("{}/{}.sqlite", env!("CARGO_TARGET_TMPDIR"), stringify!($version));
                let open = || {
                    let database = Connection::open(&file).unwrap();
                    database.pragma_update(None, "synchronous", "off").unwrap();
                    database
                };
                let (database, orders) = (open(), 0..50);
                database
                    .execute_batch("DROP TABLE IF EXISTS orders; CREATE TABLE orders (id, status)")
                    .unwrap();
                for id in orders.clone() {
                    database.execute("INSERT INTO orders VALUES (?, 'Pending')", [id]).unwrap();
                    let steps = [Status::Shipped, Status::Pending, Status::Paid, Status::Paid];
                    assert_eq!(
                        steps.map(|next| advance(&database, id, next).unwrap()),
                        [false, false, true, false]
                    );
                }
                let [shipped, cancelled] = std::thread::scope(|scope| {
                    let race = |next| {
                        let (database, orders) = (open(), orders.clone());
                        scope.spawn(move || {
                            Vec::from_iter(orders.map(|id| advance(&database, id, next).unwrap()))
                        })
                    };
                    [Status::Shipped, Status::Cancelled]
                        .map(race)
                        .map(|thread| thread.join().unwrap())
                });
                assert!(
                    shipped.iter().zip(cancelled).all(|(shipped, cancelled)| *shipped != cancelled)
                );
            }
        }
    };
}

suite!(by_hand);
suite!(by_rules);
