//! The semantics of a step as the manual gives them, followed to the letter and without the derive.

use std::fmt::{self, Debug, Formatter};
use std::time::Duration;

use crate::chart::{Action, Chart, EVENTS, Timer};
use crate::situations::Situations;
use crate::world::{Outcome, World, YEAR};

/// Everything outside the machine that a step reads or writes.
#[derive(Default)]
pub struct Scene {
    pub world: World,
    pub now: Duration,
    /// Whether there was a transition at any depth.
    pub has_moved: bool,
    pub met: Situations,
}

pub struct Instance<'a> {
    pub charts: &'a [Chart],
    id: usize,
    pub state: usize,
    pub children: Vec<Instance<'a>>,
    pub entered_at: Option<Duration>,
    /// The enum's, the groups' from the outside in, and then the state's.
    alarms: Vec<Alarm>,
    transitions: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Enum,
    Group(usize),
    State,
}

/// A timer that has started.
pub struct Alarm {
    pub name: String,
    /// As `Runner::timers` ends it.
    pub stored_name: String,
    pub owner: Owner,
    pub event: usize,
    pub body: Option<Action>,
    pub period: Option<Duration>,
    pub due: Option<Duration>,
    /// Whether the schedule has yet to see that it started.
    pub is_new: bool,
    pub is_immediate: bool,
}

impl<'a> Instance<'a> {
    pub fn new(charts: &'a [Chart], id: usize, state: usize) -> Self {
        let children = charts[id].states[state].children.iter();
        let children = children.map(|&child| Self::new(charts, child, 0)).collect();
        Self { charts, id, state, children, entered_at: None, alarms: Vec::new(), transitions: 0 }
    }

