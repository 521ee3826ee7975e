//! A machine with every name resolved: plain data with spans.
//!
//! A model is built whatever the mistakes. A misspelt name stands for its nearest neighbour, and
//! what cannot be guessed is marked as incomplete.

mod body;
pub mod endings;
mod events;
mod patterns;
mod timers;
mod typestate;
mod values;

pub use body::{Body, Carried, Ending, FollowUp, Source, Target, hole, return_hole, return_in};
pub use endings::{Tail, for_each_tail, for_each_tail_within};
pub use events::{EVENT_ALIAS, Event, EventEnum, Events, Origin};
pub use patterns::{Locals, bindings, is_bare, is_binding, names_in, top_level, under_references};
use proc_macro2::{Span, TokenStream};
use syn::{
    Attribute, Expr, GenericParam, Generics, Ident, Lifetime, Member, Pat, Path, Type, Visibility,
};
pub use timers::{Timer, TimerEffect};
pub use typestate::{Neighbour, Typestate};
pub use values::{Domain, Values};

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
    pub kind_attributes: Vec<Attribute>,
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
        let free =
            self.lifetimes.iter().cloned().map(syn::LifetimeParam::new).map(GenericParam::Lifetime);
        let mut all: Vec<_> = free.chain(self.parameters.iter().cloned()).collect();
        all.sort_by_key(|param| !matches!(param, GenericParam::Lifetime(_)));
        all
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

pub struct State {
    pub ident: Ident,
    pub fields: Vec<Field>,
    pub style: FieldStyle,
    pub rules: Rules,
    pub group: Option<usize>,
    pub terminal: Option<Span>,
    pub is_external: bool,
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

#[derive(Clone, Copy, PartialEq)]
pub enum FieldStyle {
    Unit,
    Tuple,
    Named,
}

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

#[derive(Default)]
pub struct Rules {
    pub list: Vec<Rule>,
    /// Whether a rule is missing or has an unknown event, so that what it decides is not known.
    pub has_errors: bool,
}

pub struct Rule {
    /// Counts the machine's rules from zero.
    pub id: usize,
    /// With its events' names made into paths.
    pub pattern: Pat,
    pub alternatives: Vec<Alternative>,
    pub guard: Option<Guard>,
    /// What the pattern binds or may bind.
    pub variables: Vec<Ident>,
    pub action: Action,
}

pub struct Guard {
    pub condition: Expr,
    pub text: String,
    /// What its `let`s bind, for the body to see.
    pub locals: Locals,
}

pub struct Alternative {
    /// `None` for `_`, a literal and whatever else names no variant.
    pub event: Option<usize>,
    /// For an event, those of its fields. No type was looked at for them.
    pub values: Values,
    pub pattern: Pat,
    /// How many `&` stand around the pattern.
    pub references: usize,
    /// The user's own tokens, for an error to underline.
    pub tokens: TokenStream,
    pub text: String,
    /// Whether the event's name was misspelt.
    pub is_guess: bool,
}

pub enum Action {
    /// With the reason, if the author gives one.
    Reject(Option<Box<Expr>>),
    Defer,
    Run(Body),
    Consume {
        body: Body,
        fallback: Box<Body>,
    },
}

impl Machine {
    /// The groups around a state, from the innermost out.
    pub fn groups_of(&self, state: &State) -> impl Iterator<Item = &Group> {
        std::iter::successors(state.group, |&group| self.groups[group].parent)
            .map(|group| &self.groups[group])
    }

    /// Every group, each before the groups inside it.
    pub fn groups_outside_in(&self) -> Vec<&Group> {
        let mut groups = Vec::from_iter(&self.groups);
        groups.sort_by_key(|group| group.depth);
        groups
    }

    /// The lists of rules that apply in a state, in the order that they are tried.
    pub fn rules_of<'m>(&'m self, state: &'m State) -> impl Iterator<Item = &'m Rules> {
        let inherited = self.groups_of(state).map(|group| &group.rules).chain(Some(&self.rules));
        std::iter::once(&state.rules).chain(inherited.filter(|_| !state.is_terminal()))
    }

    pub fn all_rules(&self) -> impl Iterator<Item = &Rules> {
        let own = self.states.iter().map(|state| &state.rules);
        self.inherited_rules().chain(own)
    }

    /// Those of all the lists.
    pub fn every_rule(&self) -> impl Iterator<Item = &Rule> {
        self.all_rules().flat_map(|rules| &rules.list)
    }

