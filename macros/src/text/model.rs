//! An enum as text: what each variant is called and how its fields are written.

use proc_macro2::{Span, TokenTree};
use quote::ToTokens;
use syn::{
    Attribute, Expr, Fields, GenericArgument, Generics, Ident, LitStr, Member, Meta, PathArguments,
    Type, Visibility,
};

use super::syntax::{EnumOptions, FieldOptions, VariantOptions};
use super::template::{self, Spec};
use crate::shared::errors::Errors;
use crate::shared::generics::ImplHead;
use crate::shared::input::{self, Enum};
use crate::shared::names::{member_name, suggest, unraw};
use crate::shared::walk::peel_type;

pub struct TextEnum {
    pub ident: Ident,
    pub vis: Visibility,
    pub generics: Generics,
    pub options: EnumOptions,
    pub demand: Demand,
    pub repr: Option<Ident>,
    pub variants: Vec<Variant>,
}

/// What happens when a field's type lacks a trait.
#[derive(Clone, Copy, PartialEq)]
pub enum Demand {
    /// An error at the field.
    Required,
    /// The enum goes without the impl.
    WherePossible,
}

pub struct Variant {
    pub ident: Ident,
    pub name: Name,
    pub aliases: Vec<Name>,
    pub style: Style,
    /// The fields that are printed, in the order of the text.
    pub fields: Vec<Field>,
    pub skipped: Vec<Field>,
    pub discriminant: Option<Expr>,
    /// Whether some text of this variant could be taken for another's.
    pub is_contested: bool,
}

#[derive(Clone)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

pub enum Style {
    Tuple,
    Keyed,
    Template { source: Name, lead: String },
    Other(Span),
}

#[derive(Clone)]
pub struct Field {
    pub member: Member,
    pub key: String,
    pub ty: Type,
    pub count: Count,
    /// The type of one value: what is inside an `Option` or a `Vec`.
    pub item: Type,
    pub options: FieldOptions,
    pub spec: Spec,
    pub tail: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Count {
    One,
    Optional,
    Many,
}

pub fn build(input: &Enum, demand: Demand, errors: &mut Errors) -> TextEnum {
    let options = EnumOptions::parse(&input.attrs, errors);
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
            .map(|variant| Variant::build(variant, &options, errors))
            .collect(),
        options,
    }
}

impl TextEnum {
    /// The same names on an enum without fields.
    pub fn without_fields(&self, ident: &Ident) -> Self {
        let variants = self.variants.iter().map(|variant| Variant {
            ident: variant.ident.clone(),
            name: variant.name.clone(),
            aliases: variant.aliases.clone(),
            style: Style::Tuple,
            fields: Vec::new(),
            skipped: Vec::new(),
            discriminant: None,
            is_contested: false,
        });
        Self {
            ident: ident.clone(),
            vis: self.vis.clone(),
            generics: Generics::default(),
            options: EnumOptions { omit: Vec::new(), ..self.options.clone() },
            demand: Demand::Required,
            repr: None,
            variants: variants.collect(),
        }
    }

    pub fn head(&self) -> ImplHead<'_> {
        ImplHead { ident: &self.ident, generics: &self.generics }
    }

    pub fn prints(&self) -> bool {
        !self.options.omit.contains(&"display")
    }

    pub fn reads(&self) -> bool {
        !self.options.omit.contains(&"from_str")
    }

    /// The printed fields of every variant.
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }

    pub fn has_fields(&self) -> bool {
        self.variants
            .iter()
            .any(|variant| !variant.fields.is_empty() || !variant.skipped.is_empty())
    }

    pub fn is_only_names(&self) -> bool {
        self.variants.iter().all(Variant::is_only_a_name)
    }

    /// The variants with a template, each with the text before its first field.
    pub fn templates(&self) -> impl Iterator<Item = (usize, &str)> {
        self.variants.iter().enumerate().filter_map(|(index, variant)| match &variant.style {
            Style::Template { lead, .. } => Some((index, &**lead)),
            _ => None,
        })
    }

    pub fn other(&self) -> Option<usize> {
        self.variants.iter().position(|variant| matches!(variant.style, Style::Other(_)))
    }

    /// Whether whitespace may be put into a name, since no field could follow one.
    pub fn has_spaced_names(&self) -> bool {
        let mut variants = self.variants.iter();
        variants
            .all(|variant| variant.fields.is_empty() || matches!(variant.style, Style::Other(_)))
    }

    pub fn has_from_repr(&self) -> bool {
        self.repr.is_some() && !self.has_fields()
    }
}