    pub fn chart(&self) -> &'a Chart {
        &self.charts[self.id]
    }

    fn is_terminal(&self) -> bool {
        self.chart().states[self.state].is_terminal
    }

    /// What would become of an event if no body failed.
    pub fn verdict(&self, event: usize, world: &World) -> Outcome {
        let children = self.children.iter().map(|child| child.verdict(event, world));
        match (children.max().unwrap_or(Outcome::Refused), self.action_for(event, world)) {
            (Outcome::Refused, Action::Reject) => Outcome::Refused,
            (Outcome::Refused, Action::Defer) => Outcome::Deferred,
            (Outcome::Refused, _) => Outcome::Accepted,
            (verdict, _) => verdict,
        }
    }

    fn action_for(&self, event: usize, world: &World) -> Action {
        let mut rules = self.chart().rules_of(self.state);
        rules.retain(|rule| rule.events >> event & 1 == 1);
        rules.retain(|rule| rule.guard.is_none_or(|flag| world.flag(flag)));
        rules.first().map_or(Action::Reject, |rule| rule.action)
    }

    pub fn handle(&mut self, event: usize, scene: &mut Scene) -> Outcome {
        let mut outcomes = Vec::new();
        for child in &mut self.children {
            if !outcomes.contains(&Outcome::Failed) {
                outcomes.push(child.handle(event, scene));
            }
        }
        let both = [Outcome::Accepted, Outcome::Deferred].map(|one| outcomes.contains(&one));
        scene.met.count("one region accepts and another defers", both == [true; 2]);
        let mut outcome = outcomes.into_iter().max().unwrap_or(Outcome::Refused);
        scene.met.count("a child defers", outcome == Outcome::Deferred);
        let (before, mut next) = (self.transitions, None);
        if outcome == Outcome::Refused {
            (outcome, next) = self.act_and_hand_on(self.action_for(event, &scene.world), scene);
        }
        self.finish(outcome, before, next, scene)
    }

    /// Runs the body of a timer rule of the machine that these regions lead to.
    pub fn fire(&mut self, path: &[(usize, usize)], body: Action, scene: &mut Scene) -> Outcome {
        let before = self.transitions;
        let (outcome, next) = match path {
            [] => self.act_and_hand_on(body, scene),
            [(_, region), rest @ ..] => (self.children[*region].fire(rest, body, scene), None),
        };
        self.finish(outcome, before, next, scene)
    }

    /// Ends a step, and takes the next if it has succeeded and handed an event on.
    fn finish(
        &mut self,
        outcome: Outcome,
        before: usize,
        next: Option<usize>,
        scene: &mut Scene,
    ) -> Outcome {
        let outcome =
            self.go_on(outcome, outcome == Outcome::Accepted || self.transitions > before, scene);
        let Some(event) = next.filter(|_| outcome == Outcome::Accepted) else { return outcome };
        let outcome = self.handle(event, scene);
        scene.met.count("an event is handed on", outcome == Outcome::Accepted);
        outcome
    }

    fn act_and_hand_on(&mut self, action: Action, scene: &mut Scene) -> (Outcome, Option<usize>) {
        let Action::HandOn { key, first, event } = action else {
            return (self.act(action, scene), None);
        };
        scene.world.note(self.id, "body");
        let next = scene.world.allows(key).then_some(event);
        (self.act(Action::Plain(first), scene), next)
    }

    pub fn settle(&mut self, scene: &mut Scene) -> Outcome {
        let outcome = self.settle_children(scene);
        self.go_on(outcome, true, scene)
    }

    fn settle_children(&mut self, scene: &mut Scene) -> Outcome {
        let outcomes: Vec<_> = self.children.iter_mut().map(|child| child.settle(scene)).collect();
        let has_failed = outcomes.contains(&Outcome::Failed);
        scene.met.count("a child's `then` fails", has_failed);
        if has_failed { Outcome::Failed } else { Outcome::Accepted }
    }

    /// Takes `done` and the `then` rules until the machine rests. After a failure, only a state that
    /// is entered has its `then` rules tried, and only once.
    fn go_on(&mut self, mut outcome: Outcome, mut tries_then: bool, scene: &mut Scene) -> Outcome {
        let (mut visited, mut tried_after_failure) = (Vec::new(), Vec::new());
        while outcome >= Outcome::Accepted {
            let (at, before) = (self.state, self.transitions);
            let (is_circle, has_failed) = (visited.contains(&at), outcome == Outcome::Failed);
            scene.met.count("a circle of `then` rules", is_circle);
            visited.push(at);
            let state = &self.chart().states[at];
            let mut rules = state.then.iter();
            let then = rules.find(|then| then.guard.is_none_or(|key| scene.world.allows(key)));
            let is_repeated = tries_then && then.is_some() && tried_after_failure.contains(&at);
            scene.met.count("a circle of failures is cut short", is_repeated);
            let then = then.filter(|_| tries_then && !is_repeated);
            if let Some(target) = state.done
                && self.children.iter().all(Self::is_terminal)
            {
                scene.met.count("`done` in a circle", is_circle);
                scene.met.count("`done` goes before a `then`", then.is_some());
                scene.met.count("`done` after a failure", has_failed);
                self.exit_state(&mut scene.world);
                self.arrive(target, scene);
                outcome = outcome.max(self.settle_children(scene));
            } else if let Some(then) = then {
                let own = self.act(then.action, scene);
                scene.met.count("a guarded `then`", then.guard.is_some());
                scene.met.count("an unguarded `then`", then.guard.is_none());
                scene.met.count("a `then` fails", own == Outcome::Failed);
                scene.met.count("a `then` after a failure", has_failed);
                outcome = outcome.max(own);
                tried_after_failure.extend((outcome == Outcome::Failed).then_some(at));
            } else {
                break;
            }
            tries_then = self.transitions > before;
        }
        outcome
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Outcome {
        let world = &mut scene.world;
        let ending = match action {
            Action::Reject => return Outcome::Refused,
            Action::Defer => return Outcome::Deferred,
            Action::Plain(ending) => ending,
            Action::HandOn { .. } => unreachable!("a `then` rule hands nothing on"),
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
                scene.met.count("a `move` fails", has_failed);
                self.arrive(if has_failed { fallback } else { target }, scene);
                let children = self.settle_children(scene);
                return if has_failed { Outcome::Failed } else { children };
            }
        };
        let Some(target) = ending else { return Outcome::Accepted };
        self.exit_state(world);
        self.arrive(target, scene);
        self.settle_children(scene)
    }

    fn arrive(&mut self, target: usize, scene: &mut Scene) {
        let (chart, source) = (self.chart(), self.state);
        let mut kept = chart.groups_of(source);
        kept.retain(|group| chart.groups_of(target).contains(group));
        self.exit_groups(&kept, &mut scene.world);
        let alarms = std::mem::take(&mut self.alarms);
        *self = Self {
            alarms,
            transitions: self.transitions + 1,
            ..Self::new(self.charts, self.id, target)
        };
        self.start_timers(&kept, false, scene.now, &scene.world);
        scene.has_moved = true;
        self.enter(&kept, &mut scene.world);
        if chart.is_observed {
            scene.world.note(self.id, format!("S{source} to S{target}"));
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

    /// Ends every timer but those of the `kept` groups, and starts the others afresh.
    pub fn start_timers(&mut self, kept: &[usize], is_new: bool, now: Duration, world: &World) {
        let chart = self.chart();
        self.entered_at = Some(now);
        self.alarms.retain(|alarm| match alarm.owner {
            Owner::Enum => !is_new,
            Owner::Group(group) => kept.contains(&group),
            Owner::State => false,
        });
        let mut start = |timers: &[Timer], owner: Owner| {
            let name = match owner {
                Owner::Enum => "Self".to_owned(),
                Owner::Group(group) => format!("G{group}"),
                Owner::State => format!("S{}", self.state),
            };
            for (index, timer) in timers.iter().enumerate() {
                let least = Duration::from_nanos(timer.repeats.into());
                let delay = world.delay(timer.delay).max(least);
                self.alarms.push(Alarm {
                    name: format!("M{} {name} timer {index}", self.id),
                    stored_name: format!("{name}#{index}"),
                    owner,
                    body: timer.body,
                    event: timer.event,
                    period: timer.repeats.then_some(delay),
                    due: (delay <= 100 * YEAR).then(|| now + delay),
                    is_new: true,
                    is_immediate: delay.is_zero(),
                });
            }
        };
        if is_new {
            start(&chart.timers, Owner::Enum);
        }
        for group in chart.groups_of(self.state).into_iter().rev() {
            if !kept.contains(&group) {
                start(&chart.groups[group].timers, Owner::Group(group));
            }
        }
        start(&chart.states[self.state].timers, Owner::State);
        // A name such as `E0` may be a constant, so only a state that takes nothing is sure to refuse it.
        if self.is_terminal() {
            let hears = (0..EVENTS).any(|event| chart.may_hear(self.state, event));
            self.alarms.retain(|alarm| {
                if alarm.body.is_some() { alarm.owner == Owner::State } else { hears }
            });
        }
        self.children.iter_mut().for_each(|child| child.start_timers(&[], true, now, world));
    }

    /// In the order in which equal deadlines fire.
    pub fn alarms(&mut self) -> Vec<(Place, &mut Alarm)> {
        let (state, is_terminal) = (self.state, self.is_terminal());
        let place = || Place { path: Vec::new(), is_terminal };
        let mut all: Vec<_> = self.alarms.iter_mut().map(|alarm| (place(), alarm)).collect();
        for (region, child) in self.children.iter_mut().enumerate() {
            for (mut place, alarm) in child.alarms() {
                place.path.insert(0, (state, region));
                all.push((place, alarm));
            }
        }
        all
    }
}

/// Of the machine that owns an alarm.
pub struct Place {
    /// The states and regions that lead to it.
    pub path: Vec<(usize, usize)>,
    pub is_terminal: bool,
}

/// As `#[derive(Debug)]` prints the real machine.
impl Debug for Instance<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut tuple = f.debug_tuple(&format!("S{}", self.state));
        self.children.iter().fold(&mut tuple, |tuple, child| tuple.field(child)).finish()
    }
}
