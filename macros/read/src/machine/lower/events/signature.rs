//! The types in a machine's methods, with every lifetime named, as an impl needs them.

use proc_macro2::{Span, TokenTree};
use quote::quote;
use syn::{Generics, Lifetime, Type, TypeParamBound};

use crate::machine::model::{Events, Origin, Signature};
use crate::machine::syntax::Options;
use crate::shared::generics::extend_generics;
use crate::shared::input::Enum;
use crate::shared::spans::macro_ident;
use crate::shared::tokens::map_leaves;
use crate::shared::walk::{Node, peel_type, walk};

pub fn build(input: &Enum, options: &Options, events: &Events) -> Signature {
    let in_scope = extend_generics(&input.generics, &options.generics);
    let mut lifetimes = Lifetimes::new(&in_scope);
    let mut event = match (&events.generated, &options.event) {
        (Some(generated), _) => type_of(&generated.item),
        _ if events.origin == Origin::States => type_of(input),
        (None, own) => own.clone().unwrap_or(Type::Verbatim(quote!(()))),
    };
    lifetimes.name_each_elided(&mut event, "event");
    let of_event = lifetimes.free.first().cloned();
    let context = options.context.as_ref().map(|context| {
        let mut context = with_object_lifetime(context);
        lifetimes.name_each_elided(&mut context, "ctx");
        context
    });
    // What a step gives back can borrow from the event, but not from the `&mut` around the context.
    let borrowed = of_event.or_else(|| lifetimes.free.first().cloned());
    let borrowed = borrowed.unwrap_or_else(|| Lifetime::new("'static", Span::call_site()));
    let result = |ty: &Option<Type>| {
        let mut ty = ty.clone()?;
        replace_elided(&mut ty, &mut |named| named.cloned().unwrap_or_else(|| borrowed.clone()));
        Some(ty)
    };
    Signature {
        event,
        context,
        error: result(&options.error),
        output: result(&options.output),
        is_async: options.is_async,
        lifetimes: lifetimes.free,
        parameters: options.generics.clone(),
    }
}

fn type_of(item: &Enum) -> Type {
    let ident = macro_ident(&item.ident);
    let (_, arguments, _) = item.generics.split_for_impl();
    let ty = quote!(#ident #arguments);
    syn::parse2(ty.clone()).unwrap_or(Type::Verbatim(ty))
}

/// A bare `dyn Trait` would be `'static` in an impl, though not behind the method's `&mut`.
fn with_object_lifetime(context: &Type) -> Type {
    let Type::TraitObject(object) = peel_type(context) else {
        return context.clone();
    };
    let mut object = object.clone();
    if !object.bounds.iter().any(|bound| matches!(bound, TypeParamBound::Lifetime(_))) {
        object.bounds.push(TypeParamBound::Lifetime(Lifetime::new("'_", Span::call_site())));
    }
    Type::Paren(syn::TypeParen {
        attrs: Vec::new(),
        paren_token: syn::token::Paren::default(),
        elem: Box::new(Type::TraitObject(object)),
    })
}

/// Gathers the lifetimes that types use and the enum does not declare.
pub struct Lifetimes<'a> {
    declared: &'a Generics,
    pub free: Vec<Lifetime>,
    shared: Option<Lifetime>,
}

impl<'a> Lifetimes<'a> {
    pub fn new(declared: &'a Generics) -> Self {
        Self { declared, free: Vec::new(), shared: None }
    }

    /// Each gets a name of its own, since the two in `&mut Io<'_>` cannot be the same.
    fn name_each_elided(&mut self, ty: &mut Type, stem: &str) {
        replace_elided(ty, &mut |named| match named {
            Some(named) => self.note(named),
            None => self.invent(stem),
        });
        self.note_in_signatures(ty);
    }

    /// All get one name, so that a generated enum has one parameter for them.
    pub fn name_elided_once(&mut self, ty: &mut Type, stem: &str) {
        replace_elided(ty, &mut |named| match named.or(self.shared.as_ref()).cloned() {
            Some(named) => self.note(&named),
            None => {
                let invented = self.invent(stem);
                self.shared.insert(invented).clone()
            }
        });
        self.note_in_signatures(ty);
    }

    /// The walk leaves out `fn(..)` and `Fn(..)`, where an elided lifetime is their own. A named one
    /// is not, unless a `for<..>` declares it.
    fn note_in_signatures(&mut self, ty: &Type) {
        let mut bound = Vec::new();
        let mut used = Vec::new();
        let mut is_lifetime = false;
        let mut is_in_binder = false;
        map_leaves(quote!(#ty), &mut |token, _| {
            match &*token {
                TokenTree::Ident(ident) if is_lifetime && ident != "_" => {
                    let lifetime = Lifetime { apostrophe: ident.span(), ident: ident.clone() };
                    if is_in_binder { &mut bound } else { &mut used }.push(lifetime);
                }
                TokenTree::Ident(ident) => is_in_binder |= ident == "for",
                TokenTree::Punct(sign) => is_in_binder &= sign.as_char() != '>',
                _ => {}
            }
            is_lifetime = matches!(token, TokenTree::Punct(sign) if sign.as_char() == '\'');
        });
        for lifetime in used.iter().filter(|own| !bound.contains(*own)) {
            self.note(lifetime);
        }
    }

    fn is_known(&self, lifetime: &Lifetime) -> bool {
        lifetime.ident == "static"
            || self.free.contains(lifetime)
            || self.declared.lifetimes().any(|param| param.lifetime == *lifetime)
    }

    fn note(&mut self, lifetime: &Lifetime) -> Lifetime {
        if !self.is_known(lifetime) {
            self.free.push(Lifetime {
                apostrophe: Span::call_site(),
                ident: macro_ident(&lifetime.ident),
            });
        }
        lifetime.clone()
    }

    fn invent(&mut self, stem: &str) -> Lifetime {
        let mut lifetime = Lifetime::new(&format!("'{stem}"), Span::call_site());
        let mut number = 1;
        while self.is_known(&lifetime) {
            number += 1;
            lifetime = Lifetime::new(&format!("'{stem}{number}"), Span::call_site());
        }
        self.note(&lifetime)
    }
}

pub fn has_elided(ty: &Type) -> bool {
    let mut found = false;
    replace_elided(&mut ty.clone(), &mut |named| {
        found |= named.is_none();
        Lifetime::new("'_", Span::call_site())
    });
    found
}

/// Replaces each lifetime by what `choose` gives for it, with `None` for an elided one.
fn replace_elided(ty: &mut Type, choose: &mut dyn FnMut(Option<&Lifetime>) -> Lifetime) {
    walk(Node::Type(ty), &mut |node| {
        match node {
            Node::Type(Type::Reference(reference)) => {
                reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", Span::call_site()));
            }
            Node::Lifetime(lifetime) => {
                *lifetime = choose(Some(&*lifetime).filter(|named| named.ident != "_"))
            }
            Node::Expr(_) => return false,
            _ => {}
        }
        true
    });
}
