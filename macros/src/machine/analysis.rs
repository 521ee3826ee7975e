//! What each state does with each event, once its own and its inherited rules are put in order.

use super::model::{Action, Alternative, Body, Machine, Rule, Shape, State};
use crate::shared::lists::Gather;

/// Inherited rules multiply, and each edge is written into the graph.
const MOST_EDGES: usize = 200_000;

pub struct Analysis<'m> {
    /// One for each state.
    pub decisions: Vec<Decision<'m>>,
    /// Ordered by the state that they start from.
    pub edges: Vec<Edge<'m>>,
    /// For each event, whether some state may refuse it.
    pub may_be_refused: Vec<bool>,
}

pub struct Decision<'m> {
    /// The alternatives that can match, in the order that they are tried.
    pub live: Vec<Live<'m>>,
    /// The events that no unguarded rule names.
    pub undecided: Vec<usize>,
    /// Whether every value of the event type surely meets a rule. If not, rustc has to tell.
    pub is_surely_exhaustive: bool,
}

pub struct Live<'m> {
    pub rule: &'m Rule,
    /// The events that get as far as this alternative and may match it.
    pub events: Vec<usize>,
}

pub struct Edge<'m> {
    pub from: usize,
    pub to: usize,
    pub kind: EdgeKind,
    pub event: &'m str,
    pub guard: Option<&'m str>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum EdgeKind {
    Transition,
    Stay,
    Else,
    Done,
}

pub fn analyse(machine: &Machine) -> syn::Result<Analysis<'_>> {
    let mut analysis = Analysis {
        decisions: Vec::new(),
        edges: Vec::new(),
        may_be_refused: vec![false; machine.events.columns()],
    };
    for (index, state) in machine.states.iter().enumerate() {
        analysis.add_state(machine, index, state);
        if analysis.edges.len() > MOST_EDGES {
            let message = format!(
                "`{}` has more than {MOST_EDGES} edges once its inherited rules are spelled out; split it into nested machines",
                machine.ident
            );
            return Err(syn::Error::new(machine.ident.span(), message));
        }
    }
    Ok(analysis)
}

impl<'m> Analysis<'m> {
    fn add_state(&mut self, machine: &'m Machine, index: usize, state: &'m State) {
        let mut coverage = Coverage::new(machine);
        let mut live = Vec::new();
        for rule in machine.rules_of(state).flat_map(|rules| &rules.list) {
            for alternative in &rule.alternatives {
                if coverage.covers(alternative) {
                    continue;
                }
                let events = coverage.open_to(alternative);
                if matches!(rule.action, Action::Reject) {
                    events.iter().for_each(|&event| self.may_be_refused[event] = true);
                }
                self.add_edges(index, rule, alternative);
                live.push(Live { rule, events });
                if rule.guard.is_none() {
                    coverage.add(alternative);
                }
            }
        }
        if state.is_terminal() {
            coverage.open().for_each(|event| self.may_be_refused[event] = true);
        }
        for to in state.done.iter().flat_map(targets).flatten() {
            self.edges.push(Edge {
                from: index,
                to,
                kind: EdgeKind::Done,
                event: "done",
                guard: None,
            });
        }
        let undecided = coverage.open().filter(|&event| !coverage.may_decide(event)).gather();
        self.decisions.push(Decision {
            live,
            undecided,
            is_surely_exhaustive: coverage.open_count == 0,
        });
    }

    fn add_edges(&mut self, from: usize, rule: &'m Rule, alternative: &'m Alternative) {
        let (body, fallback) = match &rule.action {
            Action::Reject => return,
            Action::Run(body) => (body, None),
            Action::Consume { body, fallback } => (body, Some(fallback)),
        };
        let (event, guard) = (&*alternative.text, rule.guard.as_ref().map(|guard| &*guard.text));
        for target in targets(body) {
            let kind = if target.is_some() { EdgeKind::Transition } else { EdgeKind::Stay };
            self.edges.push(Edge { from, to: target.unwrap_or(from), kind, event, guard });
        }
        for to in fallback.into_iter().flat_map(targets).flatten() {
            self.edges.push(Edge { from, to, kind: EdgeKind::Else, event, guard });
        }
    }
}

/// The distinct states that a body can end in, with `None` for `stay`.
pub fn targets(body: &Body) -> Vec<Option<usize>> {
    let mut targets = Vec::new();
    for target in
        body.endings.iter().map(|ending| ending.target.as_ref().map(|target| target.state))
    {
        if !targets.contains(&target) {
            targets.push(target);
        }
    }
    targets
}

/// What the unguarded rules so far match.
pub struct Coverage<'m> {
    is_decided: Vec<bool>,
    open_count: usize,
    /// The alternatives that match only some values of an event, or that name none.
    partial: Vec<&'m Alternative>,
}

impl<'m> Coverage<'m> {
    pub fn new(machine: &Machine) -> Self {
        let open_count = machine.events.columns();
        Self { is_decided: vec![false; open_count], open_count, partial: Vec::new() }
    }

    /// False where only rustc could tell.
    pub fn covers(&self, later: &Alternative) -> bool {
        self.open_count == 0
            || later.event.is_some_and(|event| self.is_decided[event])
            || self
                .partial
                .iter()
                .any(|earlier| earlier.event == later.event && earlier.shape.covers(&later.shape))
    }

    pub fn add(&mut self, alternative: &'m Alternative) {
        if alternative.shape != Shape::Any {
            self.partial.push(alternative);
            return;
        }
        for event in self.open_to(alternative) {
            self.is_decided[event] = true;
            self.open_count -= 1;
        }
    }

    fn open(&self) -> impl Iterator<Item = usize> {
        (0..self.is_decided.len()).filter(|&event| !self.is_decided[event])
    }

    fn open_to(&self, alternative: &Alternative) -> Vec<usize> {
        match alternative.event {
            Some(event) if self.is_decided[event] => Vec::new(),
            Some(event) => vec![event],
            None => self.open().gather(),
        }
    }

    fn may_decide(&self, event: usize) -> bool {
        self.partial.iter().any(|alternative| alternative.event.is_none_or(|named| named == event))
    }
}
