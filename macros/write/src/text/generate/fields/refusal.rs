//! A machine that holds itself has no text. This makes rustc say why.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::recursion::{Mention, mention_in};
use crate::shared::generics::conditional_bound;
use crate::shared::names::unraw;
use crate::text::model::{Demand, Field, TextEnum, Variant};

/// Whether a machine plainly holds itself. It then has no `FromStr`, and may have one by hand.
pub fn cannot_be_read(text: &TextEnum) -> bool {
    text.fields().any(|field| is_plainly_refused(field, text))
}

pub fn is_plainly_refused(field: &Field, text: &TextEnum) -> bool {
    text.demand_of(field) == Demand::WherePossible && mention_in(field, text) == Mention::Certain
}

/// A bound for `FromStr` that fails if a path in the field turns out to be the machine.
pub fn bound_for_reading(holds_itself: &TokenStream) -> TokenStream {
    let ty = quote!(__rt::If<{ #holds_itself }, __rt::PhantomData<Self>, __rt::Placeholder>);
    conditional_bound(&ty, &quote!(__rt::FromStr))
}

/// A trait, and bounds for `Display` that name the field when they fail.
///
/// The machine may have a `Display` by hand, which an impl that can never apply leaves alone. But
/// rustc checks an impl with its bounds assumed, and would then find both. So the trait implies
/// `Display`, and the runtime's `Outside` hides this impl from itself. For a machine that does
/// hold itself, that comes to:
///
/// ```text
/// trait __HasText0<M>: Deref<Target = M> + Deref<Target: Display> {}
/// impl Display for Machine where
///     ManuallyDrop<Self>: __HasText0<Self>,     // never holds, and has the message
///     (): Outside,                              // assumed inside this impl,
///     <() as Outside>::Printable: Display,      // so that only there this cannot be proved
/// ```
pub fn bounds(
    text: &TextEnum,
    (variant, field): (&Variant, &Field),
    holds_itself: &TokenStream,
    name: &Ident,
) -> (TokenStream, [TokenStream; 3]) {
    let owner = unraw(&text.ident);
    let variant = unraw(&variant.ident);
    let key = &field.key;
    let message = format!(
        "`{owner}` has no text, because field `{key}` of `{variant}` holds `{owner}` itself"
    );
    let item = quote! {
        #[diagnostic::on_unimplemented(
            message = #message,
            label = "needs that field's text",
            note = "mark the field `#[text(recursive)]`, `#[text(with = module)]`, or `#[text(skip)]`, which leaves its value out of the text and loses it"
        )]
        pub trait #name<Machine>: __rt::Deref<Target = Machine> + __rt::Deref<Target: __rt::fmt::Display> {}

        #[diagnostic::do_not_recommend]
        impl #name<__rt::Placeholder> for __rt::ManuallyDrop<__rt::Placeholder> {}
    };
    let machine = quote!(__rt::If<{ #holds_itself }, Self, __rt::Placeholder>);
    // For a bound on `Self` itself, rustc would give the message of `Display`.
    let wrapped = quote!(__rt::ManuallyDrop<#machine>);
    let bounds = [
        conditional_bound(&wrapped, &quote!(#name<#machine>)),
        quote!(for<'__any> __rt::If<{ #holds_itself }, (), __rt::Placeholder>: __rt::Outside<'__any>),
        quote!(for<'__any> <() as __rt::Outside<'__any>>::Printable: __rt::fmt::Display),
    ];
    (item, bounds)
}
