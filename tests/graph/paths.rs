use std::collections::HashSet;

use enumaton::StateMachine;

use crate::{Job, JobKind};

fn events(from: JobKind, to: JobKind) -> Option<Vec<&'static str>> {
    Some(Job::GRAPH.shortest_path(from, to)?.iter().map(|edge| edge.event).collect())
}

#[test]
fn a_shortest_path_has_the_fewest_edges() {
    assert_eq!(events(JobKind::Queued, JobKind::Failed), Some(vec!["Kill"]));
    assert_eq!(
        events(JobKind::Imported, JobKind::Finished),
        Some(vec!["Tick", "Start(level)", "done"])
    );
    assert_eq!(events(JobKind::Running, JobKind::Running), Some(vec![]));
    assert_eq!(events(JobKind::Queued, JobKind::Imported), None);
}

#[test]
fn covering_paths_take_every_edge_that_the_initial_state_leads_to() {
    let paths = Job::GRAPH.covering_paths();
    for path in &paths {
        assert_eq!(path[0].from, JobKind::Queued);
        assert!(path.windows(2).all(|pair| pair[0].to == pair[1].from), "{path:?}");
    }
    let reachable = Job::GRAPH.edges().filter(|edge| edge.from != JobKind::Imported);
    assert_eq!(paths.concat().into_iter().collect::<HashSet<_>>(), reachable.collect());
}
