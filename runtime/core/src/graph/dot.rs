//! Graphviz's DOT. Nodes are numbered, so that no name can be taken for a keyword.

use core::fmt::{self, Formatter, Write};

use super::diagram::{Arrow, Diagram, indent};
use super::view::Graph;

const STYLE: &str = r#"    graph [fontname="Helvetica", style=rounded, labeljust=l];
    node [fontname="Helvetica", shape=box, style=rounded];
    edge [fontname="Helvetica", fontsize=11];
    start [shape=point, width=0.15, label=""];
"#;

impl<Kind: Copy + Ord> Graph<Kind> {
    /// The graph in Graphviz's DOT language.
    pub fn dot(self) -> Diagram<Kind> {
        Diagram::new(self, write)
    }
}

fn write<Kind: Copy + Ord>(diagram: &Diagram<Kind>, f: &mut Formatter<'_>) -> fmt::Result {
    let tables = diagram.graph.tables;
    writeln!(f, "digraph \"{}\" {{", tables.title)?;
    f.write_str(STYLE)?;
    write_members(diagram, None, 1, f)?;
    writeln!(f, "    start -> s{};", tables.initial)?;
    for arrow @ Arrow { from, to, .. } in diagram.arrows() {
        // The spaces keep a label off its own arrow and its neighbours.
        write!(f, "    s{from} -> s{to} [label=\" ")?;
        diagram.write_label(arrow, " \\n ", escape, f)?;
        f.write_str(" \"];\n")?;
    }
    f.write_str("}\n")
}

fn write_members<Kind: Copy + Ord>(
    diagram: &Diagram<Kind>,
    parent: Option<usize>,
    depth: usize,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let tables = diagram.graph.tables;
    for state in diagram.states_in(parent) {
        indent(depth, f)?;
        write!(f, "s{state} [label=\"")?;
        escape(tables.names[state], f)?;
        f.write_str("\"")?;
        if tables.is_terminal(state) {
            f.write_str(", peripheries=2")?;
        }
        if diagram.highlighted == Some(state) {
            f.write_str(", style=\"rounded,filled,bold\", fillcolor=\"#ffd966\"")?;
        }
        f.write_str("];\n")?;
    }
    for group in diagram.groups_in(parent) {
        indent(depth, f)?;
        writeln!(f, "subgraph cluster_{group} {{")?;
        indent(depth + 1, f)?;
        writeln!(f, "label=\"{}\";", tables.groups[group].0)?;
        write_members(diagram, Some(group), depth + 1, f)?;
        indent(depth, f)?;
        f.write_str("}\n")?;
    }
    Ok(())
}

fn escape(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    text.chars().try_for_each(|character| match character {
        '"' => f.write_str("\\\""),
        '\\' => f.write_str("\\\\"),
        '\n' => f.write_str("\\n"),
        // Graphviz decodes HTML entities even in a plain label.
        '&' => f.write_str("&amp;"),
        _ if character.is_control() => f.write_char(' '),
        _ => f.write_char(character),
    })
}
