//! `#[events(..)]`.

use syn::parse::ParseStream;
use syn::{AttrStyle, Attribute, Ident, Token, Variant};

use super::placement;
use crate::shared::errors::Errors;
use crate::shared::input::named;
use crate::shared::keys;

const USAGE: &str = "Start, Data(u8), Stop { code: i32 }";

#[derive(Default)]
pub struct Events {
    /// The inner attributes, as outer ones for the generated enum.
    pub attrs: Vec<Attribute>,
    pub variants: Vec<Variant>,
    /// For each variant, the name from `#[event(method = name)]`.
    pub methods: Vec<Option<Ident>>,
    pub is_whole: bool,
}

impl Events {
    /// Several lists add up, so that `#[cfg_attr]` can make one of them conditional.
    pub fn parse(attrs: &[Attribute], errors: &mut Errors) -> Option<Self> {
        named(attrs, "events").next()?;
        let mut events = Self { is_whole: true, ..Self::default() };
        for attr in named(attrs, "events") {
            events.is_whole &= keys::parse_arguments(attr, USAGE, errors, &mut |input, errors| {
                events.parse_list(input, errors)
            });
        }
        placement::check_events(&events.attrs, &events.variants, errors);
        for variant in &mut events.variants {
            refuse_cfg(&mut variant.attrs, errors);
            variant.fields.iter_mut().for_each(|field| refuse_cfg(&mut field.attrs, errors));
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
                    errors.at(
                        error.span(),
                        format!("{error}; events are written as an enum's variants: `{USAGE}`"),
                    );
                    self.is_whole = false;
                    keys::skip_past_comma(input, &mut |_| true)?;
                }
            }
        }
        Ok(())
    }
}

/// rustc evaluates `cfg` on the enum before the derive runs, but not inside an attribute.
fn refuse_cfg(attrs: &mut Vec<Attribute>, errors: &mut Errors) {
    for attr in named(attrs, "cfg") {
        errors.on(attr, "`#[cfg]` has no effect inside an attribute; move the event to its own `#[cfg_attr(condition, events(..))]`");
    }
    attrs.retain(|attr| !attr.path().is_ident("cfg"));
}
