//! The standard types that lack `Display` or `FromStr`: how they are spelt, what rustc is asked
//! about them, and what prints and parses them. The runtime's `builtin` has the other half.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{GenericArgument, PathArguments, Type};

use super::questions::Questions;
use crate::shared::names::local;
use crate::shared::walk::peel_type;
use crate::text::model::{Field, argument_of};

const POINTERS: [&str; 3] = ["Box", "Rc", "Arc"];

/// What takes the place of a value's own traits. Each `Ident` holds one of rustc's answers.
#[derive(Default)]
pub struct Builtin {
    pub route: Option<Route>,
    pub printer: Option<Printer>,
    pub is_duration: Option<Ident>,
}

/// The way from a value to the type that is parsed in its place.
pub struct Route {
    /// The runtime's type for it.
    pub ty: TokenStream,
    /// Whether it leads anywhere but to the value itself.
    pub is_taken: Ident,
}

pub struct Printer {
    /// Whether the value's own `Display` goes unused.
    pub is_used: Ident,
    /// Without one it is a path, which the runtime cannot name.
    route: Option<TokenStream>,
}

impl Builtin {
    pub fn ask(field: &Field, is_container: Option<&Ident>, questions: &mut Questions<'_>) -> Self {
        if field.options.with.is_some() {
            return Self::default();
        }
        let item = &field.item;
        let end = Pointee::of(&field.item);
        let probe = quote!(<__rt::FieldType<#item>>);
        let is_displayed = field.spec.kind.is_none();
        let mut ask = |test: TokenStream| {
            let answer = questions.ask_about_item(item, is_container, &test);
            questions.name(&answer)
        };
        let mut ask_for_route = |last: TokenStream| {
            let route = (0..end.depth).fold(last, |route, _| quote!(__rt::Inside<#route>));
            let test =
                quote!(<__rt::FieldType<#item, #route>>::HAS_ROUTE && !#probe::HAS_USER_FROM_STR);
            (ask(test), route)
        };
        let may_be_a_duration = is_named(end.ty, "Duration");
        let supplied = (may_be_a_duration || end.may_be_a_string())
            .then(|| ask_for_route(quote!(__rt::Supplied)));
        let pointed = (end.depth > 0).then(|| ask_for_route(quote!(__rt::Itself)));
        let is_path = (is_displayed && end.depth < 2 && is_named(end.ty, "PathBuf")).then(|| {
            ask(match &pointed {
                None => quote!(#probe::IS_PATH || #probe::WRAPS_PATH),
                Some((_, route)) => {
                    quote!(#probe::WRAPS_PATH && <__rt::FieldType<#item, #route>>::HAS_ROUTE)
                }
            })
        });
        let route = Route::last_of(&Vec::from_iter(pointed.iter().chain(&supplied)), questions);
        let is_duration = supplied.filter(|_| may_be_a_duration).map(|(answer, _)| answer);
        let printer = match is_duration.clone().filter(|_| is_displayed) {
            Some(is_used) => {
                Some(Printer { is_used, route: route.as_ref().map(|route| route.ty.clone()) })
            }
            None => is_path.map(|is_used| Printer { is_used, route: None }),
        };
        Self { route, printer, is_duration }
    }
}

impl Route {
    /// The last of the routes whose answer is yes.
    fn last_of(routes: &[&(Ident, TokenStream)], questions: &mut Questions<'_>) -> Option<Self> {
        let ty = routes.iter().fold(
            quote!(__rt::Itself),
            |otherwise, (answer, route)| quote!(__rt::If<#answer, #route, #otherwise>),
        );
        let answers = routes.iter().map(|(answer, _)| answer);
        (!routes.is_empty()).then(|| Self { ty, is_taken: questions.name(&quote!(#(#answers)||*)) })
    }
}

impl Printer {
    /// Something with `Display` for `value`. The function `own` prints what is only a namesake.
    pub fn wrap(&self, ty: &TokenStream, value: &Ident, own: &TokenStream) -> TokenStream {
        let is_used = &self.is_used;
        let f = local("f");
        match &self.route {
            Some(route) => quote! {
                __rt::Via::<#ty>(#value, |#value, #f| __rt::print_routed::<#ty, #route>(#value, #own, #f))
            },
            None => quote!(<#ty as __rt::AsPath<'_, #is_used>>::as_path(#value, #own).display()),
        }
    }
}

/// What the field is read as, if it is spelt as a pointer to any field type.
pub fn pointee(field: &Field) -> Option<&Type> {
    let pointee = Pointee::of(&field.item);
    (field.options.with.is_none() && pointee.depth > 0).then_some(pointee.ty)
}

/// The type at the end of any pointers. A pointer to `str` is such an end itself.
struct Pointee<'a> {
    ty: &'a Type,
    depth: usize,
}

impl<'a> Pointee<'a> {
    fn of(ty: &'a Type) -> Self {
        let mut found = Self { ty, depth: 0 };
        while let Some(inner) = POINTERS.iter().find_map(|name| argument_of(found.ty, name))
            && matches!(peel_type(inner), Type::Path(_) | Type::Macro(_))
            && !is_named(inner, "str")
        {
            found = Self { ty: inner, depth: found.depth + 1 };
        }
        found
    }

    fn may_be_a_string(&self) -> bool {
        let Type::Path(ty) = peel_type(self.ty) else { return false };
        ty.path.segments.last().is_some_and(|last| {
            (last.ident == "Cow" || POINTERS.iter().any(|name| last.ident == name))
                && matches!(&last.arguments, PathArguments::AngleBracketed(arguments)
                    if matches!(arguments.args.last(), Some(GenericArgument::Type(ty)) if is_named(ty, "str")))
        })
    }
}

fn is_named(ty: &Type, name: &str) -> bool {
    matches!(peel_type(ty), Type::Path(ty) if ty.path.segments.last().is_some_and(|last| last.ident == name))
}
