//! Puts each state's own and inherited rules in order, and lists the edges that can fire.

use super::search::indices;
use super::{Analysis, Decision, Edge, EdgeKind, Live, Trusted, cover};
use crate::machine::model::{
    Action, Alternative, Body, Machine, Origin, State, Timer, TimerEffect, Values,
};
use crate::machine::values;

/// Inherited rules multiply, and each edge is written into the graph.
const MOST_EDGES: usize = 200_000;

/// The analysis, without what rests on these.
pub fn of_states(machine: &Machine) -> syn::Result<Analysis<'_>> {
    let mut analysis = Analysis {
        decisions: Vec::new(),
        edges: Vec::new(),
        dead_edges: Vec::new(),
        trusted: Vec::new(),
        may_be_refused: vec![false; machine.events.columns()],
        typed_steps: Vec::new(),
        handovers: Vec::new(),
        traps: Vec::new(),
        captions: Vec::new(),
    };
    for (index, state) in machine.states.iter().enumerate() {
        add_state(&mut analysis, machine, index, state);
        if analysis.edges.len() + analysis.dead_edges.len() > MOST_EDGES {
            let message = format!(
                "`{}` has more than {MOST_EDGES} edges once its inherited rules are spelled out; split it into nested machines",
                machine.ident
            );
            return Err(syn::Error::new(machine.ident.span(), message));
        }
    }
    Ok(analysis)
}

fn add_state<'m>(
    analysis: &mut Analysis<'m>,
    machine: &'m Machine,
    index: usize,
    state: &'m State,
) {
    let mut coverage = Coverage::new(machine);
    let mut live = Vec::new();
    for rule in machine.every_rule_of(state) {
        for alternative in &rule.alternatives {
            if coverage.covers(alternative) {
                continue;
            }
            let events = coverage.open_to(alternative);
            if matches!(rule.action, Action::Reject(_) | Action::Defer) {
                events.iter().for_each(|&event| analysis.may_be_refused[event] = true);
            }
            let place = live.len();
            let known = analysis.edges.len();
            live.push(Live { rule, alternative, events, has_edges: false });
            add_edges(analysis, machine, index, &live);
            live[place].has_edges = analysis.edges.len() > known;
            if rule.guard.is_none() {
                coverage.add(alternative);
            }
        }
    }
    if state.refuses_the_rest() {
        for event in coverage.open() {
            analysis.may_be_refused[event] = true;
        }
    }
    let edge = |kind, event, guard| {
        let (place, is_unproven, endings) = Default::default();
        Edge { from: index, to: index, kind, event, guard, place, is_unproven, endings }
    };
    if let Some(done) = &state.done {
        add_endings(analysis, done, edge(EdgeKind::Done, "done", None), true);
    }
    for rule in &state.then {
        let guard = rule.guard.as_ref().map(|guard| &*guard.text);
        add_action(analysis, &rule.action, edge(EdgeKind::Then, "then", guard), true);
    }
    for timer in machine.timer_rules_of(state) {
        if let TimerEffect::Rule { action, label } = &timer.effect {
            add_action(analysis, action, edge(EdgeKind::Timer, label, None), true);
        }
    }
    let mut undecided = coverage.open();
    undecided.retain(|&event| !state.is_passed_through() && !coverage.may_decide(event));
    let mut timers = machine.timers_around(state);
    timers.extend(&state.timers);
    timers.retain(|timer| always_refuses(machine, state, &live, &undecided, timer));
    let refused_timers = timers.iter().map(|timer| timer.id).collect();
    let is_surely_exhaustive = coverage.open_count == 0;
    analysis.decisions.push(Decision { live, undecided, is_surely_exhaustive, refused_timers });
}

fn always_refuses(
    machine: &Machine,
    state: &State,
    live: &[Live<'_>],
    undecided: &[usize],
    timer: &Timer,
) -> bool {
    if timer.action().is_some() {
        return machine.timer_rules_of(state).iter().all(|own| own.id != timer.id);
    }
    if !machine.knows_rules_of(state) || state.has_children() {
        return false;
    }
    let Some((event, name)) = timer.named_event() else {
        return state.refuses_the_rest() && !live.iter().any(Live::may_accept);
    };
    let events = &machine.events;
    let name = name.to_string();
    let mut rules = live.iter().filter(|live| live.events.contains(event)).peekable();
    let is_decided =
        state.refuses_the_rest() || (rules.peek().is_some() && !undecided.contains(event));
    let is_another_name = |live: &Live<'_>| {
        let is_constant = |own: usize| events.may_be_constant(&events.list[own].name);
        live.may_accept()
            && (events.may_be_constant(&name) || live.alternative.event.is_some_and(is_constant))
    };
    is_decided && !live.iter().any(is_another_name) && !rules.any(Live::may_accept)
}

