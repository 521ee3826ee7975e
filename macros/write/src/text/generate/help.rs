//! `help`, `description` and `completions`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::Type;

use super::lookup::Lookup;
use crate::shared::editor::with_plain_types;
use crate::shared::gather::Gather;
use crate::shared::names::unraw;
use crate::shared::quote::quote;
use crate::shared::runtime::with_parameters;
use crate::shared::walk::peel_type;
use crate::text::model::{Count, Field, Style, TextEnum, Variant};

pub fn generate(text: &TextEnum, lookup: &Lookup) -> TokenStream {
    let topics = text.variants.iter().map(|variant| {
        let (usage, docs) = (usage_and_aliases(variant), &variant.docs);
        let start = match &variant.style {
            Style::Template { lead, .. } => lead.trim_end(),
            Style::Other(_) => "",
            Style::Tuple | Style::Keyed => &variant.name.text,
        };
        quote!(__rt::Topic { start: #start, usage: #usage, docs: &[#(#docs),*] })
    });
    let (head, vis, strict) = (text.head().inherent(), &text.vis, text.options.strict);
    let (typed, index) = (Ident::new("typed", Span::mixed_site()), &lookup.index);
    let description = if text.variants.is_empty() {
        index.clone()
    } else {
        quote!(__TOPICS[#index].description())
    };
    let methods = quote! {
        #head {
            /// A line for each variant: how it is written, its aliases, and its description.
            #[must_use]
            #vis const fn help() -> impl __rt::fmt::Display {
                __rt::Help(__TOPICS)
            }

            /// The first line of this variant's doc comment, which is empty if it has none.
            #[must_use]
            #vis fn description(&self) -> &'static __rt::str {
                #description
            }

            /// The names that start with `typed`, as loosely as names are read, in source order.
            #vis fn completions(#typed: &__rt::str) -> impl __rt::Iterator<Item = &'static __rt::str> {
                __rt::completions(__TOPICS, #typed, #strict)
            }
        }
    };
    let methods =
        with_parameters(&[typed], &with_plain_types(methods, &|| text.ident.to_token_stream()));
    quote! {
        const __TOPICS: &[__rt::Topic] = &[#(#topics),*];
        #methods
    }
}

fn usage_and_aliases(variant: &Variant) -> String {
    let fields = variant.fields.iter().map(|field| placeholder(field, &variant.style));
    let usage = match &variant.style {
        Style::Template { lead, .. } => {
            let pieces = fields.zip(&variant.fields).map(|(shown, field)| shown + &field.tail);
            std::iter::once(lead.clone()).chain(pieces).gather()
        }
        Style::Other(_) => fields.gather(),
        Style::Tuple | Style::Keyed => {
            fields.fold(variant.name.text.clone(), |usage, field| usage + " " + &field)
        }
    };
    let aliases: Vec<_> = variant.aliases.iter().map(|alias| &*alias.text).gather();
    if aliases.is_empty() { usage } else { format!("{usage} (or {})", aliases.join(", ")) }
}

fn placeholder(field: &Field, style: &Style) -> String {
    let name = match field.member {
        syn::Member::Named(_) => field.key.clone(),
        syn::Member::Unnamed(_) => noun_for(&field.item),
    };
    match field.count {
        Count::Many if matches!(style, Style::Keyed) => {
            format!("[{name}=<{}>]...", noun_for(&field.item))
        }
        Count::Many => format!("[{name}]..."),
        _ if field.may_be_left_out() => format!("[{name}]"),
        _ => format!("<{name}>"),
    }
}

/// What a reader who does not know Rust would call a type. It goes by spelling, and is only shown.
fn noun_for(ty: &Type) -> String {
    let last = match peel_type(ty) {
        Type::Reference(reference) => return noun_for(&reference.elem),
        Type::Path(ty) => ty.path.segments.last(),
        _ => None,
    };
    let Some(last) = last else { return "value".to_owned() };
    let name = unraw(&last.ident);
    if let ("Box" | "Rc" | "Arc" | "Cow", syn::PathArguments::AngleBracketed(inner)) =
        (&*name, &last.arguments)
        && let Some(syn::GenericArgument::Type(inner)) = inner.args.last()
    {
        return noun_for(inner);
    }
    let bits = name.strip_prefix(['i', 'u', 'f']).unwrap_or_default();
    match &*name {
        "String" | "str" => "text".to_owned(),
        "PathBuf" => "path".to_owned(),
        "bool" => "true|false".to_owned(),
        _ if name.starts_with("NonZero") || bits == "size" || bits.parse::<u8>().is_ok() => {
            "number".to_owned()
        }
        _ => heck::ToKebabCase::to_kebab_case(&*name),
    }
}
