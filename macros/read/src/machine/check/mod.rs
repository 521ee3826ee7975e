//! What does not compile, beyond a wrong name or a syntax error. A check that rests on a part
//! with an error is skipped, so that one mistake gives one error.

mod attributes;
mod decided;
mod follow_ups;
mod properties;
mod reachable;
mod spelling;
mod suspicious;
mod then;
mod type_names;
mod useful;

use crate::machine::analysis::Analysis;
use crate::machine::model::Machine;
use crate::shared::errors::Errors;

pub fn all(machine: &Machine, analysis: &Analysis<'_>, errors: &mut Errors) {
    decided::every_event_is_decided(machine, analysis, errors);
    decided::every_status_has_targets(machine, errors);
    let dead_rules = useful::every_rule_can_fire(machine, analysis, errors);
    useful::every_declared_event_is_used(machine, analysis, errors);
    useful::every_timer_is_heard(machine, analysis, errors);
    then::every_rule_can_fire(machine, errors);
    then::every_circle_can_end(machine, analysis, errors);
    follow_ups::all_are_accepted(machine, analysis, errors);
    reachable::terminal_states_are_never_left(machine, errors);
    reachable::other_states_can_be_left(machine, analysis, &dead_rules, errors);
    reachable::every_state_is_reached(machine, analysis, &dead_rules, errors);
    properties::all_hold(machine, analysis, errors);
    type_names::all_differ(machine, analysis, errors);
    suspicious::timers_that_stall(machine, analysis, errors);
    suspicious::steps_inside_a_step(machine, errors);
}
