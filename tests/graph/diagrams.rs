use std::path::Path;

use enumaton::StateMachine;

use crate::{Job, JobKind};

/// Everything that a diagram language might take for its own syntax.
#[derive(StateMachine)]
#[machine(event = &str, context = Vec<u8>)]
#[group(end = note | Quoted)]
#[group(subgraph = end | Signs)]
#[on(_ => reject)]
#[expect(non_camel_case_types)]
enum Awkward {
    #[on("a\"b" | "\\" => note, text if text.len() < 3 && (ctx.len() > 1 || text == "#1;") => Quoted)]
    graph,
    #[on(text if matches!(text.parse::<u8>(), Ok(1 | 2)) => Signs, "direction LR" => stay)]
    note,
    #[text(name = "say \u{27}hi\u{27}: {x} | <b>y</b>; #35;")]
    #[on("%% <br> &amp; --> [*]" => List, text if text.contains("one
two") => graph)]
    Quoted,
    #[text(name = "**a** _b_ `c` $$d$$ \\n \"e\" 日本語")]
    #[on(_ if { let [..] = ctx[..]; true } => state)]
    Signs,
    #[text(name = "1. fa:fa-car")]
    #[on("- x" => state)]
    List,
    #[state(terminal)]
    state,
}

#[test]
fn mermaid_has_boxes_guards_and_the_highlight() {
    let expected = r#"stateDiagram-v2
    state "failed" as s0
    state "finished" as s3
    state "imported" as s4
    state "Alive" as g0 {
        state "queued" as s1
        state "Busy" as g1 {
            state "running" as s2
        }
    }
    [*] --> s1
    s1 --> s2: Start(level) [level #62; 0]
    s1: Tick / stay<br>Stop / stay
    s1 --> s0: Kill
    s2 --> s1: Stop
    s2 --> s0: Stop / else<br>Kill
    s2 --> s3: done
    s4 --> s1: Tick
    s0 --> [*]
    s3 --> [*]
    classDef current fill:#ffd966,color:#000,stroke-width:3px
    class s2 current
"#;
    assert_eq!(Job::GRAPH.mermaid().highlight(JobKind::Running).to_string(), expected);
}

#[test]
fn dot_has_boxes_guards_and_the_highlight() {
    let expected = r##"digraph "Job" {
    graph [fontname="Helvetica", style=rounded, labeljust=l];
    node [fontname="Helvetica", shape=box, style=rounded];
    edge [fontname="Helvetica", fontsize=11];
    start [shape=point, width=0.15, label=""];
    s0 [label="failed", peripheries=2];
    s3 [label="finished", peripheries=2];
    s4 [label="imported"];
    subgraph cluster_0 {
        label="Alive";
        s1 [label="queued"];
        subgraph cluster_1 {
            label="Busy";
            s2 [label="running", style="rounded,filled,bold", fillcolor="#ffd966"];
        }
    }
    start -> s1;
    s1 -> s2 [label=" Start(level) [level > 0] "];
    s1 -> s1 [label=" Tick / stay \n Stop / stay "];
    s1 -> s0 [label=" Kill "];
    s2 -> s1 [label=" Stop "];
    s2 -> s0 [label=" Stop / else \n Kill "];
    s2 -> s3 [label=" done "];
    s4 -> s1 [label=" Tick "];
}
"##;
    assert_eq!(Job::GRAPH.dot().highlight(JobKind::Running).to_string(), expected);
}

/// `.ci/diagrams` gives these files to Mermaid and Graphviz, and looks for each text in the result.
#[test]
fn awkward_text_never_breaks_a_line() {
    let graph = Awkward::GRAPH;
    let mermaid = graph.mermaid().highlight(AwkwardKind::Signs).to_string();
    let dot = graph.dot().highlight(AwkwardKind::Signs).to_string();
    assert!(mermaid.lines().skip(1).all(|line| line.starts_with("    ")), "{mermaid}");
    assert!(dot.lines().all(|line| line.ends_with([';', '{', '}'])), "{dot}");

    let names = graph.states().map(|state| state.name);
    let labels = graph.edges().flat_map(|edge| [Some(edge.event), edge.guard]).flatten();
    let texts: Vec<_> = names.chain(labels).flat_map(str::lines).collect();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("diagrams");
    std::fs::create_dir_all(&folder).unwrap();
    for (extension, content) in [("mmd", mermaid), ("dot", dot), ("txt", texts.join("\n"))] {
        std::fs::write(folder.join("awkward").with_extension(extension), content).unwrap();
    }
}
