use std::time::Duration;

use enumaton::StateMachine;

use crate::pictures::{assert_lines, draw};
use crate::{Job, JobKind};

#[test]
fn mermaid_has_boxes_guards_and_the_highlight() {
    let expected = r#"stateDiagram-v2
    [*] --> queued
    queued --> running: Start [level > 0]
    running --> finished: done
    imported --> queued: Tick
    Busy --> queued: Stop
    Busy --> failed: Stop (on failure)
    any__7 --> failed: Kill (not in imported)
    failed --> [*]
    finished --> [*]
    state "any state" as any__7
    imported: imported
    imported: external
    state Alive {
        queued: queued
        queued: Tick / stay
        queued: Stop / stay
        state Busy {
            state running {
                [*] --> Going
                Going --> Over: Tick
                Over --> [*]
            }
        }
    }
    class any__7 mark
    classDef mark fill:#fff,color:#444,stroke:#999,stroke-dasharray:4
    classDef current fill:#ffd966,color:#000,stroke-width:3px
    class running current
"#;
    let texts = ["Start [level > 0]", "Stop (on failure)", "Kill (not in imported)", "Going"];
    assert_eq!(draw("job", Job::GRAPH, Some(JobKind::Running), &texts)[0], expected);
}

#[test]
fn dot_has_boxes_guards_and_the_highlight() {
    let expected = r##"digraph "Job" {
    graph [fontname="Helvetica", style=rounded, labeljust=l, compound=true, newrank=true, nodesep=0.4];
    node [fontname="Helvetica", shape=box, style=rounded];
    edge [fontname="Helvetica", fontsize=11];
    start__7 [shape=point, width=0.15];
    any__7 [label="any state", style="rounded,dashed", color=gray50];
    failed [peripheries=2];
    finished [peripheries=2];
    imported [label=<imported<br/><font point-size="11">external<br align="left"/></font>>];
    subgraph cluster_Alive {
        graph [label="Alive", style=rounded, color=gray50, penwidth=1];
        queued [label=<queued<br/><font point-size="11">Tick / stay<br align="left"/>Stop / stay<br align="left"/></font>>];
        subgraph cluster_Busy {
            graph [label="Busy", style=rounded, color=gray50, penwidth=1];
            subgraph cluster_running {
                graph [label="running", style="rounded,filled,bold", fillcolor="#ffd966", color=black, penwidth=1];
                start__2_0 [shape=point, width=0.15];
                Going;
                Over [peripheries=2];
                start__2_0 -> Going;
                Going -> Over [label=" Tick "];
            }
        }
    }
    start__7 -> queued;
    queued -> start__2_0 [label=" Start [level > 0] ", lhead=cluster_running];
    Over -> finished [label=" done ", ltail=cluster_running];
    imported -> queued [label=" Tick "];
    start__2_0 -> queued [label=" Stop ", ltail=cluster_Busy];
    start__2_0 -> failed [label=" Stop (on failure) ", ltail=cluster_Busy];
    any__7 -> failed [label=" Kill (not in imported) "];
}
"##;
    assert_eq!(Job::GRAPH.dot().highlight(JobKind::Running).to_string(), expected);
}

