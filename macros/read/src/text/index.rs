//! Builds the perfect hash that the runtime's `Index` reads.
//!
//! The search is deterministic and bounded. A name that the index lacks is still read, slowly.

use std::cmp::Reverse;
use std::collections::HashSet;

use enumaton_format::hash::{MAX_WORDS, bucket, case_bits, displaced, hash, load, record_size};
use enumaton_model::text::spelling::name_key;

use super::model::{Index, TextEnum};
use crate::shared::interner::Interner;

const LONGEST_KEY: usize = MAX_WORDS * 8;
/// Among this many keys, some multiplier probably needs no displacements.
const FEW_KEYS: usize = 8;
const FIRST_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

pub fn build(text: &TextEnum) -> Index {
    if text.is_struct {
        return Index::default();
    }
    let strict = text.options.strict;
    let (keys, is_complete) = keys(text);
    let Some(longest) = keys.iter().map(|(key, _)| key.len()).max() else {
        return Index { is_complete, ..Index::default() };
    };
    let words = longest.div_ceil(8);
    let loaded: Vec<_> = keys
        .iter()
        .map(|(key, variant)| Key {
            words: load(key.as_bytes()),
            len: key.len(),
            variant: *variant,
        })
        .collect();
    let case_bits = case_bits(strict);
    let hashes_by = |words, multiplier| -> Vec<_> {
        loaded.iter().map(|key| key.hash(words, case_bits, multiplier)).collect()
    };
    let tells_apart = |&count: &usize| {
        let hashes = hashes_by(count, FIRST_MULTIPLIER);
        let mut seen = HashSet::new();
        hashes.iter().all(|&hash| seen.insert(hash))
    };
    let Some(hashed_words) = (1..=words).find(tells_apart) else {
        return Index::default();
    };
    let bits = loaded.len().next_power_of_two().ilog2().max(1);
    let attempt = |multiplier, is_displaced| {
        let (slots, displacements) =
            place(&hashes_by(hashed_words, multiplier), bits, is_displaced)?;
        let records = records(&loaded, &slots, words, bits);
        Some(Index { words, hashed_words, multiplier, bits, displacements, records, is_complete })
    };
    let direct_tries = if loaded.len() <= FEW_KEYS { 1_000 } else { 0 };
    for (tries, is_displaced) in [(direct_tries, false), (100, true)] {
        let mut multiplier = FIRST_MULTIPLIER;
        for _ in 0..tries {
            if let Some(index) = attempt(multiplier, is_displaced) {
                return index;
            }
            multiplier = multiplier.wrapping_mul(FIRST_MULTIPLIER).rotate_left(23) | 1;
        }
    }
    Index::default()
}

/// Each name in lower case, as it is printed and without its separators, and whether a miss on
/// these is final.
fn keys(text: &TextEnum) -> (Vec<(String, usize)>, bool) {
    let strict = text.options.strict;
    let mut spellings = Interner::default();
    for (index, variant) in text.variants.iter().enumerate() {
        for name in variant.names() {
            let key = if strict { name.text.clone() } else { name_key(&name.text, false) };
            let number = spellings.intern(key.clone(), (key, Vec::new()));
            spellings.values[number].1.push((&name.text, index));
        }
    }
    let fits = |key: &str| {
        // The runtime finds a key's letters by these two bits.
        let passes_for_letter = |byte: u8| byte & 0x60 == 0x60 && !byte.is_ascii_lowercase();
        (1..=LONGEST_KEY).contains(&key.len()) && (strict || !key.bytes().any(passes_for_letter))
    };
    let mut keys = Vec::new();
    let mut seen = HashSet::new();
    let mut is_complete = true;
    for (key, names) in spellings.values {
        let variant = names[0].1;
        // Names that differ only in case or separators are told apart by the slow path.
        let is_unique = names.iter().all(|(_, other)| *other == variant);
        let mut add = |key: String| {
            let is_added = is_unique && fits(&key);
            if is_added && seen.insert(key.clone()) {
                keys.push((key, variant));
            }
            is_added
        };
        if strict || key.is_ascii() {
            is_complete &= add(key);
        }
        for (name, _) in names.iter().filter(|_| !strict) {
            add(name.to_ascii_lowercase());
        }
    }
    (keys, is_complete)
}

struct Key {
    words: [u64; MAX_WORDS],
    len: usize,
    variant: usize,
}

impl Key {
    fn hash(&self, words: usize, case_bits: u64, multiplier: u64) -> u64 {
        hash(&self.words[..words], self.len, case_bits, multiplier)
    }
}

/// A slot of its own for each hash, and the displacements that lead there. The fullest bucket goes
/// first, and each tries displacements until all its hashes land on free slots.
fn place(hashes: &[u64], bits: u32, is_displaced: bool) -> Option<(Vec<usize>, Vec<u8>)> {
    let count = 1 << bits;
    let mut slots: Vec<_> = hashes.iter().map(|&hash| bucket(hash, bits)).collect();
    let mut is_taken = vec![false; count];
    if !is_displaced {
        let is_perfect = slots.iter().all(|&slot| !std::mem::replace(&mut is_taken[slot], true));
        return is_perfect.then_some((slots, Vec::new()));
    }
    let mut buckets = vec![Vec::new(); count];
    for (key, &hash) in hashes.iter().enumerate() {
        let members = &mut buckets[slots[key]];
        let start = displaced(hash, bits, 0);
        if members.iter().any(|(_, other)| *other == start) {
            return None;
        }
        members.push((key, start));
    }

    let mut displacements = vec![0; count * 2];
    let mut fullest_first: Vec<_> = (0..count).collect();
    fullest_first.sort_by_key(|&bucket| Reverse(buckets[bucket].len()));
    for bucket in fullest_first {
        let members = &buckets[bucket];
        let fits = |&shift: &usize| {
            members.iter().all(|&(key, _)| !is_taken[displaced(hashes[key], bits, shift)])
        };
        let displacement = (0..count).find(fits)?;
        let bytes = u16::try_from(displacement).ok()?.to_le_bytes();
        displacements[bucket * 2..][..2].copy_from_slice(&bytes);
        for &(key, _) in members {
            slots[key] = displaced(hashes[key], bits, displacement);
            is_taken[slots[key]] = true;
        }
    }
    Some((slots, displacements))
}

fn records(keys: &[Key], slots: &[usize], words: usize, bits: u32) -> Vec<u8> {
    let size = record_size(words);
    let mut records = vec![0; size << bits];
    for (key, slot) in keys.iter().zip(slots) {
        let mut record = Vec::new();
        for word in &key.words[..words] {
            record.extend_from_slice(&word.to_le_bytes());
        }
        record.extend_from_slice(&(key.len as u16).to_le_bytes());
        record.extend_from_slice(&(key.variant as u16).to_le_bytes());
        records[slot * size..][..size].copy_from_slice(&record);
    }
    records
}
