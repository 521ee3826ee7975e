//! From syntax to the model.

use quote::ToTokens;
use syn::{Expr, Ident, Meta};

use super::context::{Lowering, Trigger};
use super::diagnostics::VisibleNames;
use super::events::{list, signature};
use super::names::{Names, Node};
use super::rules::restrictions::Code;
use super::rules::{configure, pattern};
use super::states::{groups, methods, status, typestate};
use super::{diagnostics, kind, options};
use crate::machine::lower::body::Role;
use crate::machine::lower::hints::Hints;
use crate::machine::model::{
    Claim, Field, FieldStyle, Group, Guard, Hooks, Machine, OptionalMethods, Property, Rule, Rules,
    State, Timer, endings, names_in,
};
use crate::machine::syntax::{self, Conditions};
use crate::shared::errors::Errors;
use crate::shared::input::{Enum, named};
use crate::shared::interner::Interner;
use crate::shared::lints::allowed_lints;
use crate::shared::tokens::{any_name, as_written};
use crate::text::model::Demand;
use crate::text::{self};

pub fn build(
    input: &Enum,
    mut syntax: syntax::Machine,
    conditions: &mut Conditions,
    errors: &mut Errors,
) -> syn::Result<Machine> {
    let mut hints = Hints::default();
    diagnostics::options_by_another_name(input, errors);
    let is_status = status::recognise(input, &mut syntax, errors);
    if !is_status {
        diagnostics::correct(input, &mut syntax, &mut hints, errors);
    }
    let mut options = std::mem::take(&mut syntax.options);
    // A misplaced attribute may hold a key that seems to be missing.
    options.is_complete &= syntax.is_complete;
    options::check_parameters(input, &mut options, errors);
    let mut text = text::analyse(input, Demand::WherePossible, errors);
    text.options.omit.extend(&options.omit);
    let events = if is_status {
        list::of_states(input)?
    } else {
        list::build(input, syntax.events.take(), &options, &syntax.mentions, errors)?
    };
    let mut signature = signature::build(input, &options, &events);
    options::check_inference(&mut signature, options.is_complete, errors);
    let mut outlines = Vec::new();
    for (variant, state) in input.variants.iter().zip(&syntax.states) {
        outlines.push(State { is_status, ..outline(variant, state) });
    }
    let names = Names::new(&outlines, &syntax.groups, errors);
    let (mut groups, is_tree_complete) =
        groups::build(&syntax.groups, &names, &mut outlines, errors)?;
    let initial = initial_state(&syntax.states, &outlines, errors);

    let mut lowering = Lowering {
        ident: &input.ident,
        options: &options,
        states: &outlines,
        names: &names,
        events: &events,
        conditions,
        errors,
        hints: &mut hints,
        field_owners: field_owners(&outlines),
        is_inherited: true,
        trigger: Trigger::Event,
        rule_count: 0,
        timer_count: 0,
    };
    let (rules, timers) = lowering.rules(syntax.rules, Vec::new(), &[]);
    for (index, syntax) in syntax.groups.into_iter().enumerate() {
        let (mut rules, timers) = lowering.rules(syntax.rules, syntax.timers, &[]);
        lowering.add_targets(syntax.to, &groups, &mut rules);
        let group = &mut groups[index];
        let hooks = lowering.hooks(syntax.enter, syntax.exit, &[]);
        (group.rules, group.timers, group.hooks) = (rules, timers, hooks);
    }
    let observer = lowering.observer();
    let event_hook = lowering.event_hook();
    let rejection = lowering.rejection();
    lowering.is_inherited = false;
    let mut states = Vec::new();
    for (outline, syntax) in outlines.iter().zip(syntax.states) {
        states.push(lowering.state(outline, syntax, &groups));
    }
    let mut properties = Vec::new();
    for property in syntax.properties {
        properties.extend(lowering.property(property, &groups));
    }

    let mut machine = Machine {
        ident: input.ident.clone(),
        vis: input.vis.clone(),
        generics: input.generics.clone(),
        runtime: options.runtime.clone().or_else(|| text.options.runtime.clone()),
        is_non_exhaustive: named(&input.attrs, "non_exhaustive").next().is_some(),
        allowed_lints: allowed_lints(&input.attrs),
        kind: options.kind_of(input),
        kind_attributes: kind::attributes(input, &options, &mut text, errors),
        is_complete: syntax.is_complete && is_tree_complete && events.is_complete,
        text,
        signature,
        events,
        states,
        groups,
        rules,
        timers,
        initial,
        observer,
        observer_text: options.observer.as_ref().map(|observer| as_written(observer)),
        event_hook,
        rejection,
        properties,
        explains: options.explains,
        uses_self: uses_self(input),
        scan: options.scan,
        typestate: None,
        methods: OptionalMethods::default(),
        is_fallback: false,
        hints: hints.into_token_stream(),
    };
    machine.typestate = (options.typestate.as_ref())
        .map(|(key, derives)| typestate::build(input, &machine, *key, derives));
    methods::name(&mut machine, &options.omit, errors);
    Ok(machine)
}

