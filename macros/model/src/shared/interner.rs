use std::collections::HashMap;

/// Values in the order that their keys were first seen, each with its index.
pub struct Interner<T> {
    indices: HashMap<String, usize>,
    pub values: Vec<T>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self { indices: HashMap::new(), values: Vec::new() }
    }
}

impl<T> Interner<T> {
    /// The index of `key`. Only its first value is kept.
    pub fn intern(&mut self, key: String, value: T) -> usize {
        let index = *self.indices.entry(key).or_insert(self.values.len());
        if index == self.values.len() {
            self.values.push(value);
        }
        index
    }

    pub fn index_of(&self, key: &str) -> Option<usize> {
        self.indices.get(key).copied()
    }

    pub fn get(&self, key: &str) -> Option<&T> {
        Some(&self.values[self.index_of(key)?])
    }
}
