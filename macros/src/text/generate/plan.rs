//! How the impls get at each field. Its spelling only decides what rustc is asked.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Member;
use syn::spanned::Spanned;

use super::questions::{Questions, needs_sample};
use super::recursion::{self, Mention};
use super::refusal;
use crate::shared::generics::{Sites, conditional_bound, is_generic, mentions_any};
use crate::shared::lists::Gather;
use crate::shared::spans::{as_the_users, quiet, quiet_span};
use crate::text::model::{Count, Demand, Field, TextEnum, Variant};

const MISPLACED_LIST: &str = "nothing would show where this list ends; put it last, name the variant's fields, or use `#[text(with = module)]`";

pub struct Plan<'a> {
    /// The answers and the traits that the fields refer to.
    pub items: TokenStream,
    /// For each variant, its printed fields.
    pub fields: Vec<Vec<Access<'a>>>,
    /// Bounds that fail if a machine holds itself, for each `Direction`.
    pub refusals: [Vec<TokenStream>; 2],
}

#[derive(Clone, Copy)]
pub enum Direction {
    Printing,
    Reading,
}

/// Each `Ident` is a constant that holds one of rustc's answers.
pub struct Access<'a> {
    text: &'a TextEnum,
    pub field: &'a Field,
    /// The type of one value.
    pub value: TokenStream,
    /// Whether a missing trait costs the impl, and is no error at the field.
    pub is_bounded: bool,
    /// Not 0 if the bound has to be told apart from one that differs in a lifetime.
    pub site: usize,
    /// Whether what is spelt `Option` or `Vec` is one.
    pub is_container: Option<Ident>,
    pub is_path: Option<Ident>,
    /// Whether the field rules the impls out, so that its code never runs.
    is_refused: Option<TokenStream>,
    /// Whether the field holds the enum, in a `Text` enum.
    holds_itself: Option<Ident>,
    /// Whether it leads back to the enum through others, for each `Direction`.
    closes_a_circle: [Option<TokenStream>; 2],
}

impl<'a> Plan<'a> {
    pub fn new(text: &'a TextEnum, is_faulty: bool) -> Self {
        let mut planner = Planner {
            text,
            questions: Questions::new(text),
            sites: Sites::new(&text.generics),
            items: TokenStream::new(),
            refusals: Default::default(),
        };
        if is_faulty || text.variants.iter().all(|variant| variant.fields.is_empty()) {
            return Self {
                items: TokenStream::new(),
                fields: Vec::new(),
                refusals: Default::default(),
            };
        }
        let fields = text.variants.iter().map(|variant| {
            variant.fields.iter().map(|field| planner.access(variant, field)).gather()
        });
        let fields = fields.gather();
        let Planner { questions, items, refusals, .. } = planner;
        let (answers, holder) = (questions.items(), recursion::holder_impl(text));
        let items = quote! {
            use __rt::{Otherwise as _, Unproven as _};
            #answers #holder #items
        };
        Self { items, fields, refusals }
    }

    pub fn of(&self, variant: usize) -> &[Access<'a>] {
        self.fields.get(variant).map_or(&[], Vec::as_slice)
    }
}

struct Planner<'a> {
    text: &'a TextEnum,
    questions: Questions<'a>,
    sites: Sites<'a>,
    items: TokenStream,
    refusals: [Vec<TokenStream>; 2],
}

