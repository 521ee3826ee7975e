//! `#[machine(typestate)]`: what the structs are made from, and their names.

use proc_macro2::Span;
use quote::format_ident;
use syn::{Ident, Path, Variant};

use super::Machine;
use crate::shared::spans::macro_span;

pub struct Typestate {
    pub key: Span,
    /// Without `Debug`, which is there anyway.
    pub derives: Vec<Path>,
    /// One for each state, with the attributes that its struct takes over.
    pub variants: Vec<Variant>,
    /// One for each event, whether or not the enum omits its own.
    pub methods: Vec<Option<Ident>>,
    /// The enum's parameters on which a rule or a hook could depend.
    pub seen_by_code: Vec<String>,
    /// The types that are known to stand beside the enum.
    pub neighbours: Vec<Neighbour>,
}

pub struct Neighbour {
    pub name: String,
    pub description: &'static str,
    pub fix: &'static str,
}

impl Machine {
    pub fn struct_name(&self, state: usize) -> Ident {
        let state = &self.states[state].ident;
        format_ident!("{}{}", self.ident, state, span = macro_span(state.span()))
    }

    /// The enum of the states in which a step can end.
    pub fn outcome_name(&self, state: usize, event: usize) -> Ident {
        format_ident!("{}{}", self.struct_name(state), self.events.list[event].ident)
    }
}
