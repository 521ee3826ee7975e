//! Our words beside an error of rustc's, for what is a mistake only if a name does not resolve.
//!
//! ```text
//! let probe = __Name(None); (&ctx).__resolves(&probe); probe.hint0();
//! ```
//!
//! If `ctx` is anything at all, the call settles `probe` as a `__Name<()>`, whose `hint0` does
//! nothing. If not, rustc reports it and skips the call. `probe` is then still open, and `hint0`
//! is the inherent method of `__Name<bool>`, which is deprecated.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Ident, Path};

use crate::shared::names::local;

/// The items that the hints need. They stand once, so each copy of a guard gives the same message.
#[derive(Default)]
pub struct Hints {
    count: usize,
    items: TokenStream,
    aliases: Vec<(Ident, Ident)>,
}

impl Hints {
    /// A block that warns at `span` if a name in `value` does not resolve.
    pub fn if_unresolved(&mut self, value: &TokenStream, span: Span, message: &str) -> TokenStream {
        let (hint, found) = (format_ident!("hint{}", self.count), self.fresh("Found"));
        self.items.extend(quote! {
            impl __Name<__rt::bool> {
                #[deprecated(note = #message)]
                fn #hint(&self) {}
            }
            trait #found { fn #hint(&self) {} }
            impl #found for __Name<()> {}
        });
        let (probe, hint) = (local("probe"), Ident::new(&hint.to_string(), span));
        quote!({ let #probe = __Name(__rt::None); (&#value).__resolves(&#probe); #probe.#hint(); })
    }

    /// `*this` again, or an error if the machine has no `Deref` to find a field by. The second impl
    /// leaves the result's type open then, so that rustc says nothing more.
    pub fn through_deref(&mut self, this: &Ident, is_mutable: bool, message: &str) -> TokenStream {
        let name = self.fresh("HasFields");
        let message = message.replace('{', "{{").replace('}', "}}");
        self.items.extend(quote! {
            #[diagnostic::on_unimplemented(message = #message, label = "this is the whole enum")]
            trait #name<__Same> {
                fn __shared(&self) -> &__Same { __rt::unreachable!() }
                fn __mutable(&mut self) -> &mut __Same { __rt::unreachable!() }
            }
            #[diagnostic::do_not_recommend]
            impl<__This: __rt::StateMachine + __rt::Deref> #name<__This> for __This {
                fn __shared(&self) -> &Self { self }
                fn __mutable(&mut self) -> &mut Self { self }
            }
            #[diagnostic::do_not_recommend]
            impl<__This: __Nothing> #name<__rt::Infallible> for __This {}
        });
        let name = Ident::new(&name.to_string(), this.span());
        let method = format_ident!(
            "__{}",
            if is_mutable { "mutable" } else { "shared" },
            span = this.span()
        );
        quote_spanned!(this.span()=> <Self as #name<_>>::#method(#this))
    }

    /// Gives the type another name, so that rustc reports it once if there is no such type.
    pub fn if_no_such_type(&mut self, ty: &Ident, message: &str) {
        if self.aliases.iter().all(|(known, _)| known != ty) {
            let (alias, function) = (self.fresh("Type"), self.fresh("probe"));
            let hint = self.if_unresolved(&quote!(__rt::None::<#alias>), ty.span(), message);
            self.items.extend(quote!(type #alias = #ty; fn #function() #hint));
            self.aliases.push((ty.clone(), alias));
        }
    }

    /// `Type::Name` by the type's other name, if it has one.
    pub fn by_alias(&self, mut path: Path) -> Option<Path> {
        let is_plain = path.segments.len() == 2 && path.leading_colon.is_none();
        let ty = &mut path.segments.first_mut().filter(|_| is_plain)?.ident;
        let (_, alias) = self.aliases.iter().find(|(known, _)| known == ty)?;
        *ty = Ident::new(&alias.to_string(), ty.span());
        Some(path)
    }

    fn fresh(&mut self, stem: &str) -> Ident {
        self.count += 1;
        format_ident!("__{stem}{}", self.count)
    }
}

impl ToTokens for Hints {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        if self.count > 0 {
            tokens.extend(quote! {
                struct __Name<__Verdict>(__rt::Option<__Verdict>);
                trait __Nothing {}
                trait __Resolves { fn __resolves(&self, _: &__Name<()>) {} }
                impl<__Any: ?__rt::Sized> __Resolves for __Any {}
            });
            tokens.extend(self.items.clone());
        }
    }
}
