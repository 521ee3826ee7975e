//! A machine with every name resolved: plain data with spans.
//!
//! A model is built whatever the mistakes. A misspelt name stands for its nearest neighbour, and
//! what cannot be guessed is marked as incomplete.

mod body;
pub mod endings;
mod events;
mod iter;
mod patterns;
mod rules;
mod states;
mod timers;
mod typestate;
mod values;

pub use body::{Body, Carried, Ending, FollowUp, Source, Target, hole, return_hole, return_in};
pub use endings::{Tail, for_each_tail, for_each_tail_within};
pub use events::{EVENT_ALIAS, Event, EventEnum, Events, Origin};
pub use iter::Iter;
pub use patterns::{Locals, bindings, is_bare, is_binding, names_in, top_level, under_references};
use proc_macro2::{Span, TokenStream};
pub use rules::{Action, Alternative, Guard, Rule, Rules};
use rules::{alternatives_in, rules_in};
pub use states::{Field, FieldStyle, Group, Hooks, State, StateFlags};
use syn::{Attribute, Expr, GenericParam, Generics, Ident, Lifetime, Path, Type, Visibility};
pub use timers::{Timer, TimerEffect};
pub use typestate::{Neighbour, Typestate};
pub use values::{Domain, Values};

use crate::shared::generics::lifetimes_first;
use crate::text::TextEnum;

pub struct Machine {
    pub ident: Ident,
    pub vis: Visibility,
    pub generics: Generics,
    pub runtime: Option<Path>,
    pub is_non_exhaustive: bool,
    /// The enum's `allow` and `expect` attributes, as `allow`s for generated code.
    pub allowed_lints: TokenStream,
    pub kind: Ident,
    /// Without the derives that the kind enum has anyway.
    pub kind_attributes: KindAttributes,
    pub text: TextEnum,
    pub signature: Signature,
    pub events: Events,
    pub states: Vec<State>,
    /// In source order.
    pub groups: Vec<Group>,
    /// The rules on the enum.
    pub rules: Rules,
    /// The timer rules on the enum.
    pub timers: Vec<Timer>,
    pub initial: usize,
    pub observer: Option<Expr>,
    pub observer_text: Option<String>,
    /// `on_event`.
    pub event_hook: Option<Expr>,
    /// `rejected`, which makes an error of a refusal.
    pub rejection: Option<Expr>,
    pub properties: Vec<Property>,
    pub explains: bool,
    /// Whether any attribute says `self`, through which a method could change the state.
    pub uses_self: bool,
    /// The place of the key.
    pub scan: Option<Span>,
    pub typestate: Option<Typestate>,
    /// The items that put our words beside an error of rustc's.
    pub hints: TokenStream,
    /// False if a mistake may have cost any state its rules or its place in the graph.
    pub is_complete: bool,
    pub methods: OptionalMethods,
    /// Whether the machine has errors, and all its code has been taken out.
    pub is_fallback: bool,
}

pub struct KindAttributes {
    pub of_enum: Vec<Attribute>,
    pub of_variants: Vec<Option<Attribute>>,
}

#[derive(Default)]
pub struct OptionalMethods {
    pub run_entry_hooks: bool,
    pub settle: bool,
    pub scheduled_event: bool,
}

/// The types in a machine's methods, with every lifetime named, as an impl needs them.
pub struct Signature {
    pub event: Type,
    pub context: Option<Type>,
    pub error: Option<Type>,
    pub output: Option<Type>,
    pub is_async: bool,
    /// Those of the types above that nothing declares.
    pub lifetimes: Vec<Lifetime>,
    /// `generics(..)`.
    pub parameters: Vec<GenericParam>,
}

impl Signature {
    /// What a method or an impl declares beyond the enum's own, with the lifetimes first.
    pub fn generics(&self) -> Vec<GenericParam> {
        let mut all = self.parameters.clone();
        for lifetime in self.lifetimes.iter().rev() {
            all.insert(0, GenericParam::Lifetime(syn::LifetimeParam::new(lifetime.clone())));
        }
        lifetimes_first(all)
    }
}

/// Once its names are resolved, each side holds a flag for each state.
pub struct Property<Side = Vec<bool>> {
    pub subject: Side,
    pub claim: Claim<Side>,
    /// The whole property, for an error to underline and quote.
    pub tokens: TokenStream,
}

pub enum Claim<Side> {
    OnlyAfter(Side),
    NeverAfter(Side),
    AlwaysReachable,
}

