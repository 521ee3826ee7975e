//! A machine's attributes as written. Nothing here looks a name up.
//!
//! A part with a syntax error is marked as incomplete, and the checks that would need it are skipped.

mod ast;
mod conditions;
mod events;
mod group;
mod options;
mod placement;
mod recovery;
mod rules;
mod state;
mod targets;
mod timer;
mod verify;

pub use ast::{Action, Rule, head_path, set_path};
pub use conditions::{Conditions, split_cfg_attr};
pub use events::Events;
pub use group::Group;
pub use options::Options;
pub use placement::is_helper;
use rules::EventNames;
pub use rules::Rules;
pub use state::State;
use syn::{Pat, Variant};
pub use targets::Targets;
pub use timer::{Effect, Timer};
pub use verify::Property;

use crate::shared::errors::Errors;
use crate::shared::input::Enum;

pub struct Machine {
    pub options: Options,
    pub events: Option<Events>,
    pub groups: Vec<Group>,
    /// The rules on the enum.
    pub rules: Rules,
    pub states: Vec<State>,
    pub properties: Vec<Property>,
    /// The alternatives of the rules' patterns, in source order.
    pub mentions: Vec<Pat>,
    /// False if an attribute was misplaced or a group has no name, so that any state may lack rules.
    pub is_complete: bool,
}

impl Machine {
    pub fn declared_events(&self) -> &[Variant] {
        self.events.as_ref().map_or(&[], |events| &events.variants)
    }

    /// The lists of rules of the enum, the groups and the states.
    pub fn all_rules(&mut self) -> Vec<&mut Rules> {
        let mut lists = vec![&mut self.rules];
        lists.extend(self.groups.iter_mut().map(|group| &mut group.rules));
        lists.extend(self.states.iter_mut().map(|state| &mut state.rules));
        lists
    }
}

pub fn parse(input: &Enum, conditions: &mut Conditions, errors: &mut Errors) -> Machine {
    let mut machine = Machine {
        options: Options::parse(&input.attrs, errors),
        events: Events::parse(&input.attrs, conditions, errors),
        groups: Vec::new(),
        rules: Rules::default(),
        states: Vec::new(),
        properties: verify::parse(&input.attrs, errors),
        mentions: Vec::new(),
        is_complete: placement::check(input, errors),
    };
    let declared = machine.declared_events().iter();
    let mut events = EventNames {
        declared: declared.map(|variant| variant.ident.clone()).collect(),
        is_users_type: machine.events.is_none() && machine.options.event.is_some(),
        mentions: Vec::new(),
    };
    for attr in &input.attrs {
        if attr.path().is_ident("on") {
            machine.rules.parse_attribute(attr, &mut events, errors);
        } else if attr.path().is_ident("group") {
            match Group::parse(attr, &mut events, errors) {
                Some(group) => machine.groups.push(group),
                None => machine.is_complete = false,
            }
        }
    }
    machine.states =
        input.variants.iter().map(|variant| State::parse(variant, &mut events, errors)).collect();
    Machine { mentions: events.mentions, ..machine }
}
