//! `#[text(..)]` on an enum, a struct, a variant and a field.

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase, ToTitleCase,
    ToUpperCamelCase,
};
use proc_macro2::{Span, TokenTree};
use syn::{Attribute, LitStr, Token};

use super::model::{EnumOptions, FieldOptions, Rename};
use crate::shared::errors::Errors;
use crate::shared::keys;
use crate::shared::names::suggest;

const STYLES: [(&str, Rename); 9] = [
    ("lowercase", str::to_lowercase),
    ("UPPERCASE", str::to_uppercase),
    ("PascalCase", str::to_upper_camel_case),
    ("camelCase", str::to_lower_camel_case),
    ("snake_case", str::to_snake_case),
    ("SCREAMING_SNAKE_CASE", str::to_shouty_snake_case),
    ("kebab-case", str::to_kebab_case),
    ("SCREAMING-KEBAB-CASE", str::to_shouty_kebab_case),
    ("Title Case", str::to_title_case),
];

/// A struct takes some of an enum's keys, and a variant's template, which is the second result.
pub fn item_options(
    attrs: &[Attribute],
    place: &'static keys::Place,
    errors: &mut Errors,
) -> (EnumOptions, VariantOptions) {
    let mut options = EnumOptions::default();
    let mut own = VariantOptions::default();
    keys::parse(attrs, place, errors, &mut |key| {
        match key.name {
            "rename_all" => options.rename = style(&key.value()?, key.errors),
            "names" => options.serde_names = Some(serde_names(key)?),
            "prefix" => options.prefix = key.value::<LitStr>()?.value(),
            "suffix" => options.suffix = key.value::<LitStr>()?.value(),
            "conversions" => options.has_conversions = true,
            "help" => options.has_help = true,
            "strict" => options.strict = true,
            "serde" => options.serde = Some(key.span),
            "omit" => options.omit = key.words(&["display", "from_str"])?,
            "crate" => options.runtime = Some(key.path()?),
            _ => own.template = Some(key.input.parse()?),
        }
        Ok(())
    });
    if let (Some(span), Some(_)) = (options.serde_names, options.rename) {
        errors.at(span, "the names are serde's or those of `rename_all`; remove one, and rename in `#[serde(..)]` to have both agree");
    }
    (options, own)
}

fn serde_names(key: &keys::Key<'_, '_>) -> syn::Result<Span> {
    let source = key.value::<TokenTree>()?;
    if source.to_string() == "serde" {
        Ok(key.span)
    } else {
        Err(syn::Error::new(source.span(), "only serde's names can be taken"))
    }
}

fn style(literal: &LitStr, errors: &mut Errors) -> Option<Rename> {
    let name = literal.value();
    let found = STYLES.iter().find(|(style, _)| *style == name);
    if found.is_none() {
        let (hint, _) = suggest(&name, &STYLES.map(|(style, _)| style));
        errors.on(literal, format!("unknown style `{name}`{hint}"));
    }
    found.map(|(_, rename)| *rename)
}

#[derive(Default)]
pub struct VariantOptions {
    pub name: Option<LitStr>,
    pub aliases: Vec<LitStr>,
    pub template: Option<LitStr>,
    pub other: Option<Span>,
}

pub fn variant_options(attrs: &[Attribute], errors: &mut Errors) -> VariantOptions {
    let mut options = VariantOptions::default();
    keys::parse(attrs, &keys::TEXT_VARIANT, errors, &mut |key| {
        match key.name {
            "name" => options.name = Some(key.value()?),
            "alias" => options.aliases.push(key.value()?),
            "other" => options.other = Some(key.span),
            _ => options.template = Some(key.input.parse()?),
        }
        Ok(())
    });
    options
}

pub fn field_options(
    attrs: &[Attribute],
    place: &'static keys::Place,
    errors: &mut Errors,
) -> FieldOptions {
    let mut options = FieldOptions::default();
    keys::parse(attrs, place, errors, &mut |key| {
        match key.name {
            "default" => {
                options.default = Some(key.span);
                options.default_value =
                    key.input.peek(Token![=]).then(|| key.value()).transpose()?;
            }
            "separator" => options.separator = Some(key.value()?),
            "recursive" => options.recursive = Some(key.span),
            "skip" => options.skip = true,
            _ => options.with = Some(key.path()?),
        }
        Ok(())
    });
    options
}
