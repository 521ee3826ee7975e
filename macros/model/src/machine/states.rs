//! The states, their fields and their groups.

use proc_macro2::{Span, TokenStream};
use syn::{Expr, Ident, Member, Type};

use super::body::Body;
use super::iter::Iter;
use super::rules::{Rule, Rules};
use super::timers::Timer;
use crate::shared::names::unraw;

pub struct State {
    pub ident: Ident,
    pub fields: Vec<Field>,
    pub style: FieldStyle,
    pub rules: Rules,
    pub group: Option<usize>,
    pub flags: StateFlags,
    /// Whether it belongs to a status enum, where `to` lists all that it accepts.
    pub is_status: bool,
    pub allowed_lints: TokenStream,
    pub hooks: Hooks,
    pub done: Option<Body>,
    pub timers: Vec<Timer>,
    /// The rules without an event, in order.
    pub then: Vec<Rule>,
    /// The names of the attributes that are not the derive's.
    pub foreign: Vec<Ident>,
    pub predicate: Option<Ident>,
}

/// The keys of `#[state(..)]` that hold no code, each with the place where it was written.
#[derive(Clone, Copy, Default)]
pub struct StateFlags {
    pub initial: Option<Span>,
    pub terminal: Option<Span>,
    pub external: Option<Span>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum FieldStyle {
    Unit,
    Tuple,
    Named,
}

#[derive(Clone)]
pub struct Field {
    pub member: Member,
    /// What rules call it: its own name, or `_0`.
    pub name: String,
    pub ty: Type,
    pub is_nested: bool,
}

pub struct Group {
    pub ident: Ident,
    pub parent: Option<usize>,
    /// How many groups are around this one.
    pub depth: usize,
    /// Every state inside, at any depth.
    pub states: Vec<usize>,
    pub rules: Rules,
    pub hooks: Hooks,
    pub timers: Vec<Timer>,
    pub predicate: Option<Ident>,
}

#[derive(Default)]
pub struct Hooks {
    pub enter: Option<Expr>,
    pub exit: Option<Expr>,
    /// Both, as written.
    pub texts: [Option<String>; 2],
}

impl State {
    /// The same state with none of the user's code.
    pub fn without_code(&self) -> Self {
        Self {
            ident: self.ident.clone(),
            fields: self.fields.clone(),
            allowed_lints: self.allowed_lints.clone(),
            foreign: self.foreign.clone(),
            predicate: self.predicate.clone(),
            rules: Rules::default(),
            hooks: Hooks::default(),
            done: None,
            timers: Vec::new(),
            then: Vec::new(),
            ..*self
        }
    }

    pub fn is_terminal(&self) -> bool {
        self.flags.terminal.is_some()
    }

    /// Whether a `then` rule without a guard leaves the state at once.
    pub fn is_passed_through(&self) -> bool {
        self.then.iter().any(|rule| rule.guard.is_none())
    }

    /// Whether it refuses what its rules leave undecided, which is an error in any other state.
    pub fn refuses_the_rest(&self) -> bool {
        self.is_terminal() || self.is_status || self.is_passed_through()
    }

    /// The `#[nested]` fields, with their indices.
    pub fn children(&self) -> Iter<'_, (usize, &Field)> {
        Box::new(self.fields.iter().enumerate().filter(|(_, field)| field.is_nested))
    }

    pub fn has_children(&self) -> bool {
        self.fields.iter().any(|field| field.is_nested)
    }
}

impl Field {
    pub fn name_of(member: &Member) -> String {
        match member {
            Member::Named(ident) => unraw(ident),
            Member::Unnamed(position) => format!("_{}", position.index),
        }
    }
}

impl FieldStyle {
    pub fn of(fields: &syn::Fields) -> Self {
        match fields {
            syn::Fields::Unit => Self::Unit,
            syn::Fields::Unnamed(_) => Self::Tuple,
            syn::Fields::Named(_) => Self::Named,
        }
    }

    /// A pattern for the variant `name` that matches whatever its fields hold.
    pub fn pattern(self, name: &dyn std::fmt::Display) -> String {
        match self {
            Self::Unit => name.to_string(),
            Self::Tuple => format!("{name}(..)"),
            Self::Named => format!("{name} {{ .. }}"),
        }
    }
}
