//! Finds the enums that hold each other. Bounds that form a cycle overflow rustc's solver, so
//! such a field's bound is left out.
//!
//! Each enum lists those that its fields lead to, one step further in each constant. A field closes
//! a cycle if its own enum is in the last list of its type:
//!
//! ```text
//! impl Holder for Outer {
//!     const WITHIN_0: Reach = Reach::of(__ID, &[]);
//!     const WITHIN_1: Reach = Reach::of(__ID, &[<FieldType<Box<Inner>>>::WITHIN_0]);
//!     ..
//! }
//! const __ANSWER0: bool = <FieldType<Box<Inner>>>::WITHIN_4.prints(__ID);
//! ```

/// An enum whose `Display` or `FromStr` has bounds on its fields. `WITHIN_n` is what those lead to
/// in at most `n` steps. Constants cannot refer to each other in a cycle, so there is a last one.
pub trait Holder {
    const ID: u64;
    const IS_POINTER: bool = false;
    const WITHIN_0: Reach;
    const WITHIN_1: Reach;
    const WITHIN_2: Reach;
    const WITHIN_3: Reach;
    const WITHIN_4: Reach;
}

/// A pointer prints as what it points to, and does not read. A field that is read through one
/// lists what it points to as well.
macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<T: Holder> Holder for $pointer {
            const ID: u64 = T::ID;
            const IS_POINTER: bool = true;
            const WITHIN_0: Reach = T::WITHIN_0.only(true, false);
            const WITHIN_1: Reach = T::WITHIN_1.only(true, false);
            const WITHIN_2: Reach = T::WITHIN_2.only(true, false);
            const WITHIN_3: Reach = T::WITHIN_3.only(true, false);
            const WITHIN_4: Reach = T::WITHIN_4.only(true, false);
        }
    )*};
}

pointers!(&T, &mut T);
#[cfg(feature = "alloc")]
pointers!(alloc::boxed::Box<T>, alloc::rc::Rc<T>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!(alloc::sync::Arc<T>);

/// The enums that printing and reading come to.
#[derive(Debug, Clone, Copy)]
pub struct Reach {
    printing: Ids,
    reading: Ids,
}

impl Reach {
    pub const NONE: Self = Self { printing: Ids::NONE, reading: Ids::NONE };

    /// FNV-1a of where the enum is declared.
    pub const fn id(module: &str, line: u32, name: &str) -> u64 {
        const fn mix(mut hash: u64, mut bytes: &[u8]) -> u64 {
            while let [byte, rest @ ..] = bytes {
                (hash, bytes) = ((hash ^ *byte as u64).wrapping_mul(0x100_0000_01b3), rest);
            }
            hash
        }
        let hash = mix(0xcbf2_9ce4_8422_2325, module.as_bytes());
        mix(mix(hash, &line.to_le_bytes()), name.as_bytes())
    }

    pub const fn of(id: u64, mut fields: &[Self]) -> Self {
        let mut all = Self::NONE;
        all.printing.insert(id);
        all.reading.insert(id);
        while let [field, rest @ ..] = fields {
            all.printing.extend(&field.printing);
            all.reading.extend(&field.reading);
            fields = rest;
        }
        all
    }

    pub const fn only(self, prints: bool, reads: bool) -> Self {
        Self {
            printing: if prints { self.printing } else { Ids::NONE },
            reading: if reads { self.reading } else { Ids::NONE },
        }
    }

    pub const fn prints(&self, id: u64) -> bool {
        self.printing.contains(id)
    }

    pub const fn reads(&self, id: u64) -> bool {
        self.reading.contains(id)
    }
}

/// Keeps as many as fit. A cycle that is missed is left for rustc to report.
#[derive(Debug, Clone, Copy)]
struct Ids {
    ids: [u64; 64],
    len: usize,
}

impl Ids {
    const NONE: Self = Self { ids: [0; 64], len: 0 };

    const fn contains(&self, id: u64) -> bool {
        let mut at = 0;
        while at < self.len && self.ids[at] != id {
            at += 1;
        }
        at < self.len
    }

    const fn insert(&mut self, id: u64) {
        if self.len < self.ids.len() && !self.contains(id) {
            self.ids[self.len] = id;
            self.len += 1;
        }
    }

    const fn extend(&mut self, others: &Self) {
        let mut at = 0;
        while at < others.len {
            self.insert(others.ids[at]);
            at += 1;
        }
    }
}
