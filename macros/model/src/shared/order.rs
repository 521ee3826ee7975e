//! One sort for all types, since each of `sort_by_key`'s copies is long to compile.

use std::cmp::Ordering;

use super::gather::Gather;

/// The positions up to `count`, in a stable order.
fn positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<_> = (0..count).gather();
    positions.sort_by(|&left, &right| compare(left, right));
    positions
}

pub fn sorted_by_key<Item: Copy, Key: Ord>(items: &[Item], key: impl Fn(Item) -> Key) -> Vec<Item> {
    let order = positions(items.len(), &|left, right| key(items[left]).cmp(&key(items[right])));
    order.iter().map(|&at| items[at]).gather()
}
