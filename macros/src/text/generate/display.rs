use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::bounds::{bound, distinct};
use super::head;
use crate::shared::generics::is_generic;
use crate::shared::lists::Gather;
use crate::shared::names::{field_local, local};
use crate::shared::spans::{quiet, quiet_member, quiet_span};
use crate::text::model::{Count, Field, TextEnum, Variant};

pub fn generate(text: &TextEnum, is_faulty: bool) -> TokenStream {
    let f = local("f");
    let name = quote!(__rt::fmt::Formatter::pad(#f, Self::variant_name(self)));
    let (body, bounds) = if is_faulty || text.is_only_names() {
        (name, Vec::new())
    } else {
        let variants = text.variants.iter().enumerate();
        let arms = variants
            .filter(|(_, variant)| !variant.is_only_a_name())
            .map(|(index, variant)| arm(index, variant));
        let names = text.variants.iter().any(Variant::is_only_a_name).then(|| quote!(_ => #name,));
        let fields = text.variants.iter().flat_map(|variant| &variant.fields);
        let bounds = fields.filter_map(|field| {
            // Whoever prints a machine that cannot be printed should get the advice about the field.
            let advises = field.spec.format.is_empty() && !is_generic(&field.item, &text.generics);
            let name = format_trait(field)?;
            bound(text, &field.item, &if advises { quote!(__rt::Showable) } else { name })
        });
        (quote!(match self { #(#arms)* #names }), distinct(bounds))
    };
    let head = head(text).build(&[], Some(&quote!(__rt::fmt::Display)), &bounds);
    quote! {
        #[automatically_derived]
        #head {
            #[inline]
            fn fmt(&self, #f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                #body
            }
        }
    }
}

fn arm(index: usize, variant: &Variant) -> TokenStream {
    let (ident, f) = (quiet(&variant.ident), local("f"));
    let members = variant.fields.iter().map(|field| quiet_member(&field.member));
    let bindings: Vec<_> = (0..variant.fields.len()).map(field_local).gather();
    let values =
        variant.fields.iter().zip(&bindings).map(|(field, binding)| values(field, binding));
    quote! {
        Self::#ident { #(#members: #bindings,)* .. } => __GRAMMAR.print(#index, &[#(&#values),*], #f),
    }
}

/// The trait that prints the field, unless a function does.
fn format_trait(field: &Field) -> Option<TokenStream> {
    let name = match field.spec.kind {
        _ if field.options.with.is_some() => return None,
        None if field.is_path() => return None,
        Some('?') => "Debug",
        Some('x') => "LowerHex",
        Some('X') => "UpperHex",
        Some('o') => "Octal",
        Some('b') => "Binary",
        Some('e') => "LowerExp",
        Some('E') => "UpperExp",
        _ => "Display",
    };
    let name = Ident::new(name, Span::call_site());
    Some(quote!(__rt::fmt::#name))
}

fn values(field: &Field, binding: &Ident) -> TokenStream {
    let (item, span) = (&field.item, quiet_span(field.item.span()));
    let slice = match field.count {
        Count::One => quote!(__rt::from_ref(#binding)),
        Count::Optional => quote!(__rt::Option::as_slice(#binding)),
        Count::Many => quote!(#binding),
    };
    let (mut value, f) = (local("value"), local("f"));
    value.set_span(value.span().located_at(span));
    let format = format!("{{:{}}}", field.spec.format);
    let formatted =
        |shown| quote!(__rt::fmt::Formatter::write_fmt(#f, __rt::format_args!(#format, #shown)));
    let write = match &field.options.with {
        Some(module) => quote_spanned!(quiet_span(module.span())=> #module::fmt(#value, #f)),
        None if format_trait(field).is_none() => {
            formatted(quote!(::std::path::Path::display(#value)))
        }
        None if field.spec.format.is_empty() => {
            return quote_spanned!(span=> <#item as __rt::Showable>::shown(#slice));
        }
        None => formatted(quote!(#value)),
    };
    quote!(__rt::custom::<#item>(#slice, |#value, #f| #write))
}
