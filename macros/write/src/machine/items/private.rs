//! Where the private functions go, so that nothing offers them to the user.
//!
//! Their names are too long for rustc to suggest as the fix for a missing method.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote};

use crate::machine::generator::Generator;
use crate::machine::types::impl_head;

impl Generator<'_> {
    /// The editor lists every inherent method that is visible, so there they belong to a local trait.
    /// rustc could not have that, since some are `const`.
    pub fn private_impl(&self, functions: TokenStream) -> TokenStream {
        let head = &self.types.head;
        if !self.is_in_editor {
            return quote!(#head { #functions });
        }
        let (parameters, arguments, clause) = self.machine.generics.split_for_impl();
        let head = impl_head(self.machine).of_trait(&quote!(__Private #arguments));
        let signatures = signatures(functions.clone());
        quote! {
            trait __Private #parameters: ::core::marker::Sized #clause { #signatures }
            #head { #functions }
        }
    }
}

fn signatures(functions: TokenStream) -> TokenStream {
    let mut tokens = functions.into_iter().peekable();
    let mut signatures = TokenStream::new();
    while let Some(token) = tokens.next() {
        // A brace in a signature is a constant argument, which `,` or `>` follows.
        let is_last =
            !matches!(tokens.peek(), Some(TokenTree::Punct(next)) if next.as_char() != '#');
        match token {
            TokenTree::Group(body) if body.delimiter() == Delimiter::Brace && is_last => {
                signatures.extend(quote!(;))
            }
            token => signatures.append(token),
        }
    }
    signatures
}
