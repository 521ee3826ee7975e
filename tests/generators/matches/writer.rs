//! Writes a machine as a module: the enum, the plain `match`, and the `Case` that runs both.

use super::code::Fields;
use super::events::Source;
use super::fragments::{self, Form};
use super::machine::{Machine, Rule, Style};
use crate::typed;

pub fn module(name: &str, machine: &Machine, form: Form, has_hook: bool) -> String {
    let declaration = declaration(machine, has_hook);
    let both = fragments::write(&format!("{declaration}{}", plain_match(machine)), form);
    let case = case(name, machine, &fragments::write(&declaration, form), !has_hook);
    format!("mod {name} {{\nuse super::*;\n{both}{case}}}\n\n")
}

fn declaration(machine: &Machine, has_hook: bool) -> String {
    let hook = if has_hook { ", on_transition = |_from, _to| ()" } else { ", explain, typestate" };
    let mut text = format!(
        "#[derive(Debug, Clone, PartialEq, StateMachine)]\n\
         #[machine(omit(display, from_str, predicates){hook})]\n{}// properties\n",
        machine.events.attribute(),
    );
    let mut inner: &[usize] = &[];
    for (index, group) in machine.groups.iter().enumerate() {
        let rules = rules(&group.rules);
        let own = group.states.iter().filter(|state| !inner.contains(state));
        let mut members: Vec<_> = own.map(|state| format!("S{state}")).collect();
        members.extend(index.checked_sub(1).map(|before| format!("G{before}")));
        text += &if index == machine.groups.len() - 1 {
            format!("#[on({rules})]\n")
        } else {
            format!("#[group(G{index} = {}, on({rules}))]\n", members.join(" | "))
        };
        inner = &group.states;
    }
    text += "pub enum Machine {\n";
    let owner = if machine.has_callers_fields { "$" } else { "" };
    for (index, state) in machine.states.iter().enumerate() {
        for (key, is_set) in [("terminal", state.is_terminal), ("external", state.is_external)] {
            if is_set {
                text += &format!("    #[state({key})]\n");
            }
        }
        if !state.rules.is_empty() {
            text += &format!("    #[on({})]\n", rules(&state.rules));
        }
        let variant = variant(index, state.fields, "u8", "String");
        text += &format!("    {},\n", variant.replace('$', owner));
    }
    text + "}\n"
}

fn rules(rules: &[Rule]) -> String {
    rules.iter().map(|rule| format!("\n        {} => {},", head(rule), rule.body.derived)).collect()
}

fn head(rule: &Rule) -> String {
    let guard = rule.guard.as_ref().map(|guard| format!(" if {guard}"));
    format!("{}{}", rule.pattern, guard.unwrap_or_default())
}

fn variant(index: usize, fields: Fields, number: &str, tag: &str) -> String {
    match fields {
        Fields::Unit => format!("S{index}"),
        Fields::Tuple => format!("S{index}({number})"),
        Fields::Number => format!("S{index} {{ $n: {number} }}"),
        Fields::Tagged => format!("S{index} {{ $n: {number}, $tag: {tag} }}"),
    }
}

/// Gives the position of the rule that fires among those of its state, and its ending.
fn plain_match(machine: &Machine) -> String {
    let mut arms = String::new();
    for (index, state) in machine.states.iter().enumerate() {
        let number = if state.fields == Fields::Tuple { "$_0" } else { "$n" };
        let pattern = variant(index, state.fields, number, "$tag");
        arms += &format!("    Machine::{pattern} => match event {{\n");
        for (position, rule) in machine.rules_of(index).into_iter().enumerate() {
            arms += &format!("        {} => ({position}, {}),\n", head(rule), rule.body.plain);
        }
        if state.is_terminal {
            arms += "        _ => (0, Next::Refuse),\n";
        }
        arms += "    },\n";
    }
    format!(
        "#[allow(unreachable_patterns)]\n\
         fn by_match(machine: &mut Machine, event: {}) -> (usize, Next<Machine>) {{\n\
         {}\nmatch machine {{\n{arms}}}\n}}\n",
        machine.events.type_name(),
        machine.events.imports(),
    )
}

fn case(name: &str, machine: &Machine, source: &str, explains: bool) -> String {
    let Machine { style, events, states, groups, .. } = machine;
    let indices = || 0..states.len();
    let starts: Vec<_> = indices().filter(|&at| at == 0 || states[at].is_external).collect();
    let groups: Vec<_> = groups[..groups.len() - 1].iter().map(|group| &group.states).collect();
    let targets: Vec<_> = indices().map(|state| machine.targets_of(state)).collect();
    let alternatives_of = |state| -> Vec<_> {
        machine.rules_of(state).into_iter().map(|rule| &rule.alternatives).collect()
    };
    let alternatives: Vec<_> = indices().map(alternatives_of).collect();
    let lists = format!(
        "starts: {starts:?}, groups: {groups:?}, possible_targets: {targets:?}, \
         alternatives: {alternatives:?}"
    );
    let values: Vec<_> = indices()
        .map(|at| format!("Machine::{}", variant(at, states[at].fields, "n", "tag.into()")))
        .collect();
    let borrow = if events.source == Source::Reference { "&" } else { "" };
    let calls = events.calls();
    let signature = "by_types(machine: Machine, event: MachineEvent) -> Untyped<Machine, (), Rejected<MachineKind, MachineEvent>>";
    let (function, by_types) = match explains && !calls.is_empty() {
        true => (typed::step(signature, "Machine", states.len(), &calls, false), "Some(by_types)"),
        false => (String::new(), "None"),
    };
    let explain = match explains {
        true => {
            "Some(|machine, event| (machine.allowed_events().collect(), machine.why_not(event)))"
        }
        false => "None",
    };
    format!(
        "{function}pub fn case() -> Case {{\n{}\n\
         Case {{ name: {name:?}, source: {source:?}, is_unguarded: {}, has_evident_cover: {}, {},\n\
         run: run(|n, tag| vec![{}], || vec![{borrow}{}], by_match, |machine, event| machine.can_handle(event), |machine, event| machine.handle(event), {explain}, {by_types}) }}\n}}\n",
        events.imports(),
        *style != Style::Guarded,
        matches!(events.source, Source::Inferred | Source::Declared),
        lists.replace('[', "&["),
        values.join(", ").replace('$', ""),
        events.values.join(&format!(", {borrow}")),
    )
}