    /// Those that apply in a state, in the order that they are tried.
    pub fn every_rule_of<'m>(&'m self, state: &'m State) -> impl Iterator<Item = &'m Rule> {
        self.rules_of(state).flat_map(|rules| &rules.list)
    }

    pub fn all_alternatives(&self) -> impl Iterator<Item = &Alternative> {
        self.every_rule().flat_map(|rule| &rule.alternatives)
    }

    pub fn inherited_rules(&self) -> impl Iterator<Item = &Rules> {
        std::iter::once(&self.rules).chain(self.groups.iter().map(|group| &group.rules))
    }

    /// Whether all that the user meant this state to do is known.
    pub fn knows_rules_of(&self, state: &State) -> bool {
        self.is_complete && self.rules_of(state).all(|rules| !rules.has_errors)
    }

    /// Where paths start: the initial state and the `external` ones.
    pub fn starts(&self) -> Vec<usize> {
        (0..self.states.len())
            .filter(|&index| index == self.initial || self.states[index].is_external)
            .collect()
    }

    pub fn has_entry_hooks(&self) -> bool {
        self.states
            .iter()
            .any(|state| state.hooks.enter.is_some() || state.children().next().is_some())
            || self.groups.iter().any(|group| group.hooks.enter.is_some())
    }

    /// The types of the nested machines that a `done` waits for.
    pub fn awaited_children(&self) -> impl Iterator<Item = &Type> {
        let waiting = self.states.iter().filter(|state| state.done.is_some());
        waiting.flat_map(State::children).map(|(_, field)| &field.ty)
    }

    pub fn all_timers(&self) -> impl Iterator<Item = &Timer> {
        let of_groups = self.groups.iter().flat_map(|group| &group.timers);
        self.timers
            .iter()
            .chain(of_groups)
            .chain(self.states.iter().flat_map(|state| &state.timers))
    }

    /// Those of the enum and of the groups around a state.
    pub fn timers_around(&self, state: &State) -> impl Iterator<Item = &Timer> {
        self.timers.iter().chain(self.groups_of(state).flat_map(|group| &group.timers))
    }

    /// The timers with a body that run in a state. A terminal one inherits none.
    pub fn timer_rules_of<'m>(&'m self, state: &'m State) -> impl Iterator<Item = &'m Timer> {
        let inherited = self.timers_around(state).filter(|_| !state.is_terminal());
        state.timers.iter().chain(inherited).filter(|timer| timer.action().is_some())
    }

    /// Whether something other than an event can make the state move.
    pub fn moves_by_itself(&self, state: &State) -> bool {
        state.done.is_some()
            || !state.then.is_empty()
            || self.timer_rules_of(state).next().is_some()
    }

    pub fn is_status(&self) -> bool {
        self.events.origin == Origin::States
    }

    /// Whether an ending has `.then(Event)`.
    pub fn has_follow_ups(&self) -> bool {
        let timed = self.all_timers().filter_map(Timer::action);
        let actions = self.every_rule().map(|rule| &rule.action).chain(timed);
        actions.flat_map(Action::bodies).any(|body| body.follow_ups().next().is_some())
    }

    pub fn has_then(&self) -> bool {
        self.states.iter().any(|state| !state.then.is_empty())
    }

    pub fn children(&self) -> impl Iterator<Item = &Field> {
        self.states.iter().flat_map(State::children).map(|(_, field)| field)
    }
}

impl State {
    pub fn is_terminal(&self) -> bool {
        self.terminal.is_some()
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
    pub fn children(&self) -> impl Iterator<Item = (usize, &Field)> {
        self.fields.iter().enumerate().filter(|(_, field)| field.is_nested)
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

impl Rule {
    /// What the pattern and the guard bind or may bind.
    pub fn bound(variables: &[Ident], guard: Option<&Guard>) -> Vec<Ident> {
        let of_guard = guard.iter().flat_map(|guard| [&guard.locals.sure, &guard.locals.possible]);
        variables.iter().chain(of_guard.flatten()).cloned().collect()
    }
}

impl Action {
    pub fn bodies(&self) -> impl Iterator<Item = &Body> {
        let (body, fallback) = match self {
            Self::Reject(_) | Self::Defer => (None, None),
            Self::Run(body) => (Some(body), None),
            Self::Consume { body, fallback } => (Some(body), Some(&**fallback)),
        };
        body.into_iter().chain(fallback)
    }
}

impl Alternative {
    pub fn is_wildcard(&self) -> bool {
        self.event.is_none() && !self.tests_data()
    }

    pub fn tests_data(&self) -> bool {
        self.values != Values::Any
    }
}
