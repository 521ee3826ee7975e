//! The hash of a name. The derive builds a table with it, and the runtime looks names up there.

/// A key takes at most this many 64-bit words.
pub const MAX_WORDS: usize = 4;

/// Covers the text with four-byte pieces: the first, the last, and then those between. Pieces past
/// the end slide back to overlap, so that the length decides no branch. The text must not be empty.
#[inline(always)]
pub fn load(text: &[u8]) -> [u64; MAX_WORDS] {
    let Some(last) = text.len().checked_sub(4) else {
        let first = text[0];
        let middle = text[text.len() / 2];
        let last = text[text.len() - 1];
        let piece = u64::from(u32::from_le_bytes([first, middle, last, last]));
        return [piece | piece << 32; MAX_WORDS];
    };
    let piece = |at: usize| {
        let bytes = text.get(at.min(last)..).and_then(<[u8]>::first_chunk);
        bytes.map_or(0, |bytes| u64::from(u32::from_le_bytes(*bytes)))
    };
    let word = |first, second| piece(first) | piece(second) << 32;
    [word(0, last), word(4, 8), word(12, 16), word(20, 24)]
}

/// What to set in each byte of a word so that its letters lose their case.
#[inline(always)]
pub fn case_bits(strict: bool) -> u64 {
    if strict { 0 } else { 0x2020_2020_2020_2020 }
}

/// `words` are the first of those that `load` gave for a text of `len` bytes.
#[inline(always)]
pub fn hash(words: &[u64], len: usize, case_bits: u64, multiplier: u64) -> u64 {
    let mut hash = len as u64;
    for word in words {
        hash = hash.rotate_left(29).wrapping_add(word | case_bits).wrapping_mul(multiplier);
    }
    hash
}

/// One of `1 << bits`. In a table without displacements it is also the slot.
#[inline(always)]
pub fn bucket(hash: u64, bits: u32) -> usize {
    (hash >> (64 - bits)) as usize
}

/// The slot that a hash comes to, given the displacement of its bucket.
#[inline(always)]
pub fn displaced(hash: u64, bits: u32, displacement: usize) -> usize {
    ((hash >> (64 - 2 * bits)) as usize ^ displacement) % (1 << bits)
}

/// A record is a key's words, then its length and its variant as `u16`s, all little-endian.
#[inline(always)]
pub fn record_size(words: usize) -> usize {
    words * 8 + 4
}