impl<'a> Planner<'a> {
    fn access(&mut self, variant: &Variant, field: &'a Field) -> Access<'a> {
        let (text, ty, item) = (self.text, &field.ty, &field.item);
        let is_container = match field.count {
            Count::One => None,
            Count::Optional => Some(self.questions.ask(
                ty,
                &quote!(<__rt::FieldType<#ty, #item>>::IS_OPTION),
                true,
            )),
            Count::Many => Some(self.is_list(field)),
        };
        let value = match &is_container {
            Some(answer) => quote_spanned!(quiet_span(item.span())=> __rt::If<#answer, #item, #ty>),
            None => item.to_token_stream(),
        };
        let if_contained = |answer: Ident| match &is_container {
            Some(is_container) => quote!((#is_container && #answer)),
            None => quote!(#answer),
        };
        let is_path = field.may_be_a_path().then(|| {
            let test =
                quote!(<__rt::FieldType<#item>>::IS_PATH || <__rt::FieldType<#item>>::WRAPS_PATH);
            let test = if_contained(self.questions.ask(item, &test, false));
            self.questions.ask(&quote!(), &test, false)
        });
        let closes_a_circle = recursion::closes_a_circle(field, text)
            .map(|test| Some(if_contained(self.questions.ask(item, &test?, false))));
        let is_required = text.demand == Demand::Required;
        let mut is_bounded = !is_required || is_generic(item, &text.generics);
        let (mut is_refused, mut holds_itself) = (None, None);
        let mut names_the_enum =
            || self.questions.ask(ty, &recursion::names_the_enum(ty, text), true);
        match (recursion::mention_in(field, text), is_required) {
            (Mention::None, _) => {}
            (Mention::Certain, true) => is_bounded = false,
            (Mention::Certain, false) => is_refused = Some(quote!(true)),
            (Mention::Qualified, true) => holds_itself = is_bounded.then(names_the_enum),
            (Mention::Qualified, false) => is_refused = Some(names_the_enum().into_token_stream()),
        }
        if let Some(answer) = &is_refused {
            self.refuse(variant, field, answer);
        }
        if is_required && field.list_item().is_some() && field.count != Count::Many {
            let answer = self.is_list(field);
            self.items.extend(quote_spanned! {quiet_span(ty.span())=>
                const _: () = __rt::assert!(!#answer, #MISPLACED_LIST);
            });
            (is_bounded, is_refused) = (true, Some(answer.into_token_stream()));
        }
        let site = if is_bounded { self.sites.of(ty) } else { 0 };
        Access {
            text,
            field,
            value,
            is_bounded,
            site,
            is_container,
            is_path,
            is_refused,
            holds_itself,
            closes_a_circle,
        }
    }

    fn refuse(&mut self, variant: &Variant, field: &Field, holds_itself: &TokenStream) {
        let [printing, reading] = &mut self.refusals;
        let name = format_ident!("__HasText{}", reading.len());
        let (item, bounds) = refusal::bounds(self.text, (variant, field), holds_itself, &name);
        self.items.extend(item);
        reading.push(refusal::bound_for_reading(holds_itself));
        printing.extend(bounds);
    }

    /// A list lends a slice and is collected, as far as the enum prints and reads.
    fn is_list(&mut self, field: &Field) -> Ident {
        let (ty, item) = (&field.ty, field.list_item().unwrap_or(&field.item));
        let needs = [("display", quote!(IS_SLICE)), ("from_str", quote!(IS_COLLECTED))];
        let needs = needs.iter().filter(|(name, _)| !self.text.options.omit.contains(name));
        let needs = needs.map(|(_, need)| quote!(&& <__rt::FieldType<#ty, #item>>::#need));
        self.questions.ask(ty, &quote!(true #(#needs)*), true)
    }
}

impl Access<'_> {
    /// The answers that each mean that the value's own trait is not used.
    fn reasons_not_to_call(&self, direction: Direction) -> Vec<TokenStream> {
        let is_path = self.is_path.as_ref().filter(|_| matches!(direction, Direction::Printing));
        self.is_refused.iter().cloned().chain(is_path.map(ToTokens::to_token_stream)).gather()
    }

    fn reasons_not_to_bound(&self, direction: Direction) -> Vec<TokenStream> {
        let mut reasons = self.reasons_not_to_call(direction);
        reasons.extend(self.holds_itself.as_ref().map(ToTokens::to_token_stream));
        reasons.extend(self.closes_a_circle[direction as usize].clone());
        reasons
    }

    /// `ty: name`, such that rustc points at the field if it does not hold.
    pub fn bound(&self, ty: &TokenStream, name: &TokenStream) -> TokenStream {
        let place = match &self.field.member {
            Member::Named(ident) => ident.span(),
            Member::Unnamed(_) => self.field.ty.span(),
        };
        conditional_bound(ty, &as_the_users(name, place))
    }

    /// The type that needs the trait.
    pub fn bounded(&self, direction: Direction) -> TokenStream {
        let (value, reasons) = (&self.value, self.reasons_not_to_bound(direction));
        match reasons.is_empty() {
            true => value.clone(),
            false => quote_spanned! {quiet_span(self.field.item.span())=>
                __rt::If<{ false #(|| #reasons)* }, __rt::Unneeded, #value>
            },
        }
    }

    /// Where the bound may be left out, the type whose functions print and read all the same.
    pub fn proven(&self, direction: Direction) -> Option<TokenStream> {
        let (value, site, spec) = (&self.value, self.site, &self.field.spec);
        let (kind, radix) = (spec.kind.unwrap_or(' '), spec.radix().unwrap_or(0));
        let reasons = self.reasons_not_to_call(direction);
        (!self.reasons_not_to_bound(direction).is_empty()).then(
            || quote!(<__rt::Proven<#value, #kind, #radix, #site, { false #(|| #reasons)* }>>),
        )
    }

    /// The parameters that need the trait instead of a field that closes a circle.
    pub fn stand_ins(&self, direction: Direction) -> Vec<TokenStream> {
        let Some(answer) = &self.closes_a_circle[direction as usize] else { return Vec::new() };
        let generics = &self.text.generics;
        let is_itself = self.holds_itself.iter();
        let answer = quote!({ #answer #(&& !#is_itself)* });
        let used = generics.params.iter().filter_map(|param| match param {
            syn::GenericParam::Type(own) if mentions_any(&self.field.item, [param]) => {
                let ident = quiet(&own.ident);
                Some(quote!(__rt::If<#answer, #ident, __rt::Unneeded>))
            }
            _ => None,
        });
        used.gather()
    }

    /// `Lends` or `Gathers` with its arguments, for what is spelt as a container.
    pub fn container_trait(&self, name: &TokenStream) -> Option<TokenStream> {
        let (value, site, answer) = (&self.value, self.site, self.is_container.as_ref()?);
        let is_list = self.field.count == Count::Many;
        Some(quote!(__rt::#name<#value, #is_list, #answer, #site>))
    }

    /// Has rustc check the spelling where it may not have been asked, for want of a sample.
    pub fn container_bound(&self, name: &TokenStream) -> Option<TokenStream> {
        let (ty, generics) = (&self.field.ty, &self.text.generics);
        let is_in_doubt = self.is_bounded && needs_sample(ty, generics);
        self.container_trait(name).filter(|_| is_in_doubt).map(|name| conditional_bound(ty, &name))
    }
}
