//! `#[machine(..)]`.

use proc_macro2::Span;
use quote::{format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, GenericParam, Ident, Meta, Path, Type};

use crate::shared::errors::Errors;
use crate::shared::input::Enum;
use crate::shared::keys::{self, Key};
use crate::shared::tokens::as_written;

#[derive(Default)]
pub struct Options {
    pub event: Option<Type>,
    pub context: Option<Type>,
    pub error: Option<Type>,
    pub output: Option<Type>,
    pub is_async: bool,
    pub explains: bool,
    pub scan: Option<Span>,
    /// The key, and what the structs derive.
    pub typestate: Option<(Span, Vec<Path>)>,
    pub kind: Option<Ident>,
    pub kind_attributes: Vec<Attribute>,
    pub generics: Vec<GenericParam>,
    pub event_hook: Option<Expr>,
    pub rejection: Option<Expr>,
    pub observer: Option<Expr>,
    pub omit: Vec<&'static str>,
    pub runtime: Option<Path>,
    pub is_complete: bool,
}

impl Options {
    pub fn parse(attrs: &[Attribute], errors: &mut Errors) -> Self {
        let mut options = Self::default();
        let is_complete = keys::parse(attrs, &keys::MACHINE, errors, &mut |key| {
            match key.name {
                "event" => parse_type(key, &mut options.event)?,
                "context" => parse_type(key, &mut options.context)?,
                "error" => parse_type(key, &mut options.error)?,
                "output" => parse_type(key, &mut options.output)?,
                "async" => options.is_async = true,
                "explain" => options.explains = true,
                "scan" => options.scan = Some(key.span),
                "typestate" => {
                    let (_, derives) = options.typestate.insert((key.span, Vec::new()));
                    *derives = parse_derives(key.input).unwrap_or_else(|error| {
                        key.errors.push(error);
                        Vec::new()
                    });
                }
                "kind" if key.input.peek(syn::token::Paren) => {
                    options.kind_attributes.extend(parse_kind_attributes(key)?)
                }
                "kind" => {
                    if options.kind.replace(key.value()?).is_some() {
                        key.errors.at(key.span, "`kind` is given twice; remove one");
                    }
                }
                "generics" => options.generics = parse_generics(key)?,
                "on_event" => options.event_hook = Some(key.value()?),
                "rejected" => options.rejection = Some(key.value()?),
                "on_transition" => options.observer = Some(key.value()?),
                "omit" => {
                    options.omit = key.words(&["display", "from_str", "methods", "predicates"])?
                }
                _ => options.runtime = Some(key.path()?),
            }
            Ok(())
        });
        if let (Some(key), true) = (options.scan, options.is_async) {
            errors.at(key, "`scan` does not await, so an `async` machine cannot have it; remove one of the two keys");
        }
        Self { is_complete, ..options }
    }

    pub fn kind_of(&self, input: &Enum) -> Ident {
        self.kind.clone().unwrap_or_else(|| format_ident!("{}Kind", input.ident))
    }
}

/// A faulty type still counts as given, so that the methods keep the shape their callers expect.
fn parse_type(key: &Key<'_, '_>, ty: &mut Option<Type>) -> syn::Result<()> {
    *ty = Some(Type::Verbatim(quote!(__Unknown)));
    key.input.parse::<syn::Token![=]>()?;
    if key.input.peek(syn::LitStr) {
        return Err(key.input.error("a type takes no quotes"));
    }
    *ty =
        Some(key.input.parse().map_err(|error| syn::Error::new(error.span(), "expected a type"))?);
    Ok(())
}

fn parse_kind_attributes(key: &mut Key<'_, '_>) -> syn::Result<Vec<Attribute>> {
    const ADVICE: &str =
        "`kind(..)` holds attributes for the enum of kinds; write `kind(derive(Serialize))`";
    let content;
    syn::parenthesized!(content in key.input);
    let list = Punctuated::<Meta, syn::Token![,]>::parse_terminated.parse2(content.parse()?);
    let list = list.unwrap_or_else(|error| {
        key.errors.at(error.span(), ADVICE);
        Punctuated::new()
    });
    let mut traits = Vec::new();
    let mut attrs: Vec<Attribute> = Vec::new();
    for meta in &list {
        if is_a_trait(meta) {
            traits.push(meta);
        } else {
            attrs.push(syn::parse_quote!(#[#meta]));
        }
    }
    if let Some(first) = traits.first() {
        let names = as_written(&quote!(#(#traits),*));
        key.errors.on(
            first,
            format!(
                "`kind(..)` holds attributes for the enum of kinds; write `kind(derive({names}))`"
            ),
        );
        attrs.insert(0, syn::parse_quote!(#[derive(#(#traits),*)]));
    }
    Ok(attrs)
}

fn is_a_trait(meta: &Meta) -> bool {
    let Meta::Path(path) = meta else { return false };
    path.segments.last().is_some_and(|last| last.ident.to_string().starts_with(char::is_uppercase))
}

/// Keeps the parameters of a misspelt list, so that their uses are no further errors.
fn parse_generics(key: &mut Key<'_, '_>) -> syn::Result<Vec<GenericParam>> {
    const ADVICE: &str = "`generics` lists parameters with their bounds, in parentheses and without `where`; write `generics('a, T: Bound)`";
    if !key.input.peek(syn::token::Paren) {
        key.errors.at(key.span, ADVICE);
        key.input.parse::<Option<syn::Token![=]>>()?;
        return Ok(Vec::from_iter(key.input.parse::<syn::Generics>()?.params));
    }
    let content;
    syn::parenthesized!(content in key.input);
    let mut params = Vec::new();
    while !content.is_empty() && !content.peek(syn::Token![where]) {
        params.push(content.parse()?);
        if !content.peek(syn::Token![where]) {
            keys::end_of_item(&content)?;
        }
    }
    if let Some(clause) = content.parse::<Option<syn::WhereClause>>()? {
        key.errors.on(&clause, ADVICE);
    }
    Ok(params)
}

/// Nothing, or `(derive(..))`.
fn parse_derives(input: ParseStream<'_>) -> syn::Result<Vec<Path>> {
    if !input.peek(syn::token::Paren) {
        return Ok(Vec::new());
    }
    let group: proc_macro2::Group = input.parse()?;
    let derives = |input: ParseStream<'_>| {
        let word = input.parse::<Ident>()?;
        let list = input.parse::<proc_macro2::Group>()?;
        input.parse::<Option<syn::Token![,]>>()?;
        let paths =
            |input: ParseStream<'_>| input.parse_terminated(Path::parse_mod_style, syn::Token![,]);
        if word == "derive" { paths.parse2(list.stream()) } else { Err(input.error("")) }
    };
    let advice =
        "`typestate` takes a list of derives for its structs; write `typestate(derive(Clone))`";
    derives
        .parse2(group.stream())
        .map(Vec::from_iter)
        .map_err(|_| syn::Error::new(group.span(), advice))
}
