//! Decides what rustc is asked about each field.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

use super::access::{Access, Direction};
use super::builtin::Builtin;
use super::questions::Questions;
use super::recursion::{self, Mention};
use super::refusal;
use crate::shared::generics::{BoundIds, is_generic};
use crate::shared::spans::macro_span;
use crate::text::model::{Count, Demand, Field, TextEnum, Variant};

const MISPLACED_LIST: &str = "nothing would show where this list ends; put it last, name the variant's fields, or mark it `#[text(separator = \",\")]`";
const NOT_A_LIST: &str =
    "this `Vec` is no list, so it has no items to separate; remove `separator`";

#[derive(Default)]
pub struct Plan<'a> {
    /// The answers and the traits that the fields refer to.
    pub items: TokenStream,
    /// For each variant, its printed fields.
    pub fields: Vec<Vec<Access<'a>>>,
    /// Bounds of `Display` that fail if a machine holds itself.
    pub printing_refusals: Vec<TokenStream>,
    /// The same for `FromStr`.
    pub reading_refusals: Vec<TokenStream>,
}

impl<'a> Plan<'a> {
    pub fn new(text: &'a TextEnum) -> Self {
        if text.fields().next().is_none() {
            return Self::default();
        }
        let questions = Questions::new(text);
        let bound_ids = BoundIds::new(&text.generics);
        let mut planner = Planner { text, questions, bound_ids, plan: Self::default() };
        for variant in &text.variants {
            let fields =
                variant.fields.iter().map(|field| planner.access(variant, field)).collect();
            planner.plan.fields.push(fields);
        }
        let answers = planner.questions.items();
        let holder = recursion::holder_impl(text);
        let own = &planner.plan.items;
        let items = quote! {
            use __rt::{ProbeDefaults as _, NotImplemented as _};
            #answers #holder #own
        };
        Self { items, ..planner.plan }
    }

    pub fn all(&self) -> Box<dyn Iterator<Item = &Access<'a>> + '_> {
        Box::new(self.fields.iter().flatten())
    }

    pub fn of(&self, variant: usize) -> &[Access<'a>] {
        self.fields.get(variant).map_or(&[], Vec::as_slice)
    }
}

struct Planner<'a> {
    text: &'a TextEnum,
    questions: Questions<'a>,
    bound_ids: BoundIds<'a>,
    plan: Plan<'a>,
}

impl<'a> Planner<'a> {
    fn access(&mut self, variant: &Variant, field: &'a Field) -> Access<'a> {
        let text = self.text;
        let item = &field.item;
        let mut access = Access {
            text,
            field,
            value: item.to_token_stream(),
            is_bounded: text.demand == Demand::WherePossible || is_generic(item, &text.generics),
            bound_id: 0,
            is_container: None,
            builtin: Builtin::default(),
            is_refused: None,
            holds_itself: None,
            closes_a_cycle: [None, None],
        };
        self.ask_if_container(&mut access);
        access.builtin = Builtin::ask(field, access.is_container.as_ref(), &mut self.questions);
        self.ask_if_in_a_cycle(&mut access);
        self.ask_if_it_holds_the_enum(&mut access, variant);
        self.refuse_misplaced_list(&mut access);
        if access.is_bounded {
            access.bound_id = self.bound_ids.of(&field.ty);
        }
        access
    }

    fn ask_if_container(&mut self, access: &mut Access<'_>) {
        let Field { ty, item, count, .. } = access.field;
        let answer = match count {
            _ if access.field.options.separator.is_some() => {
                let answer = self.ask_if_list(access.field);
                self.plan.items.extend(quote_spanned! {macro_span(ty.span())=>
                    const _: () = __rt::assert!(#answer, #NOT_A_LIST);
                });
                answer
            }
            Count::One => return,
            Count::Optional => {
                self.questions.ask(ty, &quote!(<__rt::FieldType<#ty, #item>>::IS_OPTION), true)
            }
            Count::Many => self.ask_if_list(access.field),
        };
        access.value = quote_spanned!(macro_span(item.span())=> __rt::If<#answer, #item, #ty>);
        access.is_container = Some(answer);
    }

    /// A list derefs to a slice and has `FromIterator`, as far as the enum prints and reads.
    fn ask_if_list(&mut self, field: &Field) -> Ident {
        let ty = &field.ty;
        let item = field.list_item().unwrap_or(&field.item);
        let probe = quote!(<__rt::FieldType<#ty, #item>>);
        let is_slice = self.text.prints().then(|| quote!(&& #probe::IS_SLICE));
        let is_collected = self.text.reads().then(|| quote!(&& #probe::IS_COLLECTED));
        self.questions.ask(ty, &quote!(true #is_slice #is_collected), true)
    }

    fn ask_if_in_a_cycle(&mut self, access: &mut Access<'_>) {
        let item = &access.field.item;
        let is_container = access.is_container.as_ref();
        let mut ask = |test| self.questions.ask_about_item(item, is_container, &test);
        let tests = recursion::closes_a_cycle(access.field, self.text);
        access.closes_a_cycle = tests.map(|test| test.map(&mut ask));
        if let Some(route) = &access.builtin.route
            && let Some(test) = recursion::pointee_closes_a_cycle(access.field, self.text)
        {
            let is_taken = &route.is_taken;
            let answer = ask(test);
            let reading = &mut access.closes_a_cycle[Direction::Reading as usize];
            let as_a_list = reading.iter();
            *reading = Some(quote!((#is_taken && #answer #(|| #as_a_list)*)));
        }
    }

    /// A `Text` enum goes without the bound of such a field, and a machine without its text.
    fn ask_if_it_holds_the_enum(&mut self, access: &mut Access<'_>, variant: &Variant) {
        let text = self.text;
        let ty = &access.field.ty;
        let mut ask = || self.questions.ask(ty, &recursion::names_the_enum(ty, text), true);
        match (recursion::mention_in(access.field, text), text.demand_of(access.field)) {
            (Mention::None, _) => {}
            (Mention::Certain, Demand::Required) => access.is_bounded = false,
            (Mention::Qualified, Demand::Required) => {
                access.holds_itself = access.is_bounded.then(ask)
            }
            (Mention::Certain, Demand::WherePossible) => self.refuse(access, variant, quote!(true)),
            (Mention::Qualified, Demand::WherePossible) => {
                let answer = ask().into_token_stream();
                self.refuse(access, variant, answer);
            }
        }
    }

    fn refuse(&mut self, access: &mut Access<'_>, variant: &Variant, holds_itself: TokenStream) {
        let name = format_ident!("__HasText{}", self.plan.reading_refusals.len());
        let (item, bounds) =
            refusal::bounds(self.text, (variant, access.field), &holds_itself, &name);
        self.plan.items.extend(item);
        self.plan.printing_refusals.extend(bounds);
        self.plan.reading_refusals.push(refusal::bound_for_reading(&holds_itself));
        access.is_refused = Some(holds_itself);
    }

    /// The assertion is the only error: the field's own code is switched off by the same answer.
    fn refuse_misplaced_list(&mut self, access: &mut Access<'_>) {
        let field = access.field;
        let is_misplaced = field.list_item().is_some() && !field.is_list();
        if is_misplaced && self.text.demand == Demand::Required {
            let answer = self.ask_if_list(field);
            self.plan.items.extend(quote_spanned! {macro_span(field.ty.span())=>
                const _: () = __rt::assert!(!#answer, #MISPLACED_LIST);
            });
            access.is_bounded = true;
            access.is_refused = Some(answer.into_token_stream());
        }
    }
}
