use std::collections::HashMap;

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
