//! What several test programs need, and the other crate that some of them need.

use std::cell::Cell;
use std::rc::Rc;

pub use enumaton as reexported;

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
