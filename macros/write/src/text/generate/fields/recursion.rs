//! Fields that lead back to their enum, whose bounds would overflow rustc's solver.
//!
//! A field that names the enum is a `Mention`. One that leads back through other enums is found by
//! rustc, from the `Holder` impls that the runtime's `cycles` describes. Its bound then reads:
//!
//! ```text
//! const __ANSWER1: bool = <FieldType<Other>>::WITHIN_4.prints(__ID);
//! impl Display for This where If<{ __ANSWER1 }, Placeholder, Other>: Display
//! ```

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Type;

use super::builtin::pointee;
use crate::shared::generics::{distinct, is_generic};
use crate::shared::names::unraw;
use crate::shared::walk::{Node, is_string_or_scalar, peel_type, walk};
use crate::text::model::{Demand, Field, TextEnum};

/// The last of the runtime's `WITHIN_n`.
const FURTHEST: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mention {
    None,
    /// At the end of a path, which may lead to another type of that name.
    Qualified,
    Certain,
}

/// An enum can hold itself only behind a pointer, so a plain path such as `io::Error` in an enum
/// named `Error` is another type.
pub fn mention(ty: &Type, ident: &Ident) -> Mention {
    fn scan(tokens: TokenStream, ident: &Ident, is_indirect: &mut bool, found: &mut Mention) {
        let mut is_qualified = false;
        for token in tokens {
            match &token {
                TokenTree::Group(group) => scan(group.stream(), ident, is_indirect, found),
                TokenTree::Ident(name) if name == "Self" || (name == ident && !is_qualified) => {
                    *found = Mention::Certain;
                }
                TokenTree::Ident(name) if name == ident && *is_indirect => {
                    *found = Mention::Qualified.max(*found);
                }
                TokenTree::Punct(punct) => {
                    *is_indirect |= matches!(punct.as_char(), '<' | '&' | '*');
                }
                _ => {}
            }
            is_qualified = matches!(token, TokenTree::Punct(punct) if punct.as_char() == ':');
        }
    }
    let mut found = Mention::None;
    scan(ty.to_token_stream(), ident, &mut false, &mut found);
    found
}

pub fn mention_in(field: &Field, text: &TextEnum) -> Mention {
    let held = if field.is_list() { &field.ty } else { &field.item };
    match field.options.with {
        Some(_) => Mention::None,
        None => mention(held, &text.ident),
    }
}

/// The test of whether a path in `ty` that ends in the enum's name is the enum.
pub fn names_the_enum(ty: &Type, text: &TextEnum) -> TokenStream {
    let mut namesakes = Vec::new();
    walk(Node::Type(&mut ty.clone()), &mut |node| {
        if let Node::Type(Type::Path(ty)) = node
            && ty.path.segments.last().is_some_and(|last| last.ident == text.ident)
        {
            namesakes.push(quote!(<__rt::FieldType<#ty>>::ID == __ID));
        }
        true
    });
    if namesakes.is_empty() { quote!(true) } else { quote!(#(#namesakes)||*) }
}

/// Whether the field has a bound that another enum's could follow on from. Passing over what is
/// spelt as a scalar saves time, and at worst leaves a cycle for rustc to report.
fn is_link(field: &Field, text: &TextEnum) -> bool {
    let is_parameter = matches!(peel_type(&field.item), Type::Path(ty)
        if text.generics.type_params().any(|param| ty.path.is_ident(&param.ident)));
    field.options.with.is_none()
        && field.spec.kind.is_none()
        && !is_parameter
        && !is_string_or_scalar(&field.item)
        && mention_in(field, text) != Mention::Certain
        && (text.demand == Demand::WherePossible || is_generic(&field.item, &text.generics))
}

/// The tests of whether printing and reading the field lead back to the enum. Every cycle passes
/// through a list or a pointer, and leaving out the bound there is enough.
pub fn closes_a_cycle(field: &Field, text: &TextEnum) -> [Option<TokenStream>; 2] {
    let item = &field.item;
    let within = within(FURTHEST);
    let probe = quote!(<__rt::FieldType<#item>>);
    if !is_link(field, text) {
        [None, None]
    } else if field.is_list() {
        [Some(quote!(#probe::#within.prints(__ID))), Some(quote!(#probe::#within.reads(__ID)))]
    } else {
        let may_point = item.to_token_stream().to_string().contains(['<', '&']);
        [may_point.then(|| quote!(#probe::IS_POINTER && #probe::#within.prints(__ID))), None]
    }
}

/// The test of whether reading what the field points to leads back to the enum.
pub fn pointee_closes_a_cycle(field: &Field, text: &TextEnum) -> Option<TokenStream> {
    let pointee = pointee(field)?;
    let within = within(FURTHEST);
    is_link(field, text).then(|| quote!(<__rt::FieldType<#pointee>>::#within.reads(__ID)))
}

/// Whether the type mentions a parameter other than as an argument of the enum itself.
pub fn is_generic_apart_from_enum(ty: &Type, text: &TextEnum) -> bool {
    let mut found = false;
    walk(Node::Type(&mut ty.clone()), &mut |node| match node {
        Node::Type(Type::Path(ty)) => ty.path.segments.first().is_none_or(|first| {
            found |= is_generic(&first.ident, &text.generics);
            first.ident != text.ident
        }),
        Node::Type(ty @ Type::Macro(_)) => {
            found |= is_generic(ty, &text.generics);
            false
        }
        _ => true,
    });
    found
}

fn within(steps: usize) -> Ident {
    Ident::new(&format!("WITHIN_{steps}"), Span::call_site())
}

/// Defines `__ID`, by which the enum knows itself.
pub fn identity(text: &TextEnum) -> TokenStream {
    let name = unraw(&text.ident);
    quote!(const __ID: __rt::primitive::u64 = __rt::Reach::id(__rt::module_path!(), __rt::line!(), #name);)
}

/// Tells other enums what this one's bounds lead to.
pub fn holder_impl(text: &TextEnum) -> Option<TokenStream> {
    let mut links = Vec::new();
    for field in text.fields().filter(|field| is_link(field, text)) {
        links.push(field.item.to_token_stream());
        links.extend(pointee(field).map(ToTokens::to_token_stream));
    }
    let links = distinct(links);
    if links.is_empty() && text.fields().all(|field| mention_in(field, text) != Mention::Qualified)
    {
        return None;
    }
    let prints = text.prints();
    let reads = text.reads();
    let levels = (0..=FURTHEST).map(|steps| {
        let nearer = steps.checked_sub(1).map(within);
        let held = nearer.map(|nearer| quote!(#(<__rt::FieldType<#links>>::#nearer),*));
        let name = within(steps);
        quote!(const #name: __rt::Reach = __rt::Reach::of(__ID, &[#held]).only(#prints, #reads);)
    });
    let head = text.head().of_trait(&quote!(__rt::Holder));
    let identity = identity(text);
    Some(quote! {
        #identity

        #[doc(hidden)]
        #[automatically_derived]
        #head {
            const ID: __rt::primitive::u64 = __ID;
            #(#levels)*
        }
    })
}
