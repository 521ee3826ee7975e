//! The limits of reading, which errors name too.

/// How deep values may nest. Printing has no such limit, so a deeper value prints as text that
/// reading refuses.
pub(crate) const MAX_DEPTH: usize = 64;

/// An escaped value of up to this many bytes is read on the stack.
pub(crate) const UNESCAPE_CAPACITY: usize = 256;
