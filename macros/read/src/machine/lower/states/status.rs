//! A status enum, whose states list with `to` where they can go. Each target becomes a rule, for the
//! event that is that state.

use proc_macro2::Span;
use quote::quote;
use syn::Pat;
use syn::spanned::Spanned;

use crate::machine::lower::context::Lowering;
use crate::machine::lower::names::Node;
use crate::machine::model::{
    Action, Alternative, Body, Ending, Events, Group, Rule, Rules, Target, Values, hole,
};
use crate::machine::syntax::{self, Targets};
use crate::shared::errors::Errors;
use crate::shared::input::{Enum, named};
use crate::shared::names::unraw;

/// Whether the machine is a status enum. If it has both `to` and rules, the fewer are taken out.
pub fn recognise(input: &Enum, syntax: &mut syntax::Machine, errors: &mut Errors) -> bool {
    let mut keys = Vec::new();
    let lists = syntax.groups.iter().map(|group| &group.to);
    for list in lists.chain(syntax.states.iter().map(|state| &state.to)) {
        keys.extend(list.as_ref().map(|targets| targets.key));
    }
    let Some(&first_key) = keys.first() else { return false };
    let rules = places_of_rules(syntax);
    if rules.len() > keys.len() {
        errors.at(first_key, "a machine has either `to` or rules, and this one has rules; write `#[on(Event => State)]` here too");
        syntax.groups.iter_mut().for_each(|group| group.to = None);
        syntax.states.iter_mut().for_each(|state| state.to = None);
        syntax.is_complete = false;
        return false;
    }
    if let Some(&first) = rules.first() {
        errors.at(first, "a machine has either `to` or rules, and this one has `to`; write `to = State` on a state or a group, and for a timeout `#[state(after(..) => State)]`");
        for rules in syntax.all_rules() {
            *rules = syntax::Rules::default();
        }
        for state in &mut syntax.states {
            state.then.clear();
        }
        syntax.is_complete = false;
    }
    refuse_what_needs_rules(input, syntax, errors);
    true
}

/// The first rule in each place that has any.
fn places_of_rules(syntax: &syntax::Machine) -> Vec<Span> {
    let first = |rules: &syntax::Rules| {
        let timer = || rules.timers.first().map(|timer| timer.duration.span());
        rules.list.first().map(|rule| rule.pattern.span()).or_else(timer)
    };
    let mut places = Vec::from_iter(first(&syntax.rules));
    for group in &syntax.groups {
        places.extend(first(&group.rules));
    }
    for state in &syntax.states {
        places.extend(first(&state.rules).or(state.then.first().map(|rule| rule.pattern.span())));
    }
    places
}

fn refuse_what_needs_rules(input: &Enum, syntax: &mut syntax::Machine, errors: &mut Errors) {
    const IS_ITS_OWN_EVENT: &str = "a status enum has no events but its own states";
    let mut refuse = |place: Option<Span>, why: &str| {
        if let Some(span) = place {
            errors.at(span, format!("{why}; remove this, or write rules in place of `to`"));
        }
    };
    let options = &mut syntax.options;
    let list = syntax.events.take().and(named(&input.attrs, "events").next());
    let list = list.map(|attr| attr.path().span());
    let ty = options.event.take();
    refuse(list.or(ty.map(|ty| ty.span())), IS_ITS_OWN_EVENT);
    refuse(options.output.take().map(|ty| ty.span()), "`to` has no body that could give an output");
    refuse(
        options.typestate.take().map(|(key, _)| key),
        "`typestate` gives a method for each event, and a status enum has none",
    );
    for (variant, state) in input.variants.iter().zip(&mut syntax.states) {
        let nested = variant.fields.iter().find_map(|field| named(&field.attrs, "nested").next());
        if let Some(attr) = nested {
            let why = "a nested machine takes its parent's events, and a status enum has none";
            refuse(Some(attr.path().span()), why);
            state.nested.fill(false);
            state.done = None;
        }
    }
}

impl Lowering<'_> {
    pub fn add_targets(&mut self, targets: Option<Targets>, groups: &[Group], rules: &mut Rules) {
        let names = targets.map(|own| own.names).unwrap_or_default();
        let before = self.errors.count();
        for (at, name) in names.iter().enumerate() {
            if names[..at].contains(name) {
                self.errors.on(name, format!("`{name}` is listed twice; remove one"));
                continue;
            }
            let states = match self.names.resolve(name, true, self.errors) {
                Some(Node::State(state)) => &[state][..],
                Some(Node::Group(group)) => &groups[group].states,
                None => &[],
            };
            rules.list.extend(states.iter().map(|&state| self.rule_to(state, name.span())));
        }
        rules.has_errors |= self.errors.count() > before;
    }

    fn rule_to(&mut self, state: usize, span: Span) -> Rule {
        let mut name = self.states[state].ident.clone();
        name.set_span(span);
        let path = Events::path_to(&name);
        let pattern: Pat = syn::parse_quote!(#path { .. });
        let alternative = Alternative {
            event: Some(state),
            values: Values::Any,
            pattern: pattern.clone(),
            references: 0,
            tokens: quote!(#name),
            text: unraw(&name),
            is_guess: false,
        };
        let target = Some(Target { state, span, fields: Vec::new(), is_the_event: true });
        let body = Body {
            skeleton: hole(0),
            returns: Vec::new(),
            endings: vec![Ending { target, output: None, follow_up: None, is_early: false }],
            has_errors: false,
            absent_targets: Vec::new(),
        };
        self.rule_count += 1;
        Rule {
            id: self.rule_count - 1,
            pattern,
            alternatives: vec![alternative],
            guard: None,
            variables: Vec::new(),
            action: Action::Run(body),
        }
    }
}
