//! Tells that a machine is in other states than before. User code can assign or step a nested
//! machine in ways that the derive does not see.

use core::hash::Hasher;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Fingerprint(u64);

impl Hasher for Fingerprint {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_usize(byte.into()));
    }

    /// A kind hashes as its discriminant, which arrives here.
    #[inline]
    fn write_usize(&mut self, number: usize) {
        self.0 = self.0.wrapping_mul(0x9e37_79b9_7f4a_7c15).wrapping_add(number as u64 + 1);
    }
}
