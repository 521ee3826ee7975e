//! The names of the generated methods. One that clashes is reported and left out.

use heck::ToSnakeCase;
use proc_macro2::Span;
use syn::Ident;

use crate::machine::model::{Machine, OptionalMethods, State, Timer};
use crate::shared::errors::Errors;
use crate::shared::interner::Interner;
use crate::shared::names::{identifier, unraw};
use crate::shared::spans::macro_span;

struct Namespace<'a> {
    /// For each name, the sort of item that has it and which one, unless the machine does.
    owners: Interner<Option<(&'static str, Ident)>>,
    errors: &'a mut Errors,
}

pub fn name(machine: &mut Machine, omit: &[&str], errors: &mut Errors) {
    machine.methods = OptionalMethods {
        run_entry_hooks: machine.has_entry_hooks(),
        settle: machine.has_then(),
        scheduled_event: machine
            .states
            .iter()
            .any(|state| state.timers.iter().any(Timer::sends_one_event)),
    };
    let has_predicates = !omit.contains(&"predicates");
    // For an only terminal state of that name, the two `is_terminal` agree.
    let is_terminal_a_predicate =
        machine.states.iter().all(|state| state.is_terminal() == (state.ident == "Terminal"))
            && machine.states.iter().any(State::is_terminal);
    let has_help = machine.text.options.has_help;
    let mut namespace = Namespace { owners: Interner::default(), errors };
    for (name, is_generated) in [
        ("handle", true),
        ("can_handle", true),
        ("handle_with", true),
        ("can_handle_with", true),
        ("kind", true),
        ("variant_name", true),
        ("is_terminal", !(has_predicates && is_terminal_a_predicate)),
        ("run_entry_hooks", machine.methods.run_entry_hooks),
        ("scheduled_event", machine.methods.scheduled_event),
        ("settle", machine.methods.settle),
        ("allowed_events", machine.explains),
        ("why_not", machine.explains),
        ("scan", machine.scan.is_some()),
        ("help", has_help),
        ("description", has_help),
        ("completions", has_help),
        ("from_repr", machine.text.has_from_repr()),
    ] {
        if is_generated {
            namespace.owners.intern(name.to_owned(), None);
        }
    }

    if has_predicates {
        for state in &mut machine.states {
            state.predicate = namespace.predicate("state", &state.ident);
        }
        for group in &mut machine.groups {
            group.predicate = namespace.predicate("group", &group.ident);
        }
    }
    let has_methods = !omit.contains(&"methods") && machine.events.generated.is_some();
    let advice = match machine.events.origin {
        crate::machine::model::Origin::Declared => "put `#[event(method = name)]` on the event",
        _ => "declare the events in `#[events(..)]` and put `#[event(method = name)]` on this one",
    };
    if !has_methods {
        // What is left are the methods of `typestate`, whose structs have no others.
        namespace.owners = Interner::default();
    }
    let mut typestate = machine.typestate.as_mut().filter(|_| machine.events.generated.is_some());
    for event in &mut machine.events.list {
        let (name, span) = match event.method.take() {
            Some(chosen) => (unraw(&chosen), chosen.span()),
            None => (event.name.to_snake_case(), event.ident.span()),
        };
        if has_methods || typestate.is_some() {
            let method = namespace.claim(name, span, ("event", &event.ident), advice);
            typestate.iter_mut().for_each(|typestate| typestate.methods.push(method.clone()));
            event.method = method.filter(|_| has_methods);
        }
    }
}

impl Namespace<'_> {
    fn predicate(&mut self, what: &'static str, ident: &Ident) -> Option<Ident> {
        let name = format!("is_{}", unraw(ident).to_snake_case());
        self.claim(
            name,
            ident.span(),
            (what, ident),
            "rename it, or add `#[machine(omit(predicates))]`",
        )
    }

    fn claim(
        &mut self,
        name: String,
        span: Span,
        (what, ident): (&'static str, &Ident),
        advice: &str,
    ) -> Option<Ident> {
        let method = identifier(&name, macro_span(span));
        let fault = match self.owners.get(&name) {
            _ if method.is_none() => "which is no valid name".to_owned(),
            Some(None) => "which the machine has already".to_owned(),
            // A state or group that is declared twice has its error already.
            Some(Some((_, first))) if first == ident && what != "event" => return None,
            Some(Some((what, first))) => format!("and so would {what} `{first}`"),
            None => {
                self.owners.intern(name, Some((what, ident.clone())));
                return method;
            }
        };
        self.errors
            .at(span, format!("{what} `{ident}` would get the method `{name}`, {fault}; {advice}"));
        None
    }
}
