//! Draws the `then` rules and the timers.

use super::maker::Maker;
use super::{Action, Chart, EVENTS, Then, Timer};

impl Maker {
    pub fn add_then_rules(&mut self, chart: &mut Chart) {
        if self.is_brief && !self.random.one_in(3) {
            let last = chart.states.len() - 1;
            let action =
                Action::Move { fails_if: self.flag(), target: last, fallback: self.target() };
            chart.states[0].then.push(Then { guard: Some(self.flag()), action });
        }
        // A circle through `done` and `then`.
        if let Some(next) = chart.states[0].done
            && !chart.states[next].is_terminal
        {
            let action = Action::FailIf { flag: self.flag(), otherwise: Some(0) };
            chart.states[next].then.push(Then { guard: Some(self.flag()), action });
        }
        for (index, state) in chart.states.iter_mut().enumerate() {
            let odds = if state.done.is_some() { 2 } else { 3 };
            while !state.is_terminal && state.then.len() < 2 && self.sometimes(odds) {
                let guard = (!self.random.one_in(4)).then(|| self.flag());
                let Some(action) = self.then_action(index, guard.is_some()) else { break };
                state.then.push(Then { guard, action });
                if guard.is_none() {
                    break;
                }
            }
        }
    }

    /// Only a guarded rule that adds to the trace leads back, and a long trace fails every guard.
    fn then_action(&mut self, state: usize, is_guarded: bool) -> Option<Action> {
        let (flag, later) = (self.flag(), self.later_than(state));
        let target = if is_guarded { Some(self.target()) } else { later };
        Some(match self.random.below(6) {
            0 | 1 => Action::Plain(Some(later?)),
            2 | 3 => Action::Branch { flag, then: Some(target?), otherwise: later.or(target) },
            4 => Action::FailIf { flag, otherwise: Some(target?) },
            _ => Action::Move { fails_if: flag, target: target?, fallback: self.target() },
        })
    }

    pub fn add_timers(&mut self, chart: &mut Chart) {
        for state in 0..chart.states.len() {
            chart.states[state].timers = self.timers(chart, &[state]);
        }
        for group in 0..chart.groups.len() {
            let is_member = |&state: &usize| chart.groups_of(state).contains(&group);
            let members: Vec<_> = (0..chart.states.len()).filter(is_member).collect();
            chart.groups[group].timers = self.timers(chart, &members);
        }
    }

    pub fn add_timer_rules(&mut self, chart: &mut Chart) {
        for state in &mut chart.states {
            let rule = self.timer_rule(4);
            let stays = |rule| Timer { body: Some(Action::Plain(None)), ..rule };
            state.timers.extend(if state.is_terminal { rule.map(stays) } else { rule });
        }
        for group in 0..chart.groups.len() {
            let is_heir =
                |&at: &usize| !chart.states[at].is_terminal && chart.groups_of(at).contains(&group);
            if (0..chart.states.len()).any(|at| is_heir(&at)) {
                chart.groups[group].timers.extend(self.timer_rule(3));
            }
        }
        chart.timers.extend(self.timer_rule(4));
    }

    fn timer_rule(&mut self, odds: usize) -> Option<Timer> {
        let (repeats, delay, body) =
            (self.random.one_in(2), self.random.below(16) as u8, self.action());
        let is_wanted = self.random.one_in(odds) && !matches!(body, Action::Reject | Action::Defer);
        is_wanted.then_some(Timer { repeats, delay, event: 0, body: Some(body) })
    }

    fn timers(&mut self, chart: &Chart, states: &[usize]) -> Vec<Timer> {
        let is_heard = |&event: &usize| states.iter().any(|&at| chart.may_hear(at, event));
        let events: Vec<_> = (0..EVENTS).filter(is_heard).collect();
        let count = [0, 0, 0, 1, 1, 2, 3][self.random.below(7)];
        let timer = |_| Timer {
            repeats: self.random.one_in(2),
            delay: self.random.below(16) as u8,
            event: events[self.random.below(events.len())],
            body: None,
        };
        (0..count).map(timer).collect()
    }
}

impl Chart {
    /// The derive refuses a timer whose event is always refused.
    pub fn may_hear(&self, state: usize, event: usize) -> bool {
        let rules = self.rules_of(state).into_iter().filter(|rule| rule.events >> event & 1 == 1);
        let mut deciding =
            rules.filter(|rule| rule.guard.is_none() || !matches!(rule.action, Action::Reject));
        !self.states[state].children.is_empty()
            || deciding.next().is_some_and(|rule| !matches!(rule.action, Action::Reject))
    }
}
