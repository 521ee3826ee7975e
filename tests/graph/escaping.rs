//! Everything that a diagram language might take for its own syntax.

use enumaton::{Graph, StateMachine};

use crate::pictures::{assert_lines, draw};

/// Draws a machine whose patterns all show, and asks for each name, pattern and guard.
fn draw_all<Kind: Copy + Ord>(name: &str, graph: Graph<Kind>, highlighted: Kind) -> [String; 2] {
    let names = graph.states().flat_map(|state| [Some(state.name), state.group]);
    let labels = graph.edges().flat_map(|edge| [Some(edge.event), edge.guard]);
    let texts: Vec<_> = names.chain(labels).flatten().flat_map(str::lines).collect();
    draw(name, graph, Some(highlighted), &texts)
}

#[test]
fn awkward_text_never_breaks_a_line() {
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
        #[on("a\n <b> &lt \\N ] `c`" => stay)]
        note,
        #[text(name = "say \u{27}hi\u{27}: {x} | <b>y</b>; #35;")]
        #[on("%% <br> &amp; --> [*]" => List, text if text.contains("one
two") => graph)]
        Quoted,
        #[text(name = "**a** _b_ `c` $$d$$ \\n \"e\" 日本語")]
        #[on(_ if { let [..] = ctx[..]; true } => state, "%%{init: {}}%%" => stay)]
        Signs,
        #[text(name = "1. fa:fa-car [[fork]] <<join>> \"_a!__!")]
        #[on("- x" | "(*a) (*_b) (_) (_)" | "style:#a; ~~b~~ [c](d)" => state)]
        List,
        #[state(terminal)]
        state,
    }

    let [mermaid, dot] = draw_all("stress_text", Awkward::GRAPH, AwkwardKind::Signs);
    assert!(mermaid.lines().skip(1).all(|line| line.starts_with("    ")), "{mermaid}");
    assert!(dot.lines().all(|line| line.ends_with([';', '{', '}'])), "{dot}");
}

#[test]
fn only_names_that_a_renderer_cannot_take_get_an_alias() {
    macro_rules! chain {
        ($($(#[$key:meta])* $state:ident => $next:ident,)*) => {
            #[derive(StateMachine)]
            #[group(Twin = Node)]
            #[expect(non_camel_case_types)]
            enum Words { $($(#[$key])* #[on(TurnDirection => $next)] $state,)* }
        };
    }
    chain! {
        Default => Note, Note => State, State => Class, Class => ClassDef, ClassDef => Style,
        Style => Scale, Scale => Click, Click => Href, Href => As, As => AccTitle,
        AccTitle => AccDescr, AccDescr => StateDiagram, StateDiagram => Direction,
        Direction => Lru, Lru => Hide, Hide => End, End => root, root => root_start,
        root_start => constructor, constructor => toString, toString => Node, Node => Edge,
        Edge => Strict, Strict => Digraph, Digraph => Größe, Größe => 待機, 待機 => Phase_1,
        Phase_1 => Dashed, #[text(name = "FIN-WAIT")] Dashed => Renamed,
        #[text(name = "Twin")] Renamed => Number, #[text(name = "404")] Number => Default,
    }

    let [mermaid, dot] = draw_all("keywords", Words::GRAPH, WordsKind::待機);
    let lines = [
        r#"state "Note" as Note__1"#,
        r#"state "FIN-WAIT" as FIN_WAIT__28"#,
        r#"state "Twin" as Twin__31 {"#,
        "Hide --> End: TurnDirection",
        "Digraph --> Größe: TurnDirection",
        "Twin --> 404: TurnDirection",
    ];
    assert_lines(&mermaid, &lines);
    assert_lines(&dot, &["Note;", r#""Node";"#, r#""FIN-WAIT";"#, "Größe;", "Phase_1;"]);
}

#[test]
fn ordinary_guards_are_not_escaped() {
    #[derive(StateMachine)]
    #[machine(context = Vec<u8>)]
    enum Count {
        #[on(Up if *_0 < 9 && (ctx[0] >= 2 * *_0 || !ctx.is_empty()) => Over, _ => reject)]
        At(u8),
        #[state(terminal)]
        Over,
    }

    let guard = "[*_0 < 9 && (ctx[0] >= 2 * *_0 || !ctx.is_empty())]";
    let [mermaid, dot] = draw_all("ordinary", Count::GRAPH, CountKind::At);
    assert_lines(&mermaid, &[&format!("At --> Over: Up {guard}")]);
    assert!(dot.replace(" \\n ", " ").contains(guard), "{dot}");
}