impl Machine {
    /// The groups around a state, from the innermost out.
    pub fn groups_of(&self, state: &State) -> Iter<'_, &Group> {
        let around = std::iter::successors(state.group, |&group| self.groups[group].parent);
        Box::new(around.map(|group| &self.groups[group]))
    }

    /// Every group, each before the groups inside it.
    pub fn groups_outside_in(&self) -> Vec<&Group> {
        let mut groups = Vec::from_iter(&self.groups);
        groups.sort_by_key(|group| group.depth);
        groups
    }

    /// The lists of rules that apply in a state, in the order that they are tried.
    pub fn rules_of<'m>(&'m self, state: &'m State) -> Vec<&'m Rules> {
        let mut lists = vec![&state.rules];
        if !state.is_terminal() {
            lists.extend(self.groups_of(state).map(|group| &group.rules));
            lists.push(&self.rules);
        }
        lists
    }

    pub fn applies_in(&self, rules: &Rules, state: &State) -> bool {
        self.rules_of(state).iter().any(|own| std::ptr::eq(*own, rules))
    }

    /// The lists of the enum and of the groups.
    pub fn inherited_rules(&self) -> Vec<&Rules> {
        let mut lists = vec![&self.rules];
        lists.extend(self.groups.iter().map(|group| &group.rules));
        lists
    }

    pub fn all_rules(&self) -> Vec<&Rules> {
        let mut lists = self.inherited_rules();
        lists.extend(self.states.iter().map(|state| &state.rules));
        lists
    }

    /// Those of all the lists.
    pub fn every_rule(&self) -> Iter<'_, &Rule> {
        rules_in(self.all_rules())
    }

    /// Those that apply in a state, in the order that they are tried.
    pub fn every_rule_of<'m>(&'m self, state: &'m State) -> Iter<'m, &'m Rule> {
        rules_in(self.rules_of(state))
    }

    pub fn all_alternatives(&self) -> Iter<'_, &Alternative> {
        alternatives_in(self.every_rule())
    }

    pub fn alternatives_of<'m>(&'m self, state: &'m State) -> Iter<'m, &'m Alternative> {
        alternatives_in(self.every_rule_of(state))
    }

    /// Whether all that the user meant this state to do is known.
    pub fn knows_rules_of(&self, state: &State) -> bool {
        self.is_complete && self.rules_of(state).iter().all(|rules| !rules.has_errors)
    }

    /// Where paths start: the initial state and the `external` ones.
    pub fn starts(&self) -> Vec<usize> {
        // A second `initial` has its error, and must not also count as unreachable.
        let is_marked = |flags: StateFlags| flags.external.or(flags.initial).is_some();
        (0..self.states.len())
            .filter(|&index| index == self.initial || is_marked(self.states[index].flags))
            .collect()
    }

    pub fn has_entry_hooks(&self) -> bool {
        self.states.iter().any(|state| state.hooks.enter.is_some() || state.has_children())
            || self.groups.iter().any(|group| group.hooks.enter.is_some())
    }

    /// The types of the nested machines.
    pub fn children(&self) -> Vec<&Type> {
        self.children_of(|_| true)
    }

    /// Those that a `done` waits for.
    pub fn awaited_children(&self) -> Vec<&Type> {
        self.children_of(|state| state.done.is_some())
    }

    fn children_of(&self, is_wanted: fn(&State) -> bool) -> Vec<&Type> {
        let mut types = Vec::new();
        for state in self.states.iter().filter(|state| is_wanted(state)) {
            types.extend(state.children().map(|(_, field)| &field.ty));
        }
        types
    }

    pub fn all_timers(&self) -> Vec<&Timer> {
        let mut timers = Vec::from_iter(&self.timers);
        for group in &self.groups {
            timers.extend(&group.timers);
        }
        for state in &self.states {
            timers.extend(&state.timers);
        }
        timers
    }

    /// The events that timers are seen to send.
    pub fn timed_events(&self) -> Vec<usize> {
        self.all_timers().iter().filter_map(|timer| Some(timer.named_event()?.0)).collect()
    }

    /// Those of the enum and of the groups around a state.
    pub fn timers_around(&self, state: &State) -> Vec<&Timer> {
        let mut timers = Vec::from_iter(&self.timers);
        for group in self.groups_of(state) {
            timers.extend(&group.timers);
        }
        timers
    }

    /// The timers with a body that run in a state. A terminal one inherits none.
    pub fn timer_rules_of<'m>(&'m self, state: &'m State) -> Vec<&'m Timer> {
        let mut timers = Vec::from_iter(&state.timers);
        if !state.is_terminal() {
            timers.append(&mut self.timers_around(state));
        }
        timers.retain(|timer| timer.action().is_some());
        timers
    }

    /// Whether something other than an event can make the state move.
    pub fn moves_by_itself(&self, state: &State) -> bool {
        state.done.is_some() || !state.then.is_empty() || !self.timer_rules_of(state).is_empty()
    }

    pub fn is_status(&self) -> bool {
        self.events.origin == Origin::States
    }

    /// Whether an ending has `.then(Event)`.
    pub fn has_follow_ups(&self) -> bool {
        let hands_on = |action: &Action| action.bodies().into_iter().any(Body::has_follow_ups);
        self.every_rule().any(|rule| hands_on(&rule.action))
            || self.all_timers().iter().any(|timer| timer.action().is_some_and(hands_on))
    }

    pub fn has_then(&self) -> bool {
        self.states.iter().any(|state| !state.then.is_empty())
    }
}
