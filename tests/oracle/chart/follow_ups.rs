//! Adds `.then(Event)` to a finished chart, wherever the derive has to allow it.

use super::maker::Maker;
use super::{Action, Chart, EVENTS};

impl Maker {
    pub fn add_follow_ups(&mut self, chart: &mut Chart, earlier: &[Chart]) {
        for from in 0..chart.states.len() {
            let takers: Vec<Vec<_>> = (0..chart.states.len())
                .map(|to| {
                    (0..EVENTS).filter(|&event| always_takes(chart, earlier, to, event)).collect()
                })
                .collect();
            let state = &mut chart.states[from];
            let timed = state.timers.iter_mut().filter_map(|timer| timer.body.as_mut());
            for action in state.rules.iter_mut().map(|rule| &mut rule.action).chain(timed) {
                if let Action::Plain(first) | Action::Branch { then: first, .. } = *action
                    && let events @ [_, ..] = &takers[first.unwrap_or(from)][..]
                    && self.sometimes(3)
                {
                    let event = events[self.random.below(events.len())];
                    *action = Action::HandOn { key: self.flag(), first, event };
                }
            }
        }
    }
}

/// Whether each state that the machine can rest in after `start` accepts the event.
fn always_takes(chart: &Chart, earlier: &[Chart], start: usize, event: usize) -> bool {
    let (mut reached, mut next) = (vec![start], 0);
    while let Some(&at) = reached.get(next) {
        let (state, mut rules) = (&chart.states[at], chart.rules_of(at));
        rules.retain(|rule| rule.events >> event & 1 == 1);
        let mut accepting =
            rules.iter().take_while(|rule| !matches!(rule.action, Action::Reject | Action::Defer));
        if !accepting.any(|rule| rule.guard.is_none())
            || state.children.iter().any(|&child| defers(earlier, child))
        {
            return false;
        }
        let targets = state.then.iter().flat_map(|then| match then.action {
            Action::Plain(ending) | Action::FailIf { otherwise: ending, .. } => [ending, None],
            Action::Branch { then, otherwise, .. } => [then, otherwise],
            Action::Move { target, .. } => [Some(target), None],
            _ => [None, None],
        });
        for target in targets.flatten().chain(state.done) {
            reached.extend((!reached.contains(&target)).then_some(target));
        }
        next += 1;
    }
    true
}

fn defers(charts: &[Chart], id: usize) -> bool {
    let Chart { states, groups, rules, .. } = &charts[id];
    let own = states
        .iter()
        .flat_map(|state| &state.rules)
        .chain(groups.iter().flat_map(|group| &group.rules));
    own.chain(rules).any(|rule| matches!(rule.action, Action::Defer))
        || states.iter().flat_map(|state| &state.children).any(|&child| defers(charts, child))
}
