//! The semantics of docs/statecharts.md, followed to the letter and without the derive.

use std::fmt::{self, Debug, Formatter};

use crate::chart::{Action, Chart, Rule};
use crate::{Outcome, World};

pub struct Instance<'a> {
    charts: &'a [Chart],
    id: usize,
    state: usize,
    children: Vec<Instance<'a>>,
}

impl<'a> Instance<'a> {
    pub fn new(charts: &'a [Chart], id: usize, state: usize) -> Self {
        let children = charts[id].states[state].children.iter();
        let children = children.map(|&child| Self::new(charts, child, 0)).collect();
        Self { charts, id, state, children }
    }

    fn chart(&self) -> &'a Chart {
        &self.charts[self.id]
    }

    fn is_terminal(&self) -> bool {
        self.chart().states[self.state].is_terminal
    }

    pub fn can_handle(&self, event: usize, world: &World) -> bool {
        self.children.iter().any(|child| child.can_handle(event, world))
            || !matches!(self.action_for(event, world), Action::Reject)
    }

    fn action_for(&self, event: usize, world: &World) -> Action {
        let chart = self.chart();
        let mut rules: Vec<&Rule> = chart.states[self.state].rules.iter().collect();
        if !self.is_terminal() {
            rules
                .extend(chart.groups_of(self.state).iter().flat_map(|&at| &chart.groups[at].rules));
            rules.extend(&chart.rules);
        }
        rules.retain(|rule| rule.events >> event & 1 == 1);
        rules.retain(|rule| rule.guard.is_none_or(|flag| world.flag(flag)));
        rules.first().map_or(Action::Reject, |rule| rule.action)
    }

    pub fn handle(&mut self, event: usize, world: &mut World) -> Outcome {
        let mut outcome = Outcome::Refused;
        for child in &mut self.children {
            outcome = outcome.max(child.handle(event, world));
            if outcome == Outcome::Failed {
                break;
            }
        }
        if outcome == Outcome::Refused {
            outcome = self.act(self.action_for(event, world), world);
        }
        if let Some(target) = self.chart().states[self.state].done
            && self.children.iter().all(Self::is_terminal)
        {
            self.exit_state(world);
            self.arrive(target, world);
        }
        outcome
    }

    fn act(&mut self, action: Action, world: &mut World) -> Outcome {
        let ending = match action {
            Action::Reject => return Outcome::Refused,
            Action::Plain(ending) => ending,
            Action::Branch { flag, then, otherwise } => {
                world.note(self.id, "body");
                if world.flag(flag) { then } else { otherwise }
            }
            Action::FailIf { flag, otherwise } => {
                world.note(self.id, "body");
                if world.flag(flag) {
                    return Outcome::Failed;
                }
                otherwise
            }
            Action::Move { fails_if, target, fallback } => {
                self.exit_state(world);
                world.note(self.id, "body");
                let has_failed = world.flag(fails_if);
                self.arrive(if has_failed { fallback } else { target }, world);
                return if has_failed { Outcome::Failed } else { Outcome::Accepted };
            }
        };
        if let Some(target) = ending {
            self.exit_state(world);
            self.arrive(target, world);
        }
        Outcome::Accepted
    }

    fn arrive(&mut self, target: usize, world: &mut World) {
        let (chart, source) = (self.chart(), self.state);
        self.exit_groups(&chart.groups_of(target), world);
        *self = Self::new(self.charts, self.id, target);
        self.enter(&chart.groups_of(source), world);
        if chart.is_observed {
            world.note(self.id, format!("S{source} to S{target}"));
        }
    }

    fn exit_state(&self, world: &mut World) {
        for child in self.children.iter().rev() {
            child.exit_state(world);
            child.exit_groups(&[], world);
        }
        if self.chart().states[self.state].hooks.exit {
            world.note(self.id, format!("exit S{}", self.state));
        }
    }

    fn exit_groups(&self, kept: &[usize], world: &mut World) {
        for group in self.chart().groups_of(self.state) {
            if !kept.contains(&group) && self.chart().groups[group].hooks.exit {
                world.note(self.id, format!("exit G{group}"));
            }
        }
    }

    pub fn enter(&self, kept: &[usize], world: &mut World) {
        for group in self.chart().groups_of(self.state).into_iter().rev() {
            if !kept.contains(&group) && self.chart().groups[group].hooks.enter {
                world.note(self.id, format!("enter G{group}"));
            }
        }
        if self.chart().states[self.state].hooks.enter {
            world.note(self.id, format!("enter S{}", self.state));
        }
        self.children.iter().for_each(|child| child.enter(&[], world));
    }
}

/// As `#[derive(Debug)]` prints the real machine.
impl Debug for Instance<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut tuple = f.debug_tuple(&format!("S{}", self.state));
        self.children.iter().fold(&mut tuple, |tuple, child| tuple.field(child)).finish()
    }
}