fn uses_self(input: &Enum) -> bool {
    input.all_attrs().iter().any(|attr| {
        matches!(&attr.meta, Meta::List(list) if any_name(list.tokens.clone(), &|name| name == "self"))
    })
}

fn field_owners(states: &[State]) -> Interner<usize> {
    let mut owners = Interner::default();
    for (index, state) in states.iter().enumerate() {
        for field in &state.fields {
            owners.intern(field.name.clone(), index);
        }
    }
    owners
}

/// All but the parts that hold code, which needs the other states' outlines.
fn outline(variant: &syn::Variant, syntax: &syntax::State) -> State {
    let fields = variant.fields.members().zip(&variant.fields).zip(&syntax.nested);
    let fields = fields.map(|((member, field), &is_nested)| {
        let name = Field::name_of(&member);
        Field { member, name, ty: field.ty.clone(), is_nested }
    });
    State {
        ident: variant.ident.clone(),
        fields: fields.collect(),
        style: FieldStyle::of(&variant.fields),
        rules: Rules::default(),
        group: None,
        flags: syntax.flags,
        is_status: false,
        allowed_lints: allowed_lints(&variant.attrs),
        hooks: Hooks::default(),
        done: None,
        timers: Vec::new(),
        then: Vec::new(),
        foreign: syntax.foreign.clone(),
        predicate: None,
    }
}

fn initial_state(syntax: &[syntax::State], states: &[State], errors: &mut Errors) -> usize {
    let mut marked =
        syntax.iter().enumerate().filter_map(|(index, state)| Some((index, state.flags.initial?)));
    let Some((first, _)) = marked.next() else {
        return syntax.iter().position(|state| state.is_default).unwrap_or(0);
    };
    for (_, span) in marked {
        let first = &states[first].ident;
        errors.at(span, format!("`{first}` is already the initial state; write `external` if the program can also start here"));
    }
    first
}