impl Variant {
    fn build(variant: &syn::Variant, outer: &EnumOptions, errors: &mut Errors) -> Self {
        let options = VariantOptions::parse(&variant.attrs, errors);
        let name = options.name.as_ref().map(Name::from).unwrap_or_else(|| {
            let own = unraw(&variant.ident);
            let text = outer.rename.map(|rename| rename(&own)).filter(|text| !text.is_empty());
            Name { text: text.unwrap_or(own), span: variant.ident.span() }
        });
        let fields = variant.fields.members().zip(&variant.fields);
        let fields = fields.map(|(member, field)| Field::build(member, field, errors));
        let (skipped, fields) = fields.partition(|field| field.options.skip);
        let mut built = Self {
            ident: variant.ident.clone(),
            name,
            aliases: options.aliases.iter().map(Name::from).collect(),
            style: if matches!(variant.fields, Fields::Named(_)) {
                Style::Keyed
            } else {
                Style::Tuple
            },
            fields,
            skipped,
            discriminant: variant.discriminant.as_ref().map(|(_, value)| value.clone()),
            is_contested: false,
        };
        match (options.template, options.other) {
            (Some(_), Some(other)) => errors.at(
                other,
                "`other` prints its field as it is, so it takes no template; remove one of the two",
            ),
            (Some(template), None) => built
                .apply_template(&template)
                .unwrap_or_else(|message| errors.on(&template, message)),
            (None, Some(other)) => built.style = Style::Other(other),
            (None, None) => {}
        }
        built.settle_counts();
        built
    }

    fn apply_template(&mut self, literal: &LitStr) -> Result<(), String> {
        let source = Name::from(literal);
        let template = template::parse(&source.text)?;
        let keys: Vec<_> = self.fields.iter().map(|field| field.key.as_str()).collect();
        let mut ordered: Vec<Field> = Vec::new();
        for hole in template.holes {
            let key = &hole.key;
            let Some(field) = self.fields.iter().find(|field| field.key == *key) else {
                return Err(if self.skipped.iter().any(|field| field.key == *key) {
                    format!(
                        "field `{key}` is `skip`, so it cannot be printed; remove one of the two"
                    )
                } else if key.is_empty() {
                    format!(
                        "`{{}}` does not say which field; write `{{{}}}`",
                        keys.get(ordered.len()).unwrap_or(&"field")
                    )
                } else {
                    format!("`{}` has no field `{key}`{}", self.ident, suggest(key, &keys).0)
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
        self.fields = ordered;
        self.style = Style::Template { source, lead: template.lead };
        Ok(())
    }

    /// Where no text could show where a list or an option ends, it is a value like any other.
    fn settle_counts(&mut self) {
        let last = self.fields.len().saturating_sub(1);
        for (index, field) in self.fields.iter_mut().enumerate() {
            let is_one_value = match self.style {
                Style::Other(_) => true,
                Style::Keyed => false,
                _ => field.count == Count::Many && (index != last || !field.tail.is_empty()),
            };
            if is_one_value {
                (field.count, field.item) = (Count::One, field.ty.clone());
            }
        }
    }

    pub fn starts_with_name(&self) -> bool {
        matches!(self.style, Style::Tuple | Style::Keyed)
    }

    /// What is printed before a value that goes by its key.
    pub fn prefix_of(&self, field: &Field) -> Option<String> {
        matches!(self.style, Style::Keyed).then(|| format!(" {}=", field.key))
    }

    pub fn is_only_a_name(&self) -> bool {
        self.fields.is_empty() && self.starts_with_name()
    }

    pub fn names(&self) -> impl Iterator<Item = &Name> {
        std::iter::once(&self.name).chain(&self.aliases)
    }
}

impl Field {
    fn build(member: Member, field: &syn::Field, errors: &mut Errors) -> Self {
        let options = FieldOptions::parse(&field.attrs, errors);
        let inside =
            |container| argument_of(&field.ty, container).filter(|_| options.with.is_none());
        let (count, item) = match (inside("Option"), inside("Vec")) {
            (Some(item), _) => (Count::Optional, item),
            (_, Some(item)) => (Count::Many, item),
            _ => (Count::One, &field.ty),
        };
        let (key, ty, item) = (member_name(&member), field.ty.clone(), item.clone());
        Self { member, key, ty, count, item, options, spec: Spec::default(), tail: String::new() }
    }

    pub fn may_be_left_out(&self) -> bool {
        self.options.default.is_some() || self.count != Count::One
    }

    /// By its spelling, as is `count`. Generated code asks rustc whether it is true.
    pub fn list_item(&self) -> Option<&Type> {
        argument_of(&self.ty, "Vec").filter(|_| self.options.with.is_none())
    }

    pub fn may_be_a_path(&self) -> bool {
        self.options.with.is_none()
            && self.spec.kind.is_none()
            && matches!(peel_type(&self.item), Type::Path(ty) if ty.path.segments.last().is_some_and(|last| last.ident == "PathBuf"))
    }
}

impl From<&LitStr> for Name {
    fn from(literal: &LitStr) -> Self {
        Self { text: literal.value(), span: literal.span() }
    }
}

fn argument_of<'a>(ty: &'a Type, container: &str) -> Option<&'a Type> {
    let Type::Path(ty) = peel_type(ty) else { return None };
    let last = ty.path.segments.last().filter(|last| last.ident == container)?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    match arguments.args.first() {
        Some(GenericArgument::Type(item)) if arguments.args.len() == 1 => Some(item),
        _ => None,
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
