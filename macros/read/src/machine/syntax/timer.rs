//! `after(duration) => Event` and `every(period) => Event`.

use syn::{Expr, Token};

use crate::shared::keys::Key;

pub struct Timer {
    pub duration: Expr,
    pub event: Expr,
    pub repeats: bool,
}

impl Timer {
    pub fn parse(key: &Key<'_, '_>) -> syn::Result<Self> {
        let content;
        syn::parenthesized!(content in key.input);
        let duration = content.parse()?;
        key.input.parse::<Token![=>]>()?;
        Ok(Self { duration, event: key.input.parse()?, repeats: key.name == "every" })
    }
}