/// Adds those of the last alternative in `live`.
fn add_edges<'m>(analysis: &mut Analysis<'m>, machine: &Machine, from: usize, live: &[Live<'m>]) {
    let Some((last @ Live { rule, alternative, .. }, earlier)) = live.split_last() else {
        return;
    };
    if rule.action.body().is_none() {
        return;
    }
    let mut rivals = Vec::new();
    for rival in earlier {
        if rival.rule.guard.is_none() && machine.events.may_overlap(rival.alternative, alternative)
        {
            rivals.push(rival.alternative);
        }
    }
    // rustc refuses a state's own rule that looks inside an event and is left nothing.
    let is_checked = || {
        machine.states[from].rules.contains(rule) && rivals.iter().any(|rival| rival.tests_data())
    };
    let is_sure = rivals.is_empty() || has_untouched_event(machine, last, &rivals) || is_checked();
    let can_fire = is_sure || !is_covered(analysis, machine, last, &rivals);
    let edge = Edge {
        from,
        to: from,
        kind: EdgeKind::Transition,
        event: &alternative.text,
        guard: rule.guard.as_ref().map(|guard| &*guard.text),
        place: Some(earlier.len()),
        is_unproven: !is_sure,
        endings: &[],
    };
    add_action(analysis, &rule.action, edge, can_fire);
}

fn add_action<'m>(analysis: &mut Analysis<'m>, action: &'m Action, edge: Edge<'m>, can_fire: bool) {
    if let Some(body) = action.body() {
        add_endings(analysis, body, edge, can_fire);
    }
    if let Action::Consume { fallback, .. } = action {
        add_endings(analysis, fallback, Edge { kind: EdgeKind::Else, ..edge }, can_fire);
    }
}

fn add_endings<'m>(analysis: &mut Analysis<'m>, body: &'m Body, edge: Edge<'m>, can_fire: bool) {
    let edge = Edge { endings: &body.endings, ..edge };
    let edges = if can_fire { &mut analysis.edges } else { &mut analysis.dead_edges };
    for target in body.targets() {
        edges.push(match target {
            Some(to) => Edge { to, ..edge },
            None => Edge { kind: EdgeKind::Stay, ..edge },
        });
    }
    for &to in &body.absent_targets {
        analysis.dead_edges.push(Edge { to, ..edge });
    }
}

/// Whether the rivals surely leave nothing of the events that get as far as `live`.
fn is_covered(
    analysis: &mut Analysis<'_>,
    machine: &Machine,
    live: &Live<'_>,
    rivals: &[&Alternative],
) -> bool {
    let mut trusted = Vec::new();
    let mut values = |alternative: &Alternative| values_of(machine, alternative, &mut trusted);
    let later = values(live.alternative);
    let is_covered = live.events.iter().all(|&event| {
        let named = Some(event).filter(|&event| event < machine.events.list.len());
        let is_comparable = live.alternative.event == named || live.alternative.is_wildcard();
        let earlier = rivals.iter().filter(|rival| rival.event == named);
        let earlier: Vec<_> = earlier.map(|rival| values(rival)).collect();
        is_comparable && cover::covers(&Vec::from_iter(&earlier), &later)
    });
    if is_covered {
        analysis.trusted.append(&mut trusted);
    }
    is_covered
}

pub fn values_of(machine: &Machine, alternative: &Alternative, trusted: &mut Trusted) -> Values {
    match alternative.event {
        Some(event) => {
            let declared = machine.events.variants().get(event);
            values::of_event(&alternative.pattern, declared.map(|own| &own.fields), trusted)
        }
        None => values::of(&alternative.pattern, Some(&machine.signature.event), trusted),
    }
}

/// Whether a wildcard gets a generated event of which no earlier rule takes a part.
fn has_untouched_event(machine: &Machine, live: &Live<'_>, rivals: &[&Alternative]) -> bool {
    let is_untouched =
        |&event: &usize| rivals.iter().all(|rival| rival.event.is_some_and(|own| own != event));
    machine.events.origin != Origin::UserType
        && live.alternative.is_wildcard()
        && live.events.iter().any(is_untouched)
}

/// What the unguarded rules so far match.
pub struct Coverage<'m> {
    is_open: Vec<bool>,
    open_count: usize,
    /// The alternatives that match only some values of an event, or that name none.
    partial: Vec<&'m Alternative>,
}

impl<'m> Coverage<'m> {
    pub fn new(machine: &Machine) -> Self {
        let open_count = machine.events.columns();
        Self { is_open: vec![true; open_count], open_count, partial: Vec::new() }
    }

    /// False where only rustc could tell.
    pub fn covers(&self, later: &Alternative) -> bool {
        self.open_count == 0
            || later.event.is_some_and(|event| !self.is_open[event])
            || self.partial.iter().any(|earlier| {
                earlier.event == later.event && earlier.values.includes(&later.values)
            })
    }

    pub fn add(&mut self, alternative: &'m Alternative) {
        if alternative.tests_data() {
            self.partial.push(alternative);
            return;
        }
        for event in self.open_to(alternative) {
            self.is_open[event] = false;
            self.open_count -= 1;
        }
    }

    fn open(&self) -> Vec<usize> {
        indices(&self.is_open)
    }

    fn open_to(&self, alternative: &Alternative) -> Vec<usize> {
        match alternative.event {
            Some(event) if !self.is_open[event] => Vec::new(),
            Some(event) => vec![event],
            None => self.open(),
        }
    }

    fn may_decide(&self, event: usize) -> bool {
        self.partial.iter().any(|alternative| alternative.event.is_none_or(|named| named == event))
    }
}
