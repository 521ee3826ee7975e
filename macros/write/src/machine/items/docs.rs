//! The rustdoc of the generated methods.

use std::fmt::Write;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Variant};

use crate::machine::analysis::EdgeKind;
use crate::machine::generator::Generator;
use crate::machine::model::Group;
use crate::shared::input::named;
use crate::shared::names::{list, unraw};

impl Generator<'_> {
    pub fn handle_doc(&self) -> TokenStream {
        let states = &self.machine.states;
        let mut doc =
            String::from("Runs the first rule of the current state that matches `event`.\n");
        let has_guards = self.analysis.edges.iter().any(|edge| edge.guard.is_some());
        if !self.analysis.edges.is_empty() {
            doc += if has_guards {
                "\n| State | Event | Guard | Next state |\n|---|---|---|---|\n"
            } else {
                "\n| State | Event | Next state |\n|---|---|---|\n"
            };
        }
        let names: Vec<_> = states.iter().map(|state| unraw(&state.ident)).collect();
        for edge in &self.analysis.edges {
            let from = &names[edge.from];
            let to = &names[edge.to];
            let event = match edge.kind {
                EdgeKind::Done => "when its nested machines end".to_owned(),
                EdgeKind::Then => "without an event".to_owned(),
                _ => code(edge.event),
            };
            let guard = if has_guards {
                format!(" {} |", edge.guard.map(code).unwrap_or_default())
            } else {
                String::new()
            };
            let next = match edge.kind {
                EdgeKind::Stay => "stays".to_owned(),
                EdgeKind::Else => format!("`{to}`, if the step fails"),
                _ => format!("`{to}`"),
            };
            let _ = writeln!(doc, "| `{from}` | {event} |{guard} {next} |");
        }
        let errors = self.errors_section();
        quote!(#[doc = #doc] #errors)
    }

    pub fn event_doc(&self, event: &Variant, can_fail: bool) -> TokenStream {
        let own: Vec<_> = named(&event.attrs, "doc").collect();
        let default = own
            .is_empty()
            .then(|| format!(" Handles the event `{}`.", unraw(&event.ident)))
            .into_iter();
        let errors = can_fail.then(|| self.errors_section());
        quote!(#(#own)* #(#[doc = #default])* #errors)
    }

    pub fn group_doc(&self, group: &Group) -> String {
        let members: Vec<_> =
            group.states.iter().map(|&state| unraw(&self.machine.states[state].ident)).collect();
        format!(
            " Whether the state is in the group `{}`: {}.",
            unraw(&group.ident),
            list(&members, "or")
        )
    }

    fn errors_section(&self) -> TokenStream {
        let when = match self.machine.signature.error {
            Some(_) => " If the state refuses the event, or the rule's body fails.",
            None => {
                " If the state refuses the event. The state is then unchanged, and the error holds the event."
            }
        };
        quote! {
            ///
            /// # Errors
            ///
            #[doc = #when]
        }
    }
}

/// Satisfies `missing_docs` for items that stand inside an attribute.
pub fn default_doc(attrs: &[Attribute], doc: String) -> Option<TokenStream> {
    named(attrs, "doc").next().is_none().then(|| quote!(#[doc = #doc]))
}

/// A code span that a table cell can hold.
fn code(text: &str) -> String {
    let text = text.replace('|', "\\|").replace(['\n', '\r'], " ");
    match text.split(|character| character != '`').map(str::len).max() {
        Some(longest) if longest > 0 => {
            let fence = "`".repeat(longest + 1);
            format!("{fence} {text} {fence}")
        }
        _ => format!("`{text}`"),
    }
}
