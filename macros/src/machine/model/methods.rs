//! The names of the generated methods. One that clashes is reported and left out.

use std::collections::HashMap;

use heck::ToSnakeCase;
use syn::Ident;

use super::Machine;
use crate::shared::errors::Errors;
use crate::shared::names::{identifier, quiet_span, unraw};

struct Namespace<'a> {
    /// Each name's owner, as a message would put it.
    owners: HashMap<String, Owner>,
    errors: &'a mut Errors,
}

#[derive(Clone)]
enum Owner {
    Machine,
    Item(&'static str, Ident),
}

pub fn name(machine: &mut Machine, omit: &[&str], errors: &mut Errors) {
    let mut fixed = vec![
        "handle",
        "can_handle",
        "handle_with",
        "can_handle_with",
        "kind",
        "is_terminal",
        "variant_name",
    ];
    fixed.extend(machine.has_entry_hooks().then_some("run_entry_hooks"));
    fixed.extend(machine.has_timers().then_some("scheduled_event"));
    fixed.extend(machine.text.has_from_repr().then_some("from_repr"));
    let owners = fixed.into_iter().map(|name| (name.to_owned(), Owner::Machine)).collect();
    let mut namespace = Namespace { owners, errors };

    if !omit.contains(&"predicates") {
        let terminals = machine.states.iter().filter(|state| state.is_terminal()).count();
        for state in &mut machine.states {
            // For an only terminal state of that name, the two `is_terminal` agree.
            if state.ident == "Terminal" && state.is_terminal() && terminals == 1 {
                namespace.owners.remove("is_terminal");
            }
            state.predicate = namespace.predicate("state", &state.ident);
        }
        for group in &mut machine.groups {
            group.predicate = namespace.predicate("group", &group.ident);
        }
    }
    let has_methods = !omit.contains(&"methods") && machine.events.generated.is_some();
    let advice = match machine.events.origin {
        super::Origin::Declared => "put `#[event(method = name)]` on the event",
        _ => "declare the events in `#[events(..)]` and put `#[event(method = name)]` on this one",
    };
    for event in &mut machine.events.list {
        let (name, span) = match event.method.take() {
            Some(chosen) => (unraw(&chosen), chosen.span()),
            None => (event.name.to_snake_case(), event.ident.span()),
        };
        if has_methods {
            event.method =
                namespace.claim(name, span, Owner::Item("event", event.ident.clone()), advice);
        }
    }
}

impl Namespace<'_> {
    fn predicate(&mut self, what: &'static str, ident: &Ident) -> Option<Ident> {
        let name = format!("is_{}", unraw(ident).to_snake_case());
        // A state or group that is declared twice has its error already.
        if matches!(self.owners.get(&name), Some(Owner::Item(_, first)) if first == ident) {
            return None;
        }
        self.claim(
            name,
            ident.span(),
            Owner::Item(what, ident.clone()),
            "rename it, or add `#[machine(omit(predicates))]`",
        )
    }

    fn claim(
        &mut self,
        name: String,
        span: proc_macro2::Span,
        owner: Owner,
        advice: &str,
    ) -> Option<Ident> {
        let method = identifier(&name, quiet_span(span));
        let fault = match (&method, self.owners.get(&name)) {
            (None, _) => "which is no valid name".to_owned(),
            (_, Some(Owner::Machine)) => "which the machine has already".to_owned(),
            (_, Some(Owner::Item(what, first))) => format!("and so would {what} `{first}`"),
            (_, None) => {
                self.owners.insert(name, owner);
                return method;
            }
        };
        if let Owner::Item(what, ident) = owner {
            self.errors.at(
                span,
                format!("{what} `{ident}` would get the method `{name}`, {fault}; {advice}"),
            );
        }
        None
    }
}
