//! What `handle`'s table and `scan`'s tables are both built from.

use crate::machine::analysis::Live;
use crate::machine::generator::Generator;
use crate::machine::model::{Action, Ending, Rule};

/// One alternative of a rule, in one state.
#[derive(Clone, Copy)]
pub struct Transition<'a> {
    pub from: usize,
    pub live: &'a Live<'a>,
    /// `None` for a refusal.
    pub ending: Option<&'a Ending>,
}

impl Transition<'_> {
    /// `None` for a refusal and for `stay`.
    pub fn target(&self) -> Option<usize> {
        self.ending?.state()
    }
}

impl<'a> Generator<'a> {
    /// For each state, in the order that they are tried.
    pub fn transitions(&self) -> Vec<Transition<'a>> {
        let mut transitions = Vec::new();
        for (from, decision) in self.analysis.decisions.iter().enumerate() {
            for live in &decision.live {
                transitions.push(Transition { from, live, ending: ending_of(live.rule) });
            }
        }
        transitions
    }

    /// What keeps the machine from any table. Bytes may be told apart by their values.
    pub fn obstacle_to_tables(&self, is_bytes: bool) -> Option<String> {
        let machine = self.machine;
        let own = [
            (machine.every_rule().next().is_none(), "it has no rules"),
            (machine.text.has_fields(), "a state has fields"),
            (self.effects.any() || machine.event_hook.is_some(), "it has hooks"),
            (self.effects.has_follow_ups, "an ending has `.then(..)`"),
            (machine.is_status(), "it is a status enum"),
            (!machine.signature.parameters.is_empty(), "it has `generics`"),
            (
                !is_bytes && machine.events.list.is_empty(),
                "its events are neither `u8` nor variants",
            ),
            (self.has_generic_event(), "its event type is generic"),
        ];
        first_of(&own).map(str::to_owned).or_else(|| {
            self.obstacle_in_a_rule(|rule| {
                let has_code = match &rule.action {
                    Action::Reject(_) | Action::Defer => false,
                    Action::Run(body) => !body.is_bare(),
                    Action::Consume { .. } => true,
                };
                let tests_data = rule.alternatives.iter().any(|own| own.tests_data());
                first_of(&[
                    (rule.guard.is_some(), "has a guard"),
                    (has_code, "has code in its body"),
                    (!is_bytes && tests_data, "tests more than the variant"),
                ])
            })
        })
    }

    pub fn obstacle_in_a_rule(
        &self,
        find: impl Fn(&Rule) -> Option<&'static str>,
    ) -> Option<String> {
        self.machine.every_rule().find_map(|rule| {
            let cause = find(rule)?;
            Some(format!("a rule for `` {} `` {cause}", rule.alternatives.first()?.text))
        })
    }
}

pub fn first_of(obstacles: &[(bool, &'static str)]) -> Option<&'static str> {
    obstacles.iter().find_map(|&(applies, cause)| applies.then_some(cause))
}

pub fn ending_of(rule: &Rule) -> Option<&Ending> {
    rule.action.body()?.endings.first()
}
