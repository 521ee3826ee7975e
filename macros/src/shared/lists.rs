//! Collecting, sorting and finding repeats. Users compile this crate, and the standard library's
//! versions of these, instantiated for each closure and key, were much of that time.

use std::collections::{BinaryHeap, HashMap};

use proc_macro2::TokenStream;

pub trait Gather: Iterator + Sized {
    /// As `collect`, by a plain loop.
    fn gather<C: FromVec<Self::Item>>(self) -> C {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        C::from_vec(items)
    }
}

impl<I: Iterator> Gather for I {}

pub trait FromVec<T> {
    fn from_vec(items: Vec<T>) -> Self;
}

impl<T> FromVec<T> for Vec<T> {
    fn from_vec(items: Self) -> Self {
        items
    }
}

impl<T> FromVec<T> for TokenStream
where
    Self: FromIterator<T>,
{
    fn from_vec(items: Vec<T>) -> Self {
        Self::from_iter(items)
    }
}

impl<T> FromVec<T> for String
where
    Self: FromIterator<T>,
{
    fn from_vec(items: Vec<T>) -> Self {
        Self::from_iter(items)
    }
}

/// The indices `0..len` in the order of their keys. Equal keys keep their order.
pub fn ascending(len: usize, key: &dyn Fn(usize) -> [isize; 3]) -> Vec<usize> {
    let mut heap = BinaryHeap::new();
    for index in 0..len {
        heap.push((key(index), index));
    }
    heap.into_sorted_vec().into_iter().map(|(_, index)| index).gather()
}

/// Numbers strings from zero, in the order that they are first seen.
#[derive(Default)]
pub struct Numbering(HashMap<String, usize>);

impl Numbering {
    pub fn get(&self, text: &str) -> Option<usize> {
        self.0.get(text).copied()
    }

    pub fn number(&mut self, text: String) -> usize {
        let next = self.0.len();
        *self.0.entry(text).or_insert(next)
    }

    pub fn is_new(&mut self, text: String) -> bool {
        let next = self.0.len();
        self.number(text) == next
    }
}
