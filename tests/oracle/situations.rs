//! Counts what the interpreter meets, so that a comparison cannot pass by meeting nothing.

use std::collections::BTreeMap;

#[derive(Debug, Default)]
pub struct Situations(BTreeMap<&'static str, usize>);

impl Situations {
    /// A situation is known once it is asked about, whether it holds or not.
    pub fn count(&mut self, situation: &'static str, holds: bool) {
        *self.0.entry(situation).or_default() += usize::from(holds);
    }

    pub fn assert_all_met(&self, known: usize) {
        assert!(self.0.len() == known && self.0.values().all(|&count| count > 0), "{self:#?}");
    }
}
