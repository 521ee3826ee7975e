//! Our words beside an error of rustc's, for what is a mistake only if a name does not resolve.
//!
//! ```text
//! let probe = __Name(None); (&ctx).__resolves(&probe); probe.help_with_ctx();
//! ```
//!
//! If `ctx` is anything at all, the call settles `probe` as a `__Name<()>`, whose method does nothing.
//! If not, rustc reports it and skips the call. `probe` is then still open, and gets the method of
//! `__UnknownName`, which is deprecated. rustc prints these names, so they are made to be read.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Ident, Path};

use crate::shared::interner::Interner;
use crate::shared::names::{local, unraw};

/// The items that the hints need. They stand once, so each copy of a guard gives the same message.
#[derive(Default)]
pub struct Hints {
    /// The methods of `__UnknownName`, and the traits for `self.field`, each with its message.
    methods: Interner<(Ident, String)>,
    traits: Interner<(Ident, String)>,
    /// Each type that may not exist, and its other name.
    aliases: Vec<(Ident, Ident)>,
    probes: Vec<TokenStream>,
}

impl Hints {
    /// A block that warns at `name` if a name in `value` does not resolve.
    pub fn if_unresolved(
        &mut self,
        value: &TokenStream,
        name: &Ident,
        message: &str,
    ) -> TokenStream {
        let method = item_for(&mut self.methods, format!("help_with_{}", unraw(name)), message);
        let method = Ident::new(&method, name.span());
        let probe = local("probe");
        quote!({ let #probe = __Name(__rt::None); (&#value).__resolves(&#probe); #probe.#method(); })
    }

    /// `*this` again, or an error if the machine has no `Deref` to find `field` by.
    pub fn through_deref(
        &mut self,
        this: &Ident,
        field: &str,
        is_mutable: bool,
        message: &str,
    ) -> TokenStream {
        let name = item_for(&mut self.traits, format!("__HasField_{field}"), message);
        let name = Ident::new(&name, this.span());
        let method = Ident::new(if is_mutable { "__mutable" } else { "__shared" }, this.span());
        quote_spanned!(this.span()=> <Self as #name<_>>::#method(#this))
    }

    /// Gives the type another name, so that rustc reports it once if there is no such type.
    pub fn if_no_such_type(&mut self, ty: &Ident, message: &str) {
        if self.aliases.iter().all(|(known, _)| known != ty) {
            let alias = format_ident!("__Type{}", self.aliases.len());
            let function = format_ident!("__probe{}", self.aliases.len());
            let hint = self.if_unresolved(&quote!(__rt::None::<#alias>), ty, message);
            self.probes.push(quote!(type #alias = #ty; fn #function() #hint));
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
}

/// The name of the item for a message: `name`, with a `_` for each other message that has it.
fn item_for(items: &mut Interner<(Ident, String)>, mut name: String, message: &str) -> String {
    while items.get(&name).is_some_and(|(_, other)| other != message) {
        name.push('_');
    }
    items.intern(name.clone(), (Ident::new(&name, Span::call_site()), message.to_owned()));
    name
}

impl ToTokens for Hints {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (methods, messages): (Vec<_>, Vec<_>) = self.methods.values.iter().cloned().unzip();
        let probes = &self.probes;
        if !methods.is_empty() {
            tokens.extend(quote! {
                struct __Name<__Verdict>(__rt::Option<__Verdict>);
                trait __Resolves { fn __resolves(&self, _: &__Name<()>) {} }
                impl<__Any: ?__rt::Sized> __Resolves for __Any {}
                trait __UnknownName: __rt::Sized { #(#[deprecated(note = #messages)] fn #methods(self) {})* }
                impl __UnknownName for __Name<__rt::bool> {}
                trait __KnownName { #(fn #methods(&self) {})* }
                impl __KnownName for __Name<()> {}
                #(#probes)*
            });
        }
        if !self.traits.values.is_empty() {
            tokens.extend(quote!(
                trait __Nothing {}
            ));
        }
        for (name, message) in &self.traits.values {
            let message = message.replace('{', "{{").replace('}', "}}");
            // The second impl leaves the result's type open, so that rustc says nothing more.
            tokens.extend(quote! {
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
        }
    }
}