#[test]
fn a_pattern_shows_only_where_it_tests_something() {
    #[derive(StateMachine)]
    #[events(Key(char), Move { x: i8, y: i8 }, Tick)]
    enum Cursor {
        #[on(Key('q') => Gone, Key(key) if key == 'a' => Busy, Move { x: 0, .. } => stay)]
        #[on(CursorEvent::Move { x: _, y: _ } => Busy, _ => Idle)]
        Idle,
        #[on(Key(_) | Tick => Idle, _ => reject)]
        Busy,
        #[state(terminal)]
        Gone,
    }

    let expected = "stateDiagram-v2
    [*] --> Idle
    Idle --> Gone: Key('q')
    Idle --> Busy: Key [key == 'a']<br>Move
    Busy --> Idle: Key<br>Tick
    Gone --> [*]
    Idle: Idle
    Idle: Move { x#58; 0, .. } / stay
    Idle: _ / re-enter
";
    let [mermaid, dot] = draw("patterns", Cursor::GRAPH, None, &["Move { x: 0, .. } / stay"]);
    assert_eq!(mermaid, expected);
    assert_lines(&dot, &[r#"Idle -> Idle [label=" _ "];"#]);
}

#[test]
fn an_inherited_rule_is_drawn_once_and_names_its_exceptions() {
    #[derive(StateMachine)]
    #[machine(context = bool)]
    #[group(Live = Draft | Review | Held, on(Drop => Gone, Reset => Draft, Poll => Idle))]
    #[on(Wake => Draft, _ => reject)]
    enum Paper {
        #[on(Wake if *ctx => reject)]
        Idle,
        #[on(Next => Review, Poll => stay)]
        Draft,
        #[on(Next => Held, Poll => reject)]
        Review,
        #[on(Drop => reject)]
        Held,
        #[state(terminal)]
        Gone,
    }

    let [mermaid, dot] = draw("inherited", Paper::GRAPH, None, &["any state", "in Live"]);
    let lines = [
        "Live --> Gone: Drop (not in Held)",
        "Live --> Idle: Poll (only in Held)",
        "in__5 --> Draft: Reset",
        "any__6 --> Draft: Wake",
        "Idle: Wake [*ctx] / reject",
    ];
    assert_lines(&mermaid, &lines);
    assert_lines(&dot, &[r#"Held -> Gone [label=" Drop (not in Held) ", ltail=cluster_Live];"#]);
    for source in [mermaid, dot] {
        let counts = ["Drop", "Reset", "reject"].map(|word| source.matches(word).count());
        assert_eq!(counts, [1; 3], "{source}");
    }
    assert_eq!(Paper::GRAPH.edges().filter(|edge| edge.event == "Wake").count(), 4);
}

#[test]
fn a_refusal_before_a_wildcard_is_shown() {
    #[derive(StateMachine)]
    enum Gate {
        #[on(Force => reject, _ => Open)]
        Shut,
        #[on(Push => Shut, Force => reject)]
        Open,
    }

    let mermaid = Gate::GRAPH.mermaid().to_string();
    assert_lines(&mermaid, &["Shut --> Open: _", "Shut: Force / reject"]);
    assert!(!mermaid.contains("Open: Force"), "{mermaid}");
}

#[test]
fn timers_hooks_deferral_and_rules_without_an_event_are_shown() {
    #[derive(StateMachine)]
    #[machine(context = Vec<u64>, on_transition = |_, _| ctx.clear())]
    #[group(Trying = Dialing | Backoff, after(Duration::from_secs(60)) => Quit, exit = ctx.push(0))]
    #[group(Up = Open, every(std::time::Duration::from_millis(250)) => Beat, on(Dial => defer))]
    #[on(Quit => Down, Beat => stay, _ => reject)]
    enum Link {
        #[state(enter = ctx.extend([1_000_000, 2_000_000, 3_000_000, 4_000_000, 5_000_000, 6_000_000]))]
        #[on(Beat => if ctx.is_empty() { Backoff(1) } else { Open })]
        Dialing,
        #[state(then if *_0 > 3 => Down, after(Duration::from_secs(*_0)) => Dial)]
        #[on(Dial => Dialing)]
        Backoff(u64),
        Open,
        #[state(terminal)]
        Down,
    }

    let texts = [
        "on_transition / |_, _| ctx.clear()",
        "after(60s) / Quit",
        "exit / ctx.push(0)",
        "every(250ms) / Beat",
        "Dial / defer",
        "enter / ctx.extend([1_000_000, 2_000_000, 3_000_000, 4_000_000, 5_00…",
        "after(Duration::from_secs(*_0)) / Dial",
    ];
    let [mermaid, dot] = draw("timers", Link::GRAPH, None, &texts);
    let lines = [
        "Dialing --> Backoff: Beat (1 of 2)",
        "Dialing --> Open: Beat (2 of 2)",
        "Backoff --> Down: then [*_0 > 3]",
        "Backoff: after(Duration#58;#58;from_secs(*_0)) / Dial",
        "in__4: exit / ctx.push(0)",
        "in__4: after(60s) / Quit",
        "in__5: every(250ms) / Beat",
        "in__5: Dial / defer",
        "any__6: on_transition / |_, _| ctx.clear()",
    ];
    assert_lines(&mermaid, &lines);
    assert!(texts[..5].iter().all(|text| dot.contains(text)), "{dot}");
    assert!(mermaid.contains("5_00…\n"), "{mermaid}");
}

#[test]
fn a_long_guard_is_wrapped_and_never_cut() {
    #[derive(StateMachine)]
    #[machine(context = String)]
    enum Form {
        #[on(Send if ctx.starts_with("Dear") && ctx.ends_with("yours") && ctx.len() < 10_000 => Sent)]
        #[on(Send if ctx.starts_with("Hello") || ctx.ends_with("cheers") || ctx.is_empty() => stay)]
        #[on(_ => reject)]
        Open,
        #[state(terminal)]
        Sent,
    }

    let guards: Vec<_> = Form::GRAPH.edges().filter_map(|edge| edge.guard).collect();
    let [mermaid, dot] = draw("long_guards", Form::GRAPH, None, &guards);
    let line = r#"Open: Send [ctx.starts_with("Hello")<br>|| ctx.ends_with("cheers")<br>|| ctx.is_empty()] / stay"#;
    assert_lines(&mermaid, &[line]);
    let label = r#" Send [ctx.starts_with(\"Dear\") \n && ctx.ends_with(\"yours\") \n && ctx.len() < 10_000] "#;
    assert!(dot.contains(label), "{dot}");
}
