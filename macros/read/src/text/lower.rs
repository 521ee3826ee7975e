//! Builds an enum's text model from its attributes.

use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::{Attribute, Fields, Ident, LitStr, Member, Meta};

use super::model::{
    Count, Demand, EnumOptions, Field, Index, Name, Spec, Style, TextEnum, Variant, argument_of,
};
use super::naming::Naming;
use super::syntax::{self, VariantOptions};
use super::template;
use crate::shared::errors::Errors;
use crate::shared::input::{self, Enum};
use crate::shared::keys;
use crate::shared::names::{member_name, suggest};

pub fn build(input: &Enum, demand: Demand, errors: &mut Errors) -> TextEnum {
    let place = if input.is_struct { &keys::TEXT_STRUCT } else { &keys::TEXT_ENUM };
    let (options, own) = syntax::item_options(&input.attrs, place, errors);
    let mut of_struct = input.is_struct.then_some(own);
    let naming = Naming::new(&options, input);
    TextEnum {
        ident: input.ident.clone(),
        vis: input.vis.clone(),
        generics: input.generics.clone(),
        // Whoever asks for serde should hear why it cannot be had.
        demand: if options.serde.is_some() { Demand::Required } else { demand },
        repr: integer_repr(&input.attrs),
        variants: input
            .variants
            .iter()
            .map(|variant| build_variant(variant, of_struct.take(), &options, &naming, errors))
            .collect(),
        options,
        index: Index::default(),
        is_struct: input.is_struct,
    }
}

/// `of_struct` is what a struct says of itself, if the variant stands for one.
fn build_variant(
    variant: &syn::Variant,
    of_struct: Option<VariantOptions>,
    outer: &EnumOptions,
    naming: &Naming<'_>,
    errors: &mut Errors,
) -> Variant {
    let field_keys = if of_struct.is_some() { &keys::TEXT_STRUCT_FIELD } else { &keys::TEXT_FIELD };
    let options = of_struct.unwrap_or_else(|| syntax::variant_options(&variant.attrs, errors));
    let (name, aliases) = naming.names(variant, &options);
    let docs = input::named(&variant.attrs, "doc").filter(|_| outer.has_help);
    let docs = docs.filter_map(|attr| Some(attr.meta.require_name_value().ok()?.value.clone()));
    let fields = variant.fields.members().zip(&variant.fields);
    let fields = fields.map(|(member, field)| build_field(member, field, field_keys, errors));
    let (skipped, fields) = fields.partition(|field| field.options.skip);
    let mut built = Variant {
        ident: variant.ident.clone(),
        name,
        aliases,
        docs: docs.collect(),
        style: if matches!(variant.fields, Fields::Named(_)) { Style::Keyed } else { Style::Tuple },
        fields,
        skipped,
        discriminant: variant.discriminant.as_ref().map(|(_, value)| value.clone()),
        is_ambiguous: false,
    };
    match (options.template, options.other) {
        (Some(_), Some(other)) => errors.at(
            other,
            "`other` prints its field as it is, so it takes no template; remove one of the two",
        ),
        (Some(template), None) => apply_template(&mut built, &template)
            .unwrap_or_else(|message| errors.on(&template, message)),
        (None, Some(other)) => built.style = Style::Other(other),
        (None, None) => {}
    }
    if matches!(built.style, Style::Keyed) {
        naming.rename_keys(variant, &mut built.fields, errors);
    }
    settle_counts(&mut built);
    built
}

fn apply_template(variant: &mut Variant, literal: &LitStr) -> Result<(), String> {
    let source = Name::from(literal);
    let template = template::parse(&source.text)?;
    let keys: Vec<_> = variant.fields.iter().map(|field| field.key.as_str()).collect();
    let mut ordered: Vec<Field> = Vec::new();
    for hole in template.holes {
        let key = &hole.key;
        let Some(field) = variant.fields.iter().find(|field| field.key == *key) else {
            return Err(if variant.skipped.iter().any(|field| field.key == *key) {
                format!("field `{key}` is `skip`, so it cannot be printed; remove one of the two")
            } else if key.is_empty() {
                format!(
                    "`{{}}` does not say which field; write `{{{}}}`",
                    keys.get(ordered.len()).unwrap_or(&"field")
                )
            } else {
                format!("`{}` has no field `{key}`{}", variant.ident, suggest(key, &keys).0)
            });
        };
        if ordered.iter().any(|field| field.key == *key) {
            return Err(format!(
                "field `{key}` stands twice in this template, and the two could disagree; remove one"
            ));
        }
        ordered.push(Field { spec: hole.spec, tail: hole.tail, ..field.clone() });
    }
    if let Some(key) = keys.iter().find(|key| ordered.iter().all(|field| field.key != **key)) {
        return Err(format!(
            "this template would lose field `{key}`; add `{{{key}}}`, or mark the field `#[text(skip)]`"
        ));
    }
    variant.fields = ordered;
    variant.style = Style::Template { source, lead: template.lead };
    Ok(())
}

/// Where no text could show where a list or an option ends, it is a value like any other.
fn settle_counts(variant: &mut Variant) {
    let last = variant.fields.len().saturating_sub(1);
    for (index, field) in variant.fields.iter_mut().enumerate() {
        let is_one_value = match variant.style {
            Style::Other(_) => true,
            Style::Keyed => false,
            _ => field.count == Count::Many && (index != last || !field.tail.is_empty()),
        };
        if field.options.separator.is_some() {
            field.count = Count::One;
        } else if is_one_value {
            (field.count, field.item) = (Count::One, field.ty.clone());
        }
    }
}

fn build_field(
    member: Member,
    field: &syn::Field,
    place: &'static keys::Place,
    errors: &mut Errors,
) -> Field {
    let options = syntax::field_options(&field.attrs, place, errors);
    let inside = |container| argument_of(&field.ty, container).filter(|_| options.with.is_none());
    let (count, item) = match (inside("Option"), inside("Vec")) {
        (Some(item), _) => (Count::Optional, item),
        (_, Some(item)) => (Count::Many, item),
        _ => (Count::One, &field.ty),
    };
    let key = member_name(&member);
    let ty = field.ty.clone();
    let item = item.clone();
    Field {
        member,
        key,
        aliases: Vec::new(),
        ty,
        count,
        item,
        options,
        spec: Spec::default(),
        tail: String::new(),
    }
}

fn integer_repr(attrs: &[Attribute]) -> Option<Ident> {
    fn find(tokens: proc_macro2::TokenStream) -> Option<Ident> {
        tokens.into_iter().find_map(|token| match token {
            TokenTree::Ident(ident) => {
                let name = ident.to_string();
                matches!(name.strip_prefix(['i', 'u'])?, "8" | "16" | "32" | "64" | "128" | "size")
                    .then_some(ident)
            }
            TokenTree::Group(group) => find(group.stream()),
            _ => None,
        })
    }
    input::named(attrs, "repr").find_map(|attr| match &attr.meta {
        Meta::List(list) => find(list.tokens.to_token_stream()),
        _ => None,
    })
}
