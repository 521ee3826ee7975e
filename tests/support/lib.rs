//! What several test programs need, and the other crate that some of them need.

#[cfg(doctest)]
mod manual;
mod random;
mod size;
pub mod typed;

use std::cell::Cell;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

pub use enumaton as reexported;
pub use random::Random;
pub use size::size;

/// Events from another crate, to which that crate may add.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub enum ForeignEvent {
    Open,
    Data(u8),
    Close,
}

/// Counts the drops of its payloads.
#[derive(Debug, Default)]
pub struct Drops(Rc<Cell<usize>>);

/// A value with no `Clone`, `Default`, `Debug`, `Display` or `FromStr`.
pub struct Payload {
    pub id: u32,
    drops: Rc<Cell<usize>>,
}

impl Drops {
    pub fn payload(&self, id: u32) -> Payload {
        Payload { id, drops: Rc::clone(&self.0) }
    }

    pub fn count(&self) -> usize {
        self.0.get()
    }
}

impl Drop for Payload {
    fn drop(&mut self) {
        self.drops.set(self.drops.get() + 1);
    }
}

/// Polls a future up to `polls` times, and drops it.
pub fn poll_times<T>(polls: usize, future: impl Future<Output = T>) -> Poll<T> {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..polls)
        .map(|_| future.as_mut().poll(&mut context))
        .find(Poll::is_ready)
        .unwrap_or(Poll::Pending)
}

/// Runs a future that waits for nothing but [`pause`].
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    match poll_times(10_000, future) {
        Poll::Ready(value) => value,
        Poll::Pending => panic!("the future never ends"),
    }
}

/// An await point that is pending once.
pub async fn pause() {
    let mut has_waited = false;
    std::future::poll_fn(|context| {
        context.waker().wake_by_ref();
        if std::mem::replace(&mut has_waited, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// Whether a type implements a trait, as a `bool`.
#[macro_export]
macro_rules! implements {
    ($ty:ty: $($bound:tt)+) => {{
        struct Probe<T>(::core::marker::PhantomData<T>);
        #[allow(dead_code)]
        trait Otherwise {
            const ANSWER: bool = false;
        }
        impl<T> Otherwise for Probe<T> {}
        #[allow(dead_code)]
        impl<T: $($bound)+> Probe<T> {
            const ANSWER: bool = true;
        }
        ::core::hint::black_box(Probe::<$ty>::ANSWER)
    }};
}
