//! Reads each random machine's diagram as the manual says to, and compares that with its edges.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use enumaton::{EdgeKind, StateMachine};

use crate::chart::{self, Chart, EVENTS};
use crate::derived;

/// From a state, by a label, to a state.
type Edges = BTreeSet<(String, String, String)>;

pub trait Drawn {
    fn sources(&self) -> [String; 2];
    fn edges(&self) -> Edges;
}

impl<Machine: StateMachine> Drawn for Machine {
    fn sources(&self) -> [String; 2] {
        [Self::GRAPH.mermaid().to_string(), Self::GRAPH.dot().to_string()]
    }

    fn edges(&self) -> Edges {
        let mut edges = Edges::new();
        for edge in Self::GRAPH.edges() {
            let event = edge.event.replace("(..)", "");
            let guard = edge.guard.map(|guard| format!(" [{guard}]")).unwrap_or_default();
            let kind = match edge.kind {
                EdgeKind::Stay => " / stay",
                EdgeKind::Else => " (on failure)",
                _ => "",
            };
            edges.insert((edge.from.to_string(), event + &guard + kind, edge.to.to_string()));
        }
        edges
    }
}

/// The states that an arrow or a line of `id` is for. A nested machine's nodes have none.
fn states_of(chart: &Chart, id: &str) -> Vec<String> {
    let count = chart.states.len();
    let is_source = |&index: &usize| {
        let state = &chart.states[index];
        let mut groups = std::iter::successors(state.group, |&group| chart.groups[group].parent);
        id == format!("S{index}")
            || id == format!("in__{index}")
            || groups.any(|at| id == format!("G{at}") || id == format!("in__{}", count + at))
            || (id == format!("any__{}", count + chart.groups.len()) && !state.is_terminal)
    };
    (0..count).filter(is_source).map(|index| format!("S{index}")).collect()
}

fn read(chart: &Chart, mermaid: &str) -> Edges {
    let mut edges = Edges::new();
    for (head, text) in mermaid.lines().filter_map(|line| line.trim().split_once(": ")) {
        let (tail, target) = head.split_once(" --> ").map_or((head, None), |(a, b)| (a, Some(b)));
        let text = if target.is_some() { text.to_owned() } else { text.replace("<br>", " ") };
        for label in text.split("<br>") {
            let label = (0..EVENTS).fold(label.to_owned(), |label, event| {
                label.replace(&format!(" (then E{event})"), "")
            });
            if target.is_none() && !label.ends_with(" / stay") && !label.ends_with(" / re-enter") {
                continue;
            }
            let (mut label, mut states) = (label, states_of(chart, tail));
            for noise in [" / re-enter", " (1 of 2)", " (2 of 2)"] {
                label = label.replace(noise, "");
            }
            for (opening, is_kept) in [(" (only in ", true), (" (not in ", false)] {
                let Some((before, rest)) = label.split_once(opening) else { continue };
                let (names, after) = rest.split_once(')').unwrap();
                states.retain(|state| names.split(", ").any(|name| name == state) == is_kept);
                label = format!("{before}{after}");
            }
            for state in states {
                edges.insert((state.clone(), label.clone(), target.map_or(state, str::to_owned)));
            }
        }
    }
    edges
}

#[test]
fn a_diagram_shows_every_edge_and_no_other() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("diagrams");
    fs::create_dir_all(&folder).unwrap();
    let (mut all, mut rendered) = (String::new(), 0);
    for (id, (machine, chart)) in derived::machines().iter().zip(&chart::charts()).enumerate() {
        let [mermaid, dot] = machine.sources();
        assert_eq!(read(chart, &mermaid), machine.edges(), "M{id}:\n{mermaid}");
        // `.ci/diagrams` renders these. Mermaid takes no more than 500 arrows.
        let is_parent = chart.states.iter().any(|state| !state.children.is_empty());
        if is_parent && mermaid.matches("-->").count() < 100 && rendered < 6 {
            rendered += 1;
            fs::write(folder.join(format!("stress_{rendered}.mmd")), &mermaid).unwrap();
            fs::write(folder.join(format!("stress_{rendered}.dot")), dot).unwrap();
        }
        all += &mermaid;
    }
    assert_eq!(rendered, 6);
    for feature in
        ["(only in", "(not in", "(2 of 2)", "(on failure)", "/ re-enter", "any__", "(then E"]
    {
        assert!(all.contains(feature), "{feature}");
    }
}
