//! Warnings. On stable Rust a derive can give one only by using something `#[deprecated]`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// An item that warns at `span`, which has to be the user's for the lint to fire. It is a macro
/// because rustc then prints no path before the message.
pub fn warning(span: Span, message: &str) -> TokenStream {
    let call = quote_spanned!(span=> enumaton_warning!{});
    let name = quote_spanned!(span=> enumaton_warning);
    quote! {
        const _: () = {
            #[deprecated(note = #message)]
            macro_rules! #name { () => {} }
            #call
        };
    }
}