impl Lowering<'_> {
    /// The outline with its code.
    fn state(&mut self, state: &State, mut syntax: syntax::State, groups: &[Group]) -> State {
        let regions: Vec<_> = state.children().collect();
        if let (Some((_, second)), Some(_)) = (regions.get(1), &self.options.output) {
            self.errors.on(&second.ty, "parallel regions would each give an output for one event; remove `output` and hand the values to the context");
        }
        let done = syntax.done.map(|(span, target)| {
            if regions.is_empty() && self.options.is_complete {
                // The events that the child would take have no rules.
                syntax.rules.is_complete = false;
                self.errors.at(span, format!("`done` waits for nested machines, and `{}` has none; mark a field `#[nested]`", state.ident));
            }
            self.body(target, &state.fields, &[], Role::Done)
        });
        self.trigger = Trigger::Then;
        let then = syntax.then.into_iter().map(|rule| self.rule(rule, &state.fields, &mut false));
        let then = then.collect();
        self.trigger = Trigger::Event;
        let (mut rules, timers) = self.rules(syntax.rules, syntax.timers, &state.fields);
        self.add_targets(syntax.to, groups, &mut rules);
        let hooks = self.hooks(syntax.enter, syntax.exit, &state.fields);
        State { rules, timers, hooks, done, then, ..state.without_code() }
    }

    /// The timers that are keys come before those that are rules. Their names, which users store, say so.
    fn rules(
        &mut self,
        syntax: syntax::Rules,
        keys: Vec<syntax::Timer>,
        fields: &[Field],
    ) -> (Rules, Vec<Timer>) {
        let mut rules = Rules { list: Vec::new(), has_errors: !syntax.is_complete };
        let timers = keys.into_iter().chain(syntax.timers);
        let timers = timers.map(|timer| self.timer(timer, fields, &mut rules.has_errors)).collect();
        for rule in syntax.list {
            let rule = self.rule(rule, fields, &mut rules.has_errors);
            rules.list.push(rule);
        }
        (rules, timers)
    }

    fn rule(&mut self, mut syntax: syntax::Rule, fields: &[Field], has_errors: &mut bool) -> Rule {
        configure::pattern(&mut syntax.pattern, self.conditions, self.errors);
        pattern::mark_constants(&mut syntax);
        let syntax::Rule { mut pattern, guard, action } = syntax;
        let alternatives =
            pattern::lower(&mut pattern, self.events, self.hints, has_errors, self.errors);
        pattern::refuse_field_names(&mut pattern, fields, self.errors);
        let variables = names_in(&mut pattern).all();
        let guard = guard.map(|mut condition| {
            if let Expr::Assign(assignment) = &condition {
                self.errors.on(
                    &assignment.eq_token,
                    "a guard only looks, so it cannot assign; write `==` to compare",
                );
            }
            self.restrict(&mut condition, Code::Guard);
            let locals = endings::names_in_condition(&mut condition);
            let text = as_written(&condition);
            self.hint_at_unseen_names(
                &mut condition,
                VisibleNames { fields, bound: &variables, is_read_only: true },
            );
            Guard { text, condition, locals }
        });
        let bound = Rule::bound(&variables, guard.as_ref());
        let action = self.action(action, fields, &bound);
        self.rule_count += 1;
        Rule { id: self.rule_count - 1, pattern, alternatives, guard, variables, action }
    }

    fn hooks(&mut self, enter: Option<Expr>, exit: Option<Expr>, fields: &[Field]) -> Hooks {
        let text = |hook: &Expr| as_written(hook);
        let texts = [enter.as_ref().map(text), exit.as_ref().map(text)];
        let mut hook = |mut hook: Expr| {
            self.check_hook(&mut hook, fields);
            self.restrict(&mut hook, Code::Hook);
            self.hint_at_unseen_names(
                &mut hook,
                VisibleNames { fields, bound: &[], is_read_only: false },
            );
            hook
        };
        Hooks { enter: enter.map(&mut hook), exit: exit.map(&mut hook), texts }
    }

    fn property(&mut self, property: syntax::Property, groups: &[Group]) -> Option<Property> {
        let before = self.errors.count();
        let mut side = |names: Vec<Ident>| {
            let mut members = vec![false; self.states.len()];
            for name in names {
                match self.names.resolve(&name, true, self.errors) {
                    Some(Node::State(state)) => members[state] = true,
                    Some(Node::Group(group)) => {
                        groups[group].states.iter().for_each(|&state| members[state] = true)
                    }
                    None => {}
                }
            }
            members
        };
        let subject = side(property.subject);
        let claim = match property.claim {
            Claim::OnlyAfter(names) => Claim::OnlyAfter(side(names)),
            Claim::NeverAfter(names) => Claim::NeverAfter(side(names)),
            Claim::AlwaysReachable => Claim::AlwaysReachable,
        };
        (self.errors.count() == before).then_some(Property {
            subject,
            claim,
            tokens: property.tokens,
        })
    }
}
