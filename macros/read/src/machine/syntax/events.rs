//! `#[events(..)]`.

use proc_macro2::{Delimiter, Group};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{AttrStyle, Attribute, Fields, FieldsNamed, FieldsUnnamed, Ident, Token, Variant};

use super::{Conditions, placement};
use crate::shared::errors::Errors;
use crate::shared::input::named;
use crate::shared::keys;
use crate::shared::tokens::as_written;

const USAGE: &str = "Start, Data(u8), Stop { code: i32 }";

#[derive(Default)]
pub struct Events {
    /// The inner attributes, as outer ones for the generated enum.
    pub attrs: Vec<Attribute>,
    pub variants: Vec<Variant>,
    /// For each variant, the name from `#[event(method = name)]`.
    pub methods: Vec<Option<Ident>>,
    pub is_complete: bool,
}

impl Events {
    /// Several lists add up, so that `#[cfg_attr]` can make one of them conditional.
    pub fn parse(
        attrs: &[Attribute],
        conditions: &mut Conditions,
        errors: &mut Errors,
    ) -> Option<Self> {
        named(attrs, "events").next()?;
        let mut events = Self { is_complete: true, ..Self::default() };
        for attr in named(attrs, "events") {
            events.is_complete &=
                keys::parse_arguments(attr, USAGE, errors, &mut |input, errors| {
                    events.parse_list(input, errors)
                });
        }
        // Without its event enum a machine is nothing, so a `cfg` that is off is left to rustc.
        let mut attrs = events.attrs.clone();
        if conditions.apply(&mut attrs) {
            events.attrs = attrs;
        }
        events.variants.retain_mut(|variant| configure(variant, conditions));
        placement::check_events(&events.attrs, &events.variants, errors);
        for variant in &events.variants {
            let mut method = None;
            keys::parse(&variant.attrs, &keys::EVENT, errors, &mut |key| {
                key.value().map(|name| method = Some(name))
            });
            events.methods.push(method);
        }
        Some(events)
    }

    fn parse_list(&mut self, input: ParseStream<'_>, errors: &mut Errors) -> syn::Result<()> {
        let inner = input.call(Attribute::parse_inner)?;
        self.attrs
            .extend(inner.into_iter().map(|attr| Attribute { style: AttrStyle::Outer, ..attr }));
        // People put a comma after the inner attributes as after any other item.
        input.parse::<Option<Token![,]>>()?;
        while !input.is_empty() {
            match keys::attempt(input, |input| Ok((input.parse()?, keys::end_of_item(input)?))) {
                Ok((variant, ())) => self.variants.push(variant),
                Err(error) => {
                    errors.at(error.span(), format!("{error}; {}", advice(input)));
                    self.is_complete = false;
                    keys::skip_past_comma(input, &mut |_| true)?;
                }
            }
        }
        Ok(())
    }
}

/// For the faulty event that comes next.
fn advice(input: ParseStream<'_>) -> String {
    if let Some((name, rest)) = input.cursor().ident()
        && let Some((inside, ..)) = rest.group(Delimiter::Parenthesis)
        && let Ok(fields) = syn::parse2::<FieldsNamed>(
            Group::new(Delimiter::Brace, inside.token_stream()).into_token_stream(),
        )
        && !fields.named.is_empty()
    {
        return format!(
            "fields with names go in braces; write `{name} {{ {} }}`",
            as_written(&fields.named)
        );
    }
    if input.peek2(Token![::]) {
        return "to use an event type of your own, write `#[machine(event = Type)]` instead"
            .to_owned();
    }
    format!("events are written as an enum's variants: `{USAGE}`")
}

fn configure(variant: &mut Variant, conditions: &mut Conditions) -> bool {
    if !conditions.apply(&mut variant.attrs) {
        return false;
    }
    if let Fields::Named(FieldsNamed { named: fields, .. })
    | Fields::Unnamed(FieldsUnnamed { unnamed: fields, .. }) = &mut variant.fields
    {
        for mut field in std::mem::take(fields) {
            if conditions.apply(&mut field.attrs) {
                fields.push(field);
            }
        }
    }
    true
}
