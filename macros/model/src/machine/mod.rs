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

use crate::shared::generics::lifetimes_first;
use crate::text::TextEnum;

/// Boxed, so that a caller's code is not compiled anew for each chain of adapters behind it.
pub type Iter<'a, T> = Box<dyn Iterator<Item = T> + 'a>;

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

pub struct State {
    pub ident: Ident,
    pub fields: Vec<Field>,
    pub style: FieldStyle,
    pub rules: Rules,
    pub group: Option<usize>,
    pub flags: StateFlags,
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

pub struct KindAttributes {
    pub of_enum: Vec<Attribute>,
    pub of_variants: Vec<Option<Attribute>>,
}

/// The keys of `#[state(..)]` that hold no code, each with the place where it was written.
#[derive(Clone, Copy, Default)]
pub struct StateFlags {
    pub initial: Option<Span>,
    pub terminal: Option<Span>,
    pub external: Option<Span>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum FieldStyle {
    Unit,
    Tuple,
    Named,
}

#[derive(Clone)]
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

fn rules_in(lists: Vec<&Rules>) -> Iter<'_, &Rule> {
    Box::new(lists.into_iter().flat_map(|rules| &rules.list))
}

fn alternatives_in<'m>(rules: Iter<'m, &'m Rule>) -> Iter<'m, &'m Alternative> {
    Box::new(rules.flat_map(|rule| &rule.alternatives))
}

impl Rules {
    pub fn alternatives(&self) -> Iter<'_, &Alternative> {
        alternatives_in(Box::new(self.list.iter()))
    }

    pub fn contains(&self, rule: &Rule) -> bool {
        self.list.iter().any(|own| own.id == rule.id)
    }
}

impl State {
    /// The same state with none of the user's code.
    pub fn without_code(&self) -> Self {
        Self {
            ident: self.ident.clone(),
            fields: self.fields.clone(),
            allowed_lints: self.allowed_lints.clone(),
            foreign: self.foreign.clone(),
            predicate: self.predicate.clone(),
            rules: Rules::default(),
            hooks: Hooks::default(),
            done: None,
            timers: Vec::new(),
            then: Vec::new(),
            ..*self
        }
    }

    pub fn is_terminal(&self) -> bool {
        self.flags.terminal.is_some()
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
    pub fn children(&self) -> Iter<'_, (usize, &Field)> {
        Box::new(self.fields.iter().enumerate().filter(|(_, field)| field.is_nested))
    }

    pub fn has_children(&self) -> bool {
        self.fields.iter().any(|field| field.is_nested)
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
        let of_guard = guard.map(|guard| guard.locals.clone().all()).unwrap_or_default();
        [variables, &of_guard].concat()
    }
}

impl Action {
    /// What runs first. A refusal and a deferral have nothing.
    pub fn body(&self) -> Option<&Body> {
        match self {
            Self::Reject(_) | Self::Defer => None,
            Self::Run(body) | Self::Consume { body, .. } => Some(body),
        }
    }

    /// The body, and the `else` of a `move` rule.
    pub fn bodies(&self) -> Vec<&Body> {
        match self {
            Self::Reject(_) | Self::Defer => Vec::new(),
            Self::Run(body) => vec![body],
            Self::Consume { body, fallback } => vec![body, fallback],
        }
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
