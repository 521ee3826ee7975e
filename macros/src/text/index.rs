//! Builds the perfect hash that the runtime's `Index` reads; `load`, `mix` and `reduce` mirror it.
//!
//! The search is deterministic and bounded. A name that the index lacks is still read, slowly.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::model::TextEnum;
use super::spelling::name_key;

const LONGEST_KEY: usize = 32;
const CASE_BITS: u64 = 0x2020_2020_2020_2020;
const MULTIPLIERS: u64 = 16;

#[derive(Default)]
pub struct Index {
    pub words: usize,
    pub multiplier: u64,
    pub displacements: Vec<u8>,
    pub records: Vec<u8>,
    pub is_complete: bool,
}

pub fn build(text: &TextEnum) -> Index {
    let strict = text.options.strict;
    let (keys, is_complete) = keys(text);
    let Some(longest) = keys.keys().map(String::len).max() else {
        return Index { is_complete, ..Index::default() };
    };
    let words = longest.div_ceil(8);
    let loaded: Vec<_> = keys
        .iter()
        .map(|(key, &variant)| Key { words: load(key.as_bytes(), words), len: key.len(), variant })
        .collect();
    let multipliers =
        (0..MULTIPLIERS).map(|attempt| 0x9e37_79b9_7f4a_7c15_u64.wrapping_mul(2 * attempt + 1));
    let mut found = multipliers
        .filter_map(|multiplier| place(&loaded, multiplier, if strict { 0 } else { CASE_BITS }));
    found.next().map_or_else(Index::default, |index| Index { is_complete, ..index })
}

/// Each name in lower case, as it is printed and without its separators, and whether a miss on
/// these is final.
fn keys(text: &TextEnum) -> (BTreeMap<String, usize>, bool) {
    let strict = text.options.strict;
    let mut spellings: BTreeMap<String, Vec<(&str, usize)>> = BTreeMap::new();
    for (index, variant) in text.variants.iter().enumerate() {
        for name in variant.names() {
            let key = if strict { name.text.clone() } else { name_key(&name.text, false) };
            spellings.entry(key).or_default().push((&name.text, index));
        }
    }
    let fits = |key: &str| {
        // The runtime finds a key's letters by these two bits.
        let passes_for_letter = |byte: u8| byte & 0x60 == 0x60 && !byte.is_ascii_lowercase();
        (1..=LONGEST_KEY).contains(&key.len()) && (strict || !key.bytes().any(passes_for_letter))
    };
    let (mut keys, mut is_complete) = (BTreeMap::new(), true);
    for (key, names) in spellings {
        let variant = names[0].1;
        // Names that differ only in case or separators are told apart by the slow path.
        let is_unique = names.iter().all(|(_, other)| *other == variant);
        let printed = names
            .iter()
            .filter(|_| is_unique && !strict)
            .map(|(name, _)| name.to_ascii_lowercase());
        keys.extend(printed.filter(|name| fits(name)).map(|name| (name, variant)));
        if is_unique && fits(&key) && (strict || key.is_ascii()) {
            keys.insert(key, variant);
        } else if strict || key.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            is_complete = false;
        }
    }
    (keys, is_complete)
}

struct Key {
    words: Vec<u64>,
    len: usize,
    variant: usize,
}

/// Hash and displace: the fullest bucket first, each tries displacements until its keys all land
/// on free records.
fn place(keys: &[Key], multiplier: u64, case_bits: u64) -> Option<Index> {
    let mix = |hash: u64, word: u64| (hash ^ word).wrapping_mul(multiplier);
    let slot_count = keys.len() + keys.len() / 8;
    // A single bucket spares the runtime a load.
    let bucket_count = if keys.len() <= 8 { 1 } else { (keys.len() / 2).next_power_of_two() };
    let mut buckets: Vec<_> = (0..bucket_count).map(|bucket| (bucket, Vec::new())).collect();
    for key in keys {
        let hash = key
            .words
            .iter()
            .fold(key.len as u64, |hash, word| mix(hash.rotate_left(29), word | case_bits));
        buckets[reduce(hash, bucket_count)].1.push((hash, key));
    }
    buckets.sort_by_key(|(_, members)| Reverse(members.len()));

    let words = keys.first()?.words.len();
    let size = words * 8 + 4;
    let mut index = Index {
        words,
        multiplier,
        displacements: vec![0; bucket_count * 2],
        records: vec![0; slot_count * size],
        is_complete: false,
    };
    let mut is_taken = vec![false; slot_count];
    let mut slots = Vec::new();
    for (bucket, members) in buckets {
        let displacement = (0..=u16::MAX).find(|&displacement| {
            slots.clear();
            members.iter().all(|(hash, _)| {
                let slot = reduce(mix(*hash, displacement.into()), slot_count);
                let is_free = !is_taken[slot] && !slots.contains(&slot);
                slots.push(slot);
                is_free
            })
        })?;
        index.displacements[bucket * 2..][..2].copy_from_slice(&displacement.to_le_bytes());
        for (&slot, (_, key)) in slots.iter().zip(members) {
            is_taken[slot] = true;
            let mut record: Vec<u8> =
                key.words.iter().flat_map(|word| word.to_le_bytes()).collect();
            record.extend((key.len as u16).to_le_bytes());
            record.extend((key.variant as u16).to_le_bytes());
            index.records[slot * size..][..size].copy_from_slice(&record);
        }
    }
    Some(index)
}

fn load(key: &[u8], words: usize) -> Vec<u64> {
    let piece = |at: usize| {
        let bytes = match key.len().checked_sub(4) {
            Some(last) => std::array::from_fn(|byte| key[at.min(last) + byte]),
            None => [key[0], key[key.len() / 2], key[key.len() - 1], key[key.len() - 1]],
        };
        u64::from(u32::from_le_bytes(bytes))
    };
    (0..words).map(|word| piece(word * 8) | piece(word * 8 + 4) << 32).collect()
}

fn reduce(hash: u64, range: usize) -> usize {
    (((hash >> 32) * range as u64) >> 32) as usize
}
