//! Tables of numbers that the derive writes as byte strings, since rustc takes long over thousands
//! of integer literals.

/// Rows of three little-endian numbers of three bytes each.
#[derive(Debug, Clone, Copy)]
pub struct Rows(pub &'static [u8]);

impl Rows {
    pub(crate) const fn as_slice(self) -> &'static [Row] {
        self.0.as_chunks().0
    }
}

pub(crate) type Row = [u8; 9];

pub(crate) const fn numbers(&[a0, a1, a2, b0, b1, b2, c0, c1, c2]: &Row) -> [usize; 3] {
    [
        u32::from_le_bytes([a0, a1, a2, 0]) as usize,
        u32::from_le_bytes([b0, b1, b2, 0]) as usize,
        u32::from_le_bytes([c0, c1, c2, 0]) as usize,
    ]
}
