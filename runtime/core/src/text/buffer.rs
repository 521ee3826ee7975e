use core::fmt::{self, Write};

/// A string on the stack, which keeps as many whole characters as fit.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Buffer<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    len: u16,
    pub is_cut: bool,
}

impl<const CAPACITY: usize> Buffer<CAPACITY> {
    #[inline]
    pub const fn new() -> Self {
        Self { bytes: [0; CAPACITY], len: 0, is_cut: false }
    }

    /// Cannot panic, so that the copy is optimised away if nobody looks at it.
    #[inline]
    pub fn holding(text: &str) -> Self {
        let mut bytes = [0; CAPACITY];
        let len = text.len().min(CAPACITY);
        bytes[..len].copy_from_slice(&text.as_bytes()[..len]);
        Self { bytes, len: len as u16, is_cut: len < text.len() }
    }

    #[inline(never)]
    pub fn push(&mut self, text: &str) {
        let free = &mut self.bytes[usize::from(self.len)..];
        let taken = text.len().min(free.len());
        free[..taken].copy_from_slice(&text.as_bytes()[..taken]);
        self.len += taken as u16;
        self.is_cut |= taken < text.len();
    }

    /// Without a last character that was cut in two.
    pub fn as_str(&self) -> &str {
        let mut chunks = self.bytes[..usize::from(self.len)].utf8_chunks();
        chunks.next().map_or("", |chunk| chunk.valid())
    }
}

/// Never fails, since a `Display` that meets an error may panic.
impl<const CAPACITY: usize> Write for Buffer<CAPACITY> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}
