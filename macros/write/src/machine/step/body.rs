//! An ordinary body.
//!
//! It only computes values. The state changes afterwards, outside the body's scope, so a body that
//! fails leaves the old state whole, and its locals neither outlive it nor shadow a hook's names. Each
//! way out of it therefore needs a place to go on. `if a { B(1) } else { C(2) }` becomes:
//!
//! ```text
//! let (value,) = 'ending1: {
//!     let (value,) = { if a { (1,) } else { break 'ending1 (2,) } };
//!     *self = B(value);
//!     return Ok(..);
//! };
//! *self = C(value);
//! return Ok(..);
//! ```

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Lifetime;

use super::carry::{maybe_shadowed, still_the_field};
use super::transition::fill;
use crate::machine::generator::Generator;
use crate::machine::model::{Body, Ending, Source, State};
use crate::machine::user_code::scope::{Access, Scope};
use crate::shared::names::{local, value_local};

/// What follows an ending, given its output and whether it was a transition.
pub type Finish<'a> = &'a dyn Fn(&TokenStream, bool) -> TokenStream;

/// What the endings that change the state in the same way have in common.
struct Exit<'a> {
    ending: &'a Ending,
    /// The first exit takes the body's own value, so it needs none unless an ending is early.
    label: Option<Lifetime>,
}

impl Generator<'_> {
    /// `state` is `None` for an inherited rule.
    pub fn run(
        &self,
        body: &Body,
        state: Option<&State>,
        scope: Scope<'_>,
        finish: Finish<'_>,
    ) -> TokenStream {
        let watch = |code| self.watch_children(code, state, scope);
        self.run_to(body, scope, &watch, &|ending, output| {
            let commit = ending.target.as_ref().map(|target| self.commit(ending, target, state));
            let finish = finish(output, commit.is_some());
            quote!(#commit #finish)
        })
    }

    /// `conclude` gives the code that leaves for an ending, whose values are in their locals, with an output.
    pub fn run_to(
        &self,
        body: &Body,
        scope: Scope<'_>,
        prepare: &dyn Fn(TokenStream) -> TokenStream,
        conclude: &dyn Fn(&Ending, &TokenStream) -> TokenStream,
    ) -> TokenStream {
        let exits = exits(body);
        let has_output =
            body.endings.iter().any(|ending| ending.output.is_some() || ending.follow_up.is_some());
        let code = fill(body, &mut |ending| {
            let exit = exits.iter().find(|exit| commits_alike(exit.ending, ending));
            self.leave_body(ending, exit.and_then(|exit| exit.label.as_ref()), has_output, scope)
        });
        let mut assigned = Vec::new();
        for ending in &body.endings {
            assigned.extend(maybe_shadowed(ending).iter().map(|carried| &carried.ident));
        }
        let mut code = self.with_names(
            &prepare(code),
            Scope { assigned: &assigned, ..scope },
            Access::Mutable,
        );
        for Exit { ending, label } in exits {
            let (names, types) = self.values_of(ending, has_output);
            let block = label.map(|label| quote!(#label: { #code })).unwrap_or(code);
            let values = (!names.is_empty() || !body.is_bare())
                .then(|| quote!(let (#(#names,)*): (#(#types,)*) = #block;));
            let conclusion = conclude(
                ending,
                names.last().filter(|_| has_output).unwrap_or(&self.types.no_output),
            );
            code = quote!(#values #conclusion);
        }
        code
    }

    /// What stands in the body in an ending's place: its values, on their way to its exit.
    fn leave_body(
        &self,
        ending: &Ending,
        label: Option<&Lifetime>,
        has_output: bool,
        scope: Scope<'_>,
    ) -> TokenStream {
        let mut values: Vec<_> =
            ending.computed().iter().map(|(_, value)| value.to_token_stream()).collect();
        values.extend(has_output.then(|| self.output_of(ending)));
        // clippy objects to a `()` that could be left out.
        let values = (!values.is_empty()).then(|| quote!((#(#values,)*)));
        let value = match label {
            Some(label) => quote!(break #label #values),
            None => values.unwrap_or_else(|| quote!({})),
        };
        let checks: Vec<_> =
            maybe_shadowed(ending).iter().map(|carried| still_the_field(carried, scope)).collect();
        if checks.is_empty() { value } else { quote!({ #(#checks)* #value }) }
    }

    /// The locals that take an ending's values, and their types.
    fn values_of(&self, ending: &Ending, has_output: bool) -> (Vec<TokenStream>, Vec<TokenStream>) {
        let mut names = Vec::new();
        let mut types = Vec::new();
        if let Some(state) = ending.state() {
            for (index, _) in ending.computed() {
                names.push(value_local(index).into_token_stream());
                types.push(self.machine.states[state].fields[index].ty.to_token_stream());
            }
        }
        if has_output {
            names.push(local("output").into_token_stream());
            types.push(self.types.output.clone());
        }
        (names, types)
    }
}

/// The early endings come first in a body's list.
fn exits(body: &Body) -> Vec<Exit<'_>> {
    let mut exits: Vec<Exit<'_>> = Vec::new();
    for ending in &body.endings {
        if !exits.iter().any(|exit| commits_alike(exit.ending, ending)) {
            let label = || Lifetime::new(&format!("'__ending{}", exits.len()), Span::mixed_site());
            exits.push(Exit { ending, label: (ending.is_early || !exits.is_empty()).then(label) });
        }
    }
    exits
}

fn commits_alike(left: &Ending, right: &Ending) -> bool {
    let plan = |ending: &Ending| {
        let target = ending.target.as_ref()?;
        let sources = target.fields.iter().map(|(index, source)| {
            (*index, if let Source::Carried(carried) = source { Some(carried.field) } else { None })
        });
        Some((target.state, sources.collect::<Vec<_>>()))
    };
    plan(left) == plan(right)
}
