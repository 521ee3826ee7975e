use enumaton_format::layout::may_start_inside_a_value;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

use super::advice::{self, may_lack_text};
use super::fields::access::Direction::Printing;
use super::fields::access::{Access, has_no_arguments};
use super::fields::plan::Plan;
use crate::shared::generics::{conditional_bound, distinct, is_generic};
use crate::shared::names::{field_local, local};
use crate::shared::spans::{macro_member, macro_span};
use crate::shared::tokens::any_name;
use crate::shared::walk::peel_type;
use crate::text::model::{Count, Field, TextEnum, Variant};

pub fn generate(text: &TextEnum, plan: &Plan<'_>) -> TokenStream {
    let f = local("f");
    // A path would find a variant of that name first.
    let name = quote!(__rt::fmt::Formatter::pad(#f, self.variant_name()));
    if text.is_only_names() {
        return display_impl(text, &[], &name);
    }
    let arms: Vec<_> = (0..text.variants.len())
        .filter(|&index| !text.is_only_a_name(&text.variants[index]))
        .map(|index| arm(text, index, plan.of(index)))
        .collect();
    let names = (arms.len() < text.variants.len()).then(|| quote!(_ => #name,));
    let body = quote!(match self { #(#arms)* #names });
    let bounds = distinct(plan.all().flat_map(|access| bounds(text, access)));
    let refusals = &plan.printing_refusals;
    if refusals.is_empty() {
        let display = display_impl(text, &bounds, &body);
        let advice = advice::about_fields(text, fallible_bounds(text, plan));
        return quote!(#display #advice);
    }
    // A closure has to prove the bounds of its impl, which the refusals do not allow.
    let inherent = text.head().build(&[], None, &bounds);
    let display =
        display_impl(text, &[refusals.as_slice(), &bounds].concat(), &quote!(self.__print(#f)));
    let advice = advice::about_holding_itself(text);
    quote! {
        #inherent {
            #[inline]
            fn __print(&self, #f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                #body
            }
        }

        #display
        #advice
    }
}

pub fn display_impl(text: &TextEnum, bounds: &[TokenStream], body: &TokenStream) -> TokenStream {
    let head = text.head().build(&[], Some(&quote!(__rt::fmt::Display)), bounds);
    let f = local("f");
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

/// The bounds of the fields that may be why a machine cannot be printed.
fn fallible_bounds(text: &TextEnum, plan: &Plan<'_>) -> Vec<TokenStream> {
    let fallible = plan.all().filter(|Access { field, .. }| {
        may_lack_text(field)
            && !is_generic(&field.item, &text.generics)
            // rustc cannot choose between bounds that differ only in a lifetime.
            && !any_name(field.item.to_token_stream(), &|name| name.starts_with('\''))
    });
    distinct(
        fallible.map(|access| access.bound(&access.bounded(Printing), &format_trait(access.field))),
    )
}

fn arm(text: &TextEnum, index: usize, accesses: &[Access<'_>]) -> TokenStream {
    let variant = &text.variants[index];
    let path = text.path_of(variant);
    let f = local("f");
    let members = variant.fields.iter().map(|field| macro_member(&field.member));
    let bindings: Vec<_> = (0..variant.fields.len()).map(field_local).collect();
    let question = if variant.starts_with_name() { quote!(IS_WORD) } else { quote!(IS_PLAIN) };
    let values =
        accesses.iter().zip(&bindings).map(|(access, binding)| values(access, binding, &question));
    let arguments = quote!(#index, &[#(&#values),*], #f);
    let print = match is_plain(variant, &question) {
        Some(is_plain) => quote!(print_plain_if(#is_plain, #arguments)),
        None => quote!(print(#arguments)),
    };
    quote!(#path { #(#members: #bindings,)* .. } => __GRAMMAR.#print,)
}

/// Asks rustc whether the variant never needs quotes, unless its attributes already say that it may.
fn is_plain(variant: &Variant, question: &TokenStream) -> Option<TokenStream> {
    let may_be_plain = |field: &Field| {
        let Field { options, spec, .. } = field;
        field.count == Count::One
            && (options.with.is_none() && options.separator.is_none())
            && (spec.format.is_empty() && spec.width == 0)
            && !may_start_inside_a_value(&field.tail)
            && has_no_arguments(&field.item)
    };
    let types = variant.fields.iter().map(|field| &field.item);
    (!variant.is_ambiguous && variant.fields.iter().all(may_be_plain))
        .then(|| quote!(true #(&& <__rt::FieldType<#types>>::#question)*))
}

fn bounds(text: &TextEnum, access: &Access<'_>) -> Vec<TokenStream> {
    let field = access.field;
    if !access.is_bounded || field.options.with.is_some() {
        return Vec::new();
    }
    // Whoever prints a machine that cannot be printed should get the advice about the field.
    let advises = field.spec.format.is_empty()
        && (!is_generic(&field.item, &text.generics) || is_collection(&field.item));
    let name = if access.bound_id > 0 || (advises && access.if_implemented(Printing).is_some()) {
        numbered_trait(access)
    } else if advises {
        quote!(__rt::Showable)
    } else {
        format_trait(field)
    };
    let mut bounds = vec![access.bound(&access.bounded(Printing), &name)];
    bounds.extend(access.container_bound(&quote!(AsValues)));
    bounds.extend(
        access
            .params_to_bound(Printing)
            .iter()
            .map(|ty| conditional_bound(ty, &format_trait(field))),
    );
    bounds
}

/// Whether the spelling says that no arguments would give the type a `Display`.
fn is_collection(ty: &Type) -> bool {
    const NAMES: [&str; 5] = ["HashMap", "BTreeMap", "HashSet", "BTreeSet", "VecDeque"];
    match peel_type(ty) {
        Type::Path(ty) => {
            ty.path.segments.last().is_some_and(|last| NAMES.iter().any(|name| last.ident == name))
        }
        ty => matches!(ty, Type::Array(_) | Type::Tuple(_)),
    }
}

fn numbered_trait(access: &Access<'_>) -> TokenStream {
    let kind = access.field.spec.kind.unwrap_or(' ');
    let bound_id = access.bound_id;
    quote!(__rt::Prints<#kind, #bound_id>)
}

fn format_trait(field: &Field) -> TokenStream {
    let name = match field.spec.kind {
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
    quote!(__rt::fmt::#name)
}

fn values(access: &Access<'_>, binding: &Ident, question: &TokenStream) -> TokenStream {
    let items = items(access, binding, question);
    match &access.field.options.separator {
        Some(separator) => quote!(__rt::Joined(#items, #separator)),
        None => items,
    }
}

/// `question` is the constant of `FieldType` that says whether the values never need quotes.
fn items(access: &Access<'_>, binding: &Ident, question: &TokenStream) -> TokenStream {
    let Access { field, value: item, .. } = access;
    let ty = &field.ty;
    let span = macro_span(field.item.span());
    let slice = match access.container_trait(&quote!(AsValues)) {
        Some(name) => quote_spanned!(span=> <#ty as #name>::values(#binding)),
        None => quote!(__rt::from_ref(#binding)),
    };
    let mut value = local("value");
    let f = local("f");
    value.set_span(value.span().located_at(span));
    let function = match access.if_implemented(Printing) {
        Some(if_implemented) => Some(quote_spanned!(span=> #if_implemented::print)),
        None => (access.bound_id > 0).then(|| {
            let name = numbered_trait(access);
            quote!(<#item as #name>::fmt)
        }),
    };
    // Without a bound, this is what reports a namesake of a path or a duration that has no `Display`.
    let bounded = access.bounded(Printing);
    let check = (!access.is_bounded)
        .then(|| quote_spanned!(span=> <#bounded as __rt::Showable>::shown(&[]);));
    let write = match (&field.options.with, function, &access.builtin.printer) {
        (Some(module), ..) => quote_spanned!(macro_span(module.span())=> #module::fmt(#value, #f)),
        (None, None, _) if field.spec.format.is_empty() => {
            let plain = access.plain_if(question);
            return quote_spanned!(span=> <#item as __rt::Showable>::shown(#slice) #plain);
        }
        (None, None, _) => formatted(access, &quote!(#value), false),
        (None, Some(own), None) => formatted(access, &quote!(__rt::Via(#value, #own)), true),
        (None, Some(own), Some(printer)) => {
            let write = formatted(access, &printer.wrap(item, &value, &own), true);
            quote!({ #check #write })
        }
    };
    quote!(__rt::custom::<#item>(#slice, |#value, #f| #write))
}

/// With `is_wrapped`, the `Display` of `shown` stands for the spec's trait.
fn formatted(access: &Access<'_>, shown: &TokenStream, is_wrapped: bool) -> TokenStream {
    let spec = &access.field.spec;
    let item = &access.value;
    let f = local("f");
    let arguments = |format: &str| {
        let letter = spec.kind.filter(|_| is_wrapped);
        let format = format!("{{:{}}}", format.trim_end_matches(|last| Some(last) == letter));
        quote!(__rt::format_args!(#format, #shown))
    };
    let padded = arguments(&spec.format);
    match spec.unpadded.as_deref().filter(|_| spec.kind.is_none()).map(arguments) {
        Some(unpadded) => {
            let probe = quote!(<__rt::FieldType<#item>>);
            quote!(__rt::zero_padded(#probe::IS_NUMBER || #probe::IS_TEXT, #padded, #unpadded, #f))
        }
        None => quote!(__rt::fmt::Formatter::write_fmt(#f, #padded)),
    }
}
