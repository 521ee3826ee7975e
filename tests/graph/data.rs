use enumaton::{Edge, StateMachine};

use crate::{Job, JobKind};

fn describe(edge: Edge<JobKind>) -> String {
    let Edge { from, to, event, guard, kind, .. } = edge;
    format!("{from} {event} {guard:?} {kind:?} {to}")
}

#[test]
fn states_come_in_source_order() {
    let states =
        Job::GRAPH.states().map(|state| (state.name, state.initial, state.terminal, state.group));
    let expected = [
        ("failed", false, true, None),
        ("queued", true, false, Some("Alive")),
        ("running", false, false, Some("Busy")),
        ("finished", false, true, None),
        ("imported", false, false, None),
    ];
    assert_eq!(states.collect::<Vec<_>>(), expected);
    assert!(Job::GRAPH.states().map(|state| state.kind).eq(JobKind::VARIANTS));
}

#[test]
fn edges_spell_out_inherited_rules_and_leave_out_refusals() {
    let expected = [
        r#"queued Start(level) Some("level > 0") Transition running"#,
        "queued Tick None Stay queued",
        "queued Stop None Stay queued",
        "queued Kill None Transition failed",
        "running Stop None Transition queued",
        "running Stop None Else failed",
        "running Kill None Transition failed",
        "running done None Done finished",
        "imported Tick None Transition queued",
    ];
    assert_eq!(Job::GRAPH.edges().map(describe).collect::<Vec<_>>(), expected);
}

#[test]
fn edges_from_is_a_part_of_edges() {
    for kind in JobKind::VARIANTS {
        assert!(
            Job::GRAPH.edges_from(kind).eq(Job::GRAPH.edges().filter(|edge| edge.from == kind))
        );
    }
}
