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

/// By arithmetic, since rustc evaluates a call far more slowly.
pub(crate) const fn numbers(&[a0, a1, a2, b0, b1, b2, c0, c1, c2]: &Row) -> [usize; 3] {
    [
        (a0 as u32 | (a1 as u32) << 8 | (a2 as u32) << 16) as usize,
        (b0 as u32 | (b1 as u32) << 8 | (b2 as u32) << 16) as usize,
        (c0 as u32 | (c1 as u32) << 8 | (c2 as u32) << 16) as usize,
    ]
}
