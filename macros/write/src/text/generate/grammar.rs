//! The constants that describe an enum to the runtime.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::fields::access::Access;
use super::fields::plan::Plan;
use crate::shared::fragments::optional;
use crate::text::model::{Count, Field, Index, Name, Style, TextEnum, Variant, template_order};

pub fn names_table(text: &TextEnum) -> TokenStream {
    let printed = text.variants.iter().map(|variant| &variant.name.text);
    let mut aliases = Vec::new();
    for (index, variant) in text.variants.iter().enumerate() {
        for Name { text: alias, .. } in &variant.aliases {
            aliases.push(quote!((#alias, #index)));
        }
    }
    let strict = text.options.strict;
    let alphabet = if is_ascii(text) { quote!(ASCII) } else { quote!(UNICODE) };
    let Index { words, hashed_words, multiplier, bits, displacements, records, is_complete } =
        &text.index;
    let displacements = Literal::byte_string(displacements);
    let records = Literal::byte_string(records);
    quote! {
        const __NAMES: __rt::Names = __rt::Names {
            printed: &[#(#printed),*],
            aliases: &[#(#aliases),*],
            strict: #strict,
            alphabet: &__rt::Alphabet::#alphabet,
            index: __rt::Index {
                words: #words,
                hashed_words: #hashed_words,
                multiplier: #multiplier,
                bits: #bits,
                displacements: #displacements,
                records: #records,
                is_complete: #is_complete,
            },
        };
    }
}

/// Whether everything that input is compared with is ASCII.
fn is_ascii(text: &TextEnum) -> bool {
    text.variants.iter().all(|variant| variant.names().all(|name| name.text.is_ascii()))
        && text.templates().all(|(_, lead)| lead.is_ascii())
        && text.fields().all(|Field { key, aliases, tail, .. }| {
            key.is_ascii() && tail.is_ascii() && aliases.iter().all(|alias| alias.is_ascii())
        })
}

pub fn grammar(text: &TextEnum, plan: &Plan<'_>) -> TokenStream {
    if text.is_only_names() {
        return quote!(
            const __GRAMMAR: &__rt::Grammar = &__rt::Grammar::of_names(__NAMES);
        );
    }
    let forms = text
        .variants
        .iter()
        .enumerate()
        .map(|(index, variant)| form(text, variant, plan.of(index)));
    let templates = template_order(text);
    let other = optional(text.other());
    let spaced_names = text.has_spaced_names();
    quote! {
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar {
            names: __NAMES,
            forms: &[#(#forms),*],
            templates: &[#(#templates),*],
            other: #other,
            spaced_names: #spaced_names,
        };
    }
}

fn form(text: &TextEnum, variant: &Variant, accesses: &[Access<'_>]) -> TokenStream {
    let fields = accesses.iter().map(|access| field(access, variant));
    let fields = quote!(&[#(#fields),*]);
    let form = match &variant.style {
        _ if text.is_only_a_name(variant) => quote!(UNIT),
        Style::Tuple => quote!(tuple(#fields)),
        Style::Keyed => quote!(keyed(#fields)),
        Style::Other(_) => quote!(other(#fields)),
        Style::Template { source, lead } => {
            let source = &source.text;
            quote!(template(#source, #lead, #fields))
        }
    };
    let ambiguous = variant.is_ambiguous.then(|| quote!(.ambiguous()));
    let of_struct = text.is_struct.then(|| quote!(.of_struct()));
    quote!(__rt::Form::#form #ambiguous #of_struct)
}

fn field(access: &Access<'_>, variant: &Variant) -> TokenStream {
    let field = access.field;
    let Field { key, aliases, tail, spec, .. } = field;
    let aliases = (!aliases.is_empty()).then(|| quote!(.aliases(&[#(#aliases),*])));
    let prefix = variant.prefix_of(field).map(|prefix| quote!(.prefix(#prefix)));
    let tail = (!tail.is_empty()).then(|| quote!(.tail(#tail)));
    let count = match field.count {
        Count::One => None,
        Count::Optional => Some(quote!(.optional())),
        Count::Many => Some(quote!(.many())),
    };
    let default = field.options.default.map(|_| quote!(.with_default()));
    let padding = (spec.width > 0).then(|| {
        let width = spec.width;
        let align = match spec.align {
            Some('<') => quote!(Left),
            Some('^') => quote!(Center),
            Some(_) => quote!(Right),
            None => quote!(ByType),
        };
        quote!(.padded(#width, __rt::Align::#align))
    });
    let debug = (spec.kind == Some('?')).then(|| quote!(.debug()));
    let container = access.is_container.as_ref().map(|answer| quote!(.only_if(#answer)));
    let is_plain = field.options.separator.is_none() && spec.kind.is_none();
    let duration = access.builtin.is_duration.as_ref().filter(|_| is_plain);
    let duration = duration.map(|answer| quote!(.duration_if(#answer)));
    quote! {
        __rt::Field::new(#key) #aliases #prefix #tail #count #default #padding #debug #container #duration
    }
}
