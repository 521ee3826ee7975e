//! What each state does with each event, once its own and its inherited rules are put in order.

use proc_macro2::TokenStream;
use syn::Type;

use crate::machine::{Action, Alternative, Ending, FollowUp, Property, Rule};

pub struct Analysis<'m> {
    /// One for each state.
    pub decisions: Vec<Decision<'m>>,
    /// Ordered by the state that they start from.
    pub edges: Vec<Edge<'m>>,
    /// Edges that are written but cannot fire: earlier rules take their events together, or they are
    /// under a `#[cfg]` that is off. They still count as a way into a state, and out of one.
    pub dead_edges: Vec<Edge<'m>>,
    /// The types by whose values an edge was found dead.
    pub trusted: Trusted,
    /// For each event, whether some state may refuse it.
    pub may_be_refused: Vec<bool>,
    /// With `typestate`, ordered by state.
    pub typed_steps: Vec<TypedStep<'m>>,
    pub handovers: Vec<Handover<'m>>,
    pub traps: Vec<Trap<'m>>,
    pub captions: Vec<Caption>,
}

impl<'m> Analysis<'m> {
    /// Those that can fire, and the dead ones.
    pub fn written_edges(&self) -> Vec<Edge<'m>> {
        [&self.edges[..], &self.dead_edges].concat()
    }
}

/// States from which an `always reachable` holds only if one of `exits` can fire, which rustc knows.
pub struct Trap<'m> {
    pub property: &'m Property,
    pub exits: Vec<Edge<'m>>,
}

/// A line of a diagram.
pub struct Caption {
    /// The runtime's `Outline` says how the nodes are numbered.
    pub node: usize,
    /// The state to which its arrow leads. Without one, it stands inside the node.
    pub target: Option<usize>,
    pub text: String,
}

/// A state that may have to handle the event of a `.then(..)`.
pub struct Handover<'m> {
    pub follow_up: &'m FollowUp,
    pub state: usize,
    /// An event that this may be, and that the state's rules may refuse or defer.
    pub refused: Option<usize>,
}

/// An event that a state can accept.
pub struct TypedStep<'m> {
    pub from: usize,
    pub event: usize,
    /// The states that the machine can rest in afterwards, in source order.
    pub ends: Vec<usize>,
    pub may_refuse: bool,
    /// Whether a rule binds the event as a whole, and so sees its type.
    pub binds_event: bool,
    /// The rule that takes every such event, if one does and binds only its fields.
    pub only_rule: Option<(&'m Rule, &'m Alternative)>,
}

pub struct Decision<'m> {
    /// The alternatives that can match, in the order that they are tried.
    pub live: Vec<Live<'m>>,
    /// The events that no unguarded rule names.
    pub undecided: Vec<usize>,
    /// Whether every value of the event type surely meets a rule. If not, rustc has to tell.
    pub is_surely_exhaustive: bool,
    /// The ids of the timers in and around the state whose events it surely refuses, or whose rules
    /// it does not inherit.
    pub refused_timers: Vec<u32>,
}

pub struct Live<'m> {
    pub rule: &'m Rule,
    pub alternative: &'m Alternative,
    /// The events that get as far as this alternative and may match it.
    pub events: Vec<usize>,
    pub has_edges: bool,
}

impl Live<'_> {
    /// Deferring counts, since the event is kept.
    pub fn may_accept(&self) -> bool {
        !matches!(self.rule.action, Action::Reject(_))
    }
}

#[derive(Clone, Copy)]
pub struct Edge<'m> {
    pub from: usize,
    pub to: usize,
    pub kind: EdgeKind,
    pub event: &'m str,
    pub guard: Option<&'m str>,
    /// If an event takes the edge, the place of its rule in `Decision::live`.
    pub place: Option<usize>,
    /// Whether only rustc knows if any event is left for the edge.
    pub is_unproven: bool,
    /// All those of the body that the edge comes from.
    pub endings: &'m [Ending],
}

impl Edge<'_> {
    pub fn ends(&self) -> (usize, usize) {
        (self.from, self.to)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum EdgeKind {
    Transition,
    Stay,
    Else,
    Done,
    Then,
    Timer,
}

/// A type as written, and the standard one that it is taken for.
pub type Trusted = Vec<(Type, TokenStream)>;
