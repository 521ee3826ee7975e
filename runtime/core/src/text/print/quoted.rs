use core::fmt::{self, Display, Formatter};

use super::pieces::for_each_piece;
use crate::text::grammar::quote::{needs_escape, write_escaped};

/// Text in double quotes with its escapes, or as it is.
pub(super) struct Quoted<'a> {
    pub text: &'a dyn Display,
    pub is_quoted: bool,
}

impl Display for Quoted<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.is_quoted {
            return self.text.fmt(f);
        }
        f.write_str("\"")?;
        for_each_piece(self.text, |piece| write_escaped(f, piece, needs_escape))?;
        f.write_str("\"")
    }
}
