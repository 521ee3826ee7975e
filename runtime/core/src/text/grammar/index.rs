//! A perfect hash of an enum's names: the fast way to look one up.

use enumaton_format::chars::{is_joiner, is_space};
use enumaton_format::hash::{MAX_WORDS, bucket, case_bits, displaced, hash, load, record_size};

use super::alphabet::ascii_spelling;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * EACH_BYTE;

#[derive(Debug, PartialEq, Eq)]
pub struct Index {
    /// How many 64-bit words hold the longest key.
    pub words: usize,
    /// How many of those it takes to tell the keys apart.
    pub hashed_words: usize,
    pub multiplier: u64,
    /// There are `1 << bits` buckets and as many records.
    pub bits: u32,
    /// A little-endian `u16` for each bucket, which steers its keys to free records. None if the
    /// multiplier does that alone.
    pub displacements: &'static [u8],
    /// One for each slot, laid out as `record_size` says.
    pub records: &'static [u8],
    /// Whether every name is here, so that a miss is final unless the text `may_need_normalising`.
    pub is_complete: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lookup {
    Hit(usize),
    Miss,
    Unsure,
}

impl Index {
    /// Always inlined: with the table a constant, the loops unroll and the bounds checks vanish.
    #[inline(always)]
    pub(crate) fn look_up(&self, text: &[u8], strict: bool) -> Lookup {
        if text.is_empty() || text.len() > self.words * 8 {
            return self.miss(strict);
        }
        // As two statements, this takes 76 more bytes of flash in `firmware/`.
        let (case_bits, words) = (case_bits(strict), load(text));
        let hash = hash(&words[..self.hashed_words], text.len(), case_bits, self.multiplier);
        let mut slot = bucket(hash, self.bits);
        if !self.displacements.is_empty() {
            slot = displaced(hash, self.bits, read_u16(self.displacements, slot * 2).into());
        }
        let size = record_size(self.words);
        let record = &self.records[slot * size..][..size];

        let mut difference = u64::from(read_u16(record, size - 4)) ^ text.len() as u64;
        for (word, key) in words.iter().zip(record.as_chunks().0) {
            let key = u64::from_le_bytes(*key);
            // In a key, only the letters have both bit 5 and bit 6 set.
            let letters = key & (key >> 1) & case_bits;
            difference |= (word | letters) ^ key;
        }
        if difference == 0 {
            return Lookup::Hit(read_u16(record, size - 2).into());
        }
        self.miss(
            strict
                || words[..self.words]
                    .iter()
                    .fold(0, |all, &word| all | may_need_normalising(word))
                    == 0,
        )
    }

    /// Looks up text without its `_`, `-` and whitespace, as far as it folds to ASCII.
    pub(crate) fn find_normalised(&self, text: &str) -> Option<usize> {
        let mut kept = [0; MAX_WORDS * 8];
        let mut len = 0;
        for character in text.chars() {
            if is_joiner(character) || is_space(character) {
                continue;
            }
            let own = &[character as u8];
            for &letter in if character.is_ascii() { own } else { ascii_spelling(character)? } {
                *kept.get_mut(len)? = letter;
                len += 1;
            }
        }
        match self.look_up(kept.get(..len)?, false) {
            Lookup::Hit(variant) => Some(variant),
            _ => None,
        }
    }

    #[inline(always)]
    fn miss(&self, has_no_other_spelling: bool) -> Lookup {
        if self.is_complete && has_no_other_spelling { Lookup::Miss } else { Lookup::Unsure }
    }
}

#[inline(always)]
fn read_u16(bytes: &[u8], at: usize) -> u16 {
    u16::from_le_bytes([bytes[at], bytes[at + 1]])
}

/// Not zero if a byte of the word could be whitespace, `_`, `-` or part of a character with a case
/// outside ASCII.
#[inline(always)]
fn may_need_normalising(word: u64) -> u64 {
    let has_below = |bytes: u64, limit: u64| bytes.wrapping_sub(limit * EACH_BYTE);
    (word | has_below(word, b'0'.into()) | has_below(word ^ (u64::from(b'_') * EACH_BYTE), 1))
        & HIGH_BITS
}
