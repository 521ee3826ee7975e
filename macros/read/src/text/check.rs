//! What would break the law that printed text reads back equal.

use enumaton_format::chars::{is_quote, is_space, is_unprintable};
use enumaton_format::layout::MOST_TEMPLATE_FIELDS;
use syn::{Expr, ExprLit, Lit};

use super::lookalikes;
use super::model::{Field, Name, Style, TextEnum, Variant};
use crate::shared::errors::Errors;
use crate::shared::interner::Interner;
use crate::shared::tokens::as_written;
use crate::shared::walk::is_string_or_scalar;

pub fn all(text: &TextEnum, errors: &mut Errors) {
    let before = errors.count();
    let has_values = !text.is_only_names();
    for variant in &text.variants {
        for name in variant.names() {
            fits_one_line(name, "name", errors);
            if has_values {
                is_no_quoted_value(variant, name, errors);
            }
        }
        match &variant.style {
            Style::Template { source, .. } => {
                fits_one_line(source, "template", errors);
                fields_can_be_found(variant, source, text.options.strict, errors);
            }
            Style::Other(span) => other_holds_the_text(variant, *span, errors),
            Style::Tuple | Style::Keyed => {}
        }
        skipped_fields_have_no_format(variant, errors);
        for field in variant.fields.iter().chain(&variant.skipped) {
            separator_can_be_found(field, errors);
            recursive_has_an_effect(field, errors);
            default_is_a_value(field, errors);
        }
    }
    names_are_distinct(text, errors);
    only_one_other(text, errors);
    if errors.count() == before {
        lookalikes::refuse(text, errors);
    }
}

/// Reading trims its input, and printing promises one line.
fn fits_one_line(name: &Name, what: &str, errors: &mut Errors) {
    let text = &name.text;
    if text.is_empty() {
        errors.at(
            name.span,
            format!("an empty {what} could not be read back; write at least one character"),
        );
    } else if text.contains(is_unprintable) {
        errors.at(
            name.span,
            format!("a {what} is printed on one line; remove the control character"),
        );
    } else if text.starts_with(is_space) || text.ends_with(is_space) {
        errors.at(
            name.span,
            format!("reading trims whitespace, so a {what} cannot start or end with it; remove it"),
        );
    }
}

/// Quotes are how a value keeps from being taken for a name.
fn is_no_quoted_value(variant: &Variant, name: &Name, errors: &mut Errors) {
    if name.text.contains('"') && (name.text.len() > 1 || !variant.fields.is_empty()) {
        errors.at(name.span, "this name could be taken for a quoted value; remove its `\"`");
    }
}

fn fields_can_be_found(variant: &Variant, source: &Name, strict: bool, errors: &mut Errors) {
    let fields = &variant.fields;
    if fields.len() > MOST_TEMPLATE_FIELDS {
        errors.at(source.span, format!("a template takes at most {MOST_TEMPLATE_FIELDS} fields; group some in a type of their own"));
    }
    if let Some(pair) = fields.windows(2).find(|pair| pair[0].tail.is_empty()) {
        let first = &pair[0].key;
        let second = &pair[1].key;
        errors.at(source.span, format!("nothing shows where `{{{first}}}` ends and `{{{second}}}` starts; put a separator between them"));
    }
    for field in fields {
        let key = &field.key;
        if strict && field.spec.width > 0 {
            errors.at(source.span, format!("`strict` would not read the spaces that pad `{{{key}}}`; remove the width, or pad a number with zeros as in `{{{key}:03}}`"));
        }
        if field.options.with.is_some() && !field.spec.format.is_empty() {
            errors.at(
                source.span,
                format!(
                    "field `{key}` is printed by its `with` module; remove `{}` from the template",
                    field.spec.format
                ),
            );
        }
    }
}

fn other_holds_the_text(variant: &Variant, span: proc_macro2::Span, errors: &mut Errors) {
    if variant.fields.len() != 1 {
        errors.at(
            span,
            format!(
                "`other` needs exactly one field to hold the text; write `{}(String)`",
                variant.ident
            ),
        );
    }
    if let Some(alias) = variant.aliases.first() {
        errors.at(alias.span, "`other` already takes any unknown text; remove the alias");
    }
    if let Some(default) = variant.fields.first().and_then(|field| field.options.default) {
        errors.at(
            default,
            "the field of `other` takes the whole text, so it is never left out; remove `default`",
        );
    }
}

fn skipped_fields_have_no_format(variant: &Variant, errors: &mut Errors) {
    for with in variant.skipped.iter().filter_map(|field| field.options.with.as_ref()) {
        errors.on(with, "a `skip` field is neither printed nor read; remove `with` or `skip`");
    }
}

fn separator_can_be_found(field: &Field, errors: &mut Errors) {
    let Some(literal) = &field.options.separator else { return };
    let separator = literal.value();
    let message = if field.options.skip {
        "a `skip` field is neither printed nor read; remove `separator` or `skip`"
    } else if field.options.with.is_some() {
        "a `with` module prints the whole list; remove `separator` or `with`"
    } else if field.list_item().is_none() {
        "`separator` stands between the items of a list; write this field's type as `Vec<..>`, or remove `separator`"
    } else if separator.is_empty() {
        "nothing would show where an item ends; write at least one character, as in `separator = \",\"`"
    } else if separator.contains(|character| is_quote(character) || is_unprintable(character)) {
        "a separator cannot hold a quote or a control character; choose another, as in `separator = \",\"`"
    } else {
        return;
    };
    errors.on(literal, message);
}

fn recursive_has_an_effect(field: &Field, errors: &mut Errors) {
    let Some(span) = field.options.recursive else { return };
    if field.options.skip || field.options.with.is_some() {
        errors.at(span, "`recursive` does nothing beside `skip` or `with`; remove it");
    }
}

/// serde takes the name of a function there.
fn default_is_a_value(field: &Field, errors: &mut Errors) {
    if let Some(Expr::Lit(ExprLit { lit: Lit::Str(text), .. })) = &field.options.default_value
        && is_string_or_scalar(&field.ty)
    {
        let value = text.value();
        let is_function = text.parse::<syn::Path>().is_ok() && !matches!(&*value, "true" | "false");
        let fix = match (as_written(&field.ty) == "String", is_function) {
            (true, true) => format!(
                "`default = {value:?}.to_owned()`, or `default = {value}()` to call that function"
            ),
            (true, false) => format!("`default = {value:?}.to_owned()`"),
            (false, true) => format!("`default = {value}()`"),
            (false, false) => format!("`default = {value}`"),
        };
        errors.on(text, format!("`default` takes an expression of the field's type; write {fix}"));
    }
}

fn names_are_distinct(text: &TextEnum, errors: &mut Errors) {
    let mut owners = Interner::<&syn::Ident>::default();
    for variant in &text.variants {
        for name in variant.names() {
            let Some(&owner) = owners.get(&name.text) else {
                owners.intern(name.text.clone(), &variant.ident);
                continue;
            };
            // rustc reports a variant that is declared twice.
            if *owner != variant.ident || std::ptr::eq(owner, &variant.ident) {
                errors.at(
                    name.span,
                    format!("`{}` already reads as `{owner}`; choose another name", name.text),
                );
            }
        }
    }
}

fn only_one_other(text: &TextEnum, errors: &mut Errors) {
    let mut first = None;
    for variant in &text.variants {
        match (&variant.style, first) {
            (Style::Other(_), None) => first = Some(&variant.ident),
            (Style::Other(span), Some(first)) => errors
                .at(*span, format!("`{first}` already takes any unknown text; remove one `other`")),
            _ => {}
        }
    }
}
