use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

/// Writes the runtime's `Rows`.
#[derive(Default)]
pub struct Rows(Vec<u8>);

impl Rows {
    pub fn push(&mut self, numbers: [usize; 3]) {
        for number in numbers {
            self.0.extend_from_slice(&number.to_le_bytes()[..3]);
        }
    }
}

impl ToTokens for Rows {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let bytes = Literal::byte_string(&self.0);
        tokens.extend(quote!(__rt::Rows(#bytes)));
    }
}
