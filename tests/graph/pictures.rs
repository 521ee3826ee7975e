//! Leaves diagrams where `.ci/diagrams` gives them to Mermaid and Graphviz.

use std::fs;
use std::path::Path;

use enumaton::Graph;

/// Both sources. Each of `texts` has to show in both pictures.
pub fn draw<Kind: Copy + Ord>(
    name: &str,
    graph: Graph<Kind>,
    highlighted: Option<Kind>,
    texts: &[&str],
) -> [String; 2] {
    let [mermaid, dot] = [graph.mermaid(), graph.dot()]
        .map(|diagram| highlighted.map_or(diagram, |kind| diagram.highlight(kind)).to_string());
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("diagrams");
    fs::create_dir_all(&folder).unwrap();
    for (extension, content) in [("mmd", &mermaid), ("dot", &dot), ("txt", &texts.join("\n"))] {
        fs::write(folder.join(name).with_extension(extension), content).unwrap();
    }
    [mermaid, dot]
}

#[track_caller]
pub fn assert_lines(source: &str, expected: &[&str]) {
    for expected in expected {
        assert!(source.lines().any(|line| line.trim() == *expected), "{expected}\n{source}");
    }
}
