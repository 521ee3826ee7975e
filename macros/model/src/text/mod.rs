//! An enum as text: what each variant is called and how its fields are written.

mod options;
pub mod spelling;

use std::cmp::Reverse;

use enumaton_format::chars::weight;
pub use options::{EnumOptions, FieldOptions, Rename, Spec};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{
    Expr, GenericArgument, Generics, Ident, LitStr, Member, PathArguments, Type, Visibility,
};

use crate::shared::generics::ImplHead;
use crate::shared::spans::macro_ident;
use crate::shared::walk::peel_type;

pub struct TextEnum {
    pub ident: Ident,
    pub vis: Visibility,
    pub generics: Generics,
    pub options: EnumOptions,
    pub demand: Demand,
    pub repr: Option<Ident>,
    pub variants: Vec<Variant>,
    pub index: Index,
    /// A struct is one variant whose name is neither printed nor read.
    pub is_struct: bool,
}

/// The perfect hash of the names. The runtime's `Index` says what its fields mean.
#[derive(Clone, Default)]
pub struct Index {
    pub words: usize,
    pub hashed_words: usize,
    pub multiplier: u64,
    pub bits: u32,
    pub displacements: Vec<u8>,
    pub records: Vec<u8>,
    pub is_complete: bool,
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
    /// The values of its `#[doc]` attributes, if the enum has `help`.
    pub docs: Vec<Expr>,
    pub style: Style,
    /// The fields that are printed, in the order of the text.
    pub fields: Vec<Field>,
    pub skipped: Vec<Field>,
    pub discriminant: Option<Expr>,
    /// Whether some text of this variant could be taken for another's.
    pub is_ambiguous: bool,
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
    /// More keys to read.
    pub aliases: Vec<String>,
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

impl TextEnum {
    /// The same names on an enum without fields.
    pub fn without_fields(&self, ident: &Ident) -> Self {
        let variants = self.variants.iter().map(|variant| Variant {
            ident: variant.ident.clone(),
            name: variant.name.clone(),
            aliases: variant.aliases.clone(),
            docs: variant.docs.clone(),
            style: Style::Tuple,
            fields: Vec::new(),
            skipped: Vec::new(),
            discriminant: None,
            is_ambiguous: false,
        });
        Self {
            ident: ident.clone(),
            vis: self.vis.clone(),
            generics: Generics::default(),
            options: EnumOptions { omit: Vec::new(), ..self.options.clone() },
            demand: Demand::Required,
            repr: None,
            variants: variants.collect(),
            index: self.index.clone(),
            is_struct: false,
        }
    }

    pub fn head(&self) -> ImplHead<'_> {
        ImplHead { ident: &self.ident, generics: &self.generics }
    }

    /// A `recursive` field of a machine is treated as it would be in a `Text` enum.
    pub fn demand_of(&self, field: &Field) -> Demand {
        if field.options.recursive.is_some() { Demand::Required } else { self.demand }
    }

    pub fn prints(&self) -> bool {
        !self.options.omit.contains(&"display")
    }

    pub fn reads(&self) -> bool {
        !self.options.omit.contains(&"from_str")
    }

    /// The printed fields of every variant.
    pub fn fields(&self) -> Box<dyn Iterator<Item = &Field> + '_> {
        Box::new(self.variants.iter().flat_map(|variant| &variant.fields))
    }

    pub fn has_fields(&self) -> bool {
        self.variants
            .iter()
            .any(|variant| !variant.fields.is_empty() || !variant.skipped.is_empty())
    }

    /// What stands before the braces that build or match the variant.
    pub fn path_of(&self, variant: &Variant) -> TokenStream {
        let ident = macro_ident(&variant.ident);
        if self.is_struct { quote!(Self) } else { quote!(Self::#ident) }
    }

    pub fn is_only_a_name(&self, variant: &Variant) -> bool {
        variant.fields.is_empty() && variant.starts_with_name() && !self.is_struct
    }

    pub fn is_only_names(&self) -> bool {
        self.variants.iter().all(|variant| self.is_only_a_name(variant))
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
    pub fn starts_with_name(&self) -> bool {
        matches!(self.style, Style::Tuple | Style::Keyed)
    }

    /// What is printed before a value that goes by its key.
    pub fn prefix_of(&self, field: &Field) -> Option<String> {
        matches!(self.style, Style::Keyed).then(|| format!(" {}=", field.key))
    }

    pub fn names(&self) -> impl Iterator<Item = &Name> {
        std::iter::once(&self.name).chain(&self.aliases)
    }
}

impl Field {
    pub fn may_be_left_out(&self) -> bool {
        self.options.default.is_some() || self.count != Count::One
    }

    /// Whether `item` is one of many, be they one value in the text or several.
    pub fn is_list(&self) -> bool {
        self.count == Count::Many || self.options.separator.is_some()
    }

    /// By its spelling, as is `count`. Generated code asks rustc whether it is true.
    pub fn list_item(&self) -> Option<&Type> {
        argument_of(&self.ty, "Vec").filter(|_| self.options.with.is_none())
    }
}

impl From<&LitStr> for Name {
    fn from(literal: &LitStr) -> Self {
        Self { text: literal.value(), span: literal.span() }
    }
}

pub fn argument_of<'a>(ty: &'a Type, container: &str) -> Option<&'a Type> {
    let Type::Path(ty) = peel_type(ty) else { return None };
    let last = ty.path.segments.last().filter(|last| last.ident == container)?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    match arguments.args.first() {
        Some(GenericArgument::Type(item)) if arguments.args.len() == 1 => Some(item),
        _ => None,
    }
}

/// The variants with a template, the most specific first.
pub fn template_order(text: &TextEnum) -> Vec<usize> {
    let mut templates: Vec<_> = text.templates().collect();
    templates.sort_by_key(|&(index, lead)| {
        let fields = &text.variants[index].fields;
        let tails: usize = fields.iter().map(|field| weight(&field.tail)).sum();
        Reverse((weight(lead), tails, fields.len()))
    });
    templates.into_iter().map(|(index, _)| index).collect()
}
