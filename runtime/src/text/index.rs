//! A perfect hash of an enum's names: the fast way to read clean input.
//!
//! The derive builds the table with its own copy of `load`, `mix` and the two reductions.

use super::chars::{is_joiner, is_space};

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const CASE_BITS: u64 = 0x20 * EACH_BYTE;
const HIGH_BITS: u64 = 0x80 * EACH_BYTE;
const MAX_WORDS: usize = 4;

#[derive(Debug, PartialEq, Eq)]
pub struct Index {
    /// How many 64-bit words hold the longest key.
    pub words: usize,
    pub multiplier: u64,
    /// A little-endian `u16` for each bucket, which steers its keys to free records.
    pub displacements: &'static [u8],
    /// Each a key's words, then its length and its variant as `u16`s, all little-endian.
    pub records: &'static [u8],
    /// Whether every name is here, so that a miss on letters and digits is final.
    pub is_complete: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Probe {
    Hit(usize),
    Miss,
    Unsure,
}

impl Index {
    /// Always inlined: with the table a constant, the loops unroll and the divisions vanish.
    #[inline(always)]
    pub(super) fn probe(&self, text: &[u8], strict: bool) -> Probe {
        if text.is_empty() || text.len() > self.words * 8 {
            return self.miss(strict || text.iter().all(u8::is_ascii_alphanumeric));
        }
        let case_bits = if strict { 0 } else { CASE_BITS };
        let words = load(text, self.words);
        let words = &words[..self.words];
        let mut hash = text.len() as u64;
        for word in words {
            hash = self.mix(hash.rotate_left(29), word | case_bits);
        }
        let bucket = reduce(hash, self.displacements.len() / 2);
        let displacement = read_u16(self.displacements, bucket * 2);
        let size = self.words * 8 + 4;
        let slot = reduce(self.mix(hash, displacement.into()), self.records.len() / size);
        let record = &self.records[slot * size..][..size];

        let mut difference = u64::from(read_u16(record, size - 4)) ^ text.len() as u64;
        for (word, key) in words.iter().zip(record.as_chunks().0) {
            let key = u64::from_le_bytes(*key);
            // In a key, only the letters have both bit 5 and bit 6 set.
            let letters = key & (key >> 1) & case_bits;
            difference |= (word | letters) ^ key;
        }
        if difference == 0 {
            return Probe::Hit(read_u16(record, size - 2).into());
        }
        let others = words.iter().fold(0, |all, &word| all | non_alphanumeric(word));
        self.miss(strict || others == 0)
    }

    /// Looks up ASCII text without its `_`, `-` and whitespace.
    pub(super) fn probe_stripped(&self, text: &str) -> Probe {
        let mut kept = [0; MAX_WORDS * 8];
        let mut len = 0;
        for byte in text.bytes() {
            if !byte.is_ascii() || len == kept.len() {
                return Probe::Unsure;
            }
            kept[len] = byte;
            len += usize::from(!is_joiner(byte.into()) && !is_space(byte.into()));
        }
        // A name may be nothing but `_` and `-`.
        if len == 0 {
            return Probe::Unsure;
        }
        self.probe(&kept[..len], false)
    }

    #[inline(always)]
    fn miss(&self, has_no_other_spelling: bool) -> Probe {
        if self.is_complete && has_no_other_spelling { Probe::Miss } else { Probe::Unsure }
    }

    #[inline(always)]
    fn mix(&self, hash: u64, word: u64) -> u64 {
        (hash ^ word).wrapping_mul(self.multiplier)
    }
}

/// Covers the text with four-byte pieces. Those past its end slide back to overlap, so that the
/// length decides no branch.
#[inline(always)]
fn load(text: &[u8], count: usize) -> [u64; MAX_WORDS] {
    let Some(last) = text.len().checked_sub(4) else {
        let (first, middle, last) = (text[0], text[text.len() / 2], text[text.len() - 1]);
        let piece = u64::from(u32::from_le_bytes([first, middle, last, last]));
        return [piece | piece << 32; MAX_WORDS];
    };
    let piece = |at: usize| {
        let bytes = text[at.min(last)..].first_chunk();
        bytes.map_or(0, |bytes| u64::from(u32::from_le_bytes(*bytes)))
    };
    let mut words = [0; MAX_WORDS];
    for (index, word) in words.iter_mut().enumerate().take(count) {
        *word = piece(index * 8) | piece(index * 8 + 4) << 32;
    }
    words
}

/// Maps the hash's high bits onto `0..range`.
#[inline(always)]
fn reduce(hash: u64, range: usize) -> usize {
    (((hash >> 32) * range as u64) >> 32) as usize
}

#[inline(always)]
fn read_u16(bytes: &[u8], at: usize) -> u16 {
    u16::from_le_bytes([bytes[at], bytes[at + 1]])
}

/// Not zero if a byte of the word is anything but an ASCII letter or digit.
#[inline(always)]
fn non_alphanumeric(word: u64) -> u64 {
    let within = |bytes: u64, low: u64, high: u64| {
        (bytes + (0x80 - low) * EACH_BYTE) & !(bytes + (0x7f - high) * EACH_BYTE)
    };
    let ascii = word & !HIGH_BITS;
    let alphanumeric = within(ascii | CASE_BITS, 0x61, 0x7a) | within(ascii, 0x30, 0x39);
    (word | !alphanumeric) & HIGH_BITS
}
