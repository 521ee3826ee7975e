//! One random machine, and a record of what it does in every state with every event.

use std::fmt::Debug;

use enumaton::{EdgeKind, Refusal, Rejected, StateMachine};
use enumaton_suite::typed::Untyped;

/// States are given by their positions in the enum.
pub struct Case {
    pub name: &'static str,
    /// The declaration, with a line `// properties` among its attributes.
    pub source: &'static str,
    /// Whether it has neither guards nor branches.
    pub is_unguarded: bool,
    /// Whether the derive can tell what its patterns cover without rustc.
    pub has_evident_cover: bool,
    pub starts: &'static [usize],
    pub groups: &'static [&'static [usize]],
    /// Where each state can go if every guard and branch can go either way.
    pub possible_targets: &'static [&'static [usize]],
    /// For each state, rule and alternative, a bit for each event that it matches.
    pub alternatives: &'static [&'static [&'static [u128]]],
    pub run: Run,
}

pub struct Run {
    /// The state of each value of the enum.
    pub states: Vec<usize>,
    pub steps: Vec<Step>,
    pub edges: Vec<Edge>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub is_stay: bool,
}

/// `before` and `after` are positions among the values of the enum, as the `match` has them.
pub struct Step {
    pub description: String,
    pub before: usize,
    pub after: usize,
    pub event: usize,
    pub rule: usize,
    /// `None` for a refusal.
    pub edge: Option<Edge>,
    /// The event's variant, `allowed_events` and `why_not`, for a machine with `explain`.
    pub explained: Option<(String, Vec<&'static str>, Option<Refusal>)>,
    pub derived: Effect,
    /// For a machine with `typestate` and generated events.
    pub typed: Option<Effect>,
    pub expected: Effect,
}

#[derive(Debug, PartialEq)]
pub struct Effect {
    can_handle: bool,
    /// A refusal holds the state and the event.
    outcome: Result<(), String>,
    next: String,
}

/// The ending of an arm of the plain `match`.
pub enum Next<M> {
    Go(M),
    Stay,
    Refuse,
}

type Handle<M, E> = fn(&mut M, E) -> Result<(), Rejected<<M as StateMachine>::Kind, E>>;

type Explain<M, E> = fn(&M, &E) -> (Vec<&'static str>, Option<Refusal>);

type ByTypes<M, E> = fn(M, E) -> Untyped<M, (), Rejected<<M as StateMachine>::Kind, E>>;

/// `states` makes each state from a number and a tag.
pub fn run<M: StateMachine + Clone + PartialEq + Debug, E: Debug>(
    states: fn(u8, &str) -> Vec<M>,
    events: fn() -> Vec<E>,
    by_match: fn(&mut M, E) -> (usize, Next<M>),
    can_handle: fn(&M, &E) -> bool,
    handle: Handle<M, E>,
    explain: Option<Explain<M, E>>,
    by_types: Option<ByTypes<M, E>>,
) -> Run {
    let (mut values, mut run) =
        (Vec::new(), Run { states: Vec::new(), steps: Vec::new(), edges: Vec::new() });
    for data in 0..10 {
        for (state, value) in
            states(data / 2, ["a", "b"][data as usize % 2]).into_iter().enumerate()
        {
            if !values.contains(&value) {
                values.push(value);
                run.states.push(state);
            }
        }
    }
    for (before, value) in values.iter().enumerate() {
        for (index, (event, twin)) in events().into_iter().zip(events()).enumerate() {
            let description = format!("{value:?} on {event:?}");
            let refusal = format!("{:?} {event:?}", value.kind());
            let (mut real, mut plain) = (value.clone(), value.clone());

            let explained = explain.map(|explain| {
                let variant =
                    format!("{event:?}").chars().take_while(char::is_ascii_alphabetic).collect();
                let (allowed, refusal) = explain(&real, &event);
                (variant, allowed, refusal)
            });
            let can_handle = can_handle(&real, &event);
            let describe =
                |rejected: Rejected<_, _>| format!("{:?} {:?}", rejected.state, rejected.event);
            let outcome = handle(&mut real, event).map_err(describe);
            let derived = Effect { can_handle, outcome, next: format!("{real:?}") };

            let typed = by_types.map(|by_types| {
                let (next, result) = by_types(value.clone(), events().swap_remove(index));
                let outcome =
                    result.map_or(Err(refusal.clone()), |result| result.map_err(describe));
                Effect { can_handle: outcome.is_ok(), outcome, next: format!("{next:?}") }
            });

            let (rule, next) = by_match(&mut plain, twin);
            let (is_accepted, is_stay) =
                (!matches!(next, Next::Refuse), matches!(next, Next::Stay));
            if let Next::Go(next) = next {
                plain = next;
            }
            let outcome = if is_accepted { Ok(()) } else { Err(refusal) };
            let expected = Effect { can_handle: is_accepted, outcome, next: format!("{plain:?}") };

            let after = values.iter().position(|value| *value == plain).unwrap();
            let edge = Edge { from: run.states[before], to: run.states[after], is_stay };
            let (event, edge) = (index, is_accepted.then_some(edge));
            run.steps.push(Step {
                description,
                before,
                after,
                event,
                rule,
                edge,
                explained,
                derived,
                typed,
                expected,
            });
        }
    }
    let position = |kind| M::GRAPH.states().position(|state| state.kind == kind).unwrap();
    for edge in M::GRAPH.edges() {
        let is_stay = edge.kind == EdgeKind::Stay;
        run.edges.push(Edge { from: position(edge.from), to: position(edge.to), is_stay });
    }
    run
}
