//! Attributes such as `#[terminal]`, which the derive does not have. It cannot claim their names,
//! since they may be another derive's. So it reports one only where a state lacks just what one would say.

use crate::machine::model::State;
use crate::shared::names::unraw;

pub fn for_a_way_out(state: &State) -> Option<syn::Error> {
    let rules =
        || meant(state, "transition transitions when rule rules next", "on(Event => State)");
    meant(state, "terminal final end finished accepting", "state(terminal)").or_else(rules)
}

pub fn for_a_way_in(state: &State) -> Option<syn::Error> {
    let external = || meant(state, "external", "state(external)");
    meant(state, "initial init start", "state(initial)").or_else(external)
}

fn meant(state: &State, names: &str, ours: &str) -> Option<syn::Error> {
    let is_like = |name: &str| names.split(' ').any(|own| name.eq_ignore_ascii_case(own));
    let name = state.foreign.iter().find(|name| is_like(&unraw(name)))?;
    let message = format!("`StateMachine` does not read `#[{name}]`; write `#[{ours}]`");
    Some(syn::Error::new(name.span(), message))
}
