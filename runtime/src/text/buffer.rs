use core::fmt::{self, Write};

/// A string on the stack, which keeps as many whole characters as fit.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Buffer<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    len: u16,
    pub is_cut: bool,
}

impl<const CAPACITY: usize> Buffer<CAPACITY> {
    #[inline]
    pub const fn new() -> Self {
        Self { bytes: [0; CAPACITY], len: 0, is_cut: false }
    }

    #[inline]
    pub fn holding(text: &str) -> Self {
        let mut buffer = Self::new();
        buffer.push(text);
        buffer
    }

    #[inline]
    pub fn push(&mut self, text: &str) {
        if self.is_cut {
            return;
        }
        let free = &mut self.bytes[usize::from(self.len)..];
        let mut taken = text.len();
        if taken > free.len() {
            self.is_cut = true;
            taken = free.len();
            while !text.is_char_boundary(taken) {
                taken -= 1;
            }
        }
        free[..taken].copy_from_slice(&text.as_bytes()[..taken]);
        self.len += taken as u16;
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..usize::from(self.len)]).unwrap_or_default()
    }
}

/// Never fails, since a `Display` that meets an error may panic.
impl<const CAPACITY: usize> Write for Buffer<CAPACITY> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}
