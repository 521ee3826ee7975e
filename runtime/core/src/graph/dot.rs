//! Graphviz's DOT.

use core::fmt::{self, Display, Formatter, Write};

use super::label::first_row;
use super::scene::{Indent, Line, Scene};

const STYLE: &str = r#"    graph [fontname="Helvetica", style=rounded, labeljust=l, compound=true, newrank=true, nodesep=0.4];
    node [fontname="Helvetica", shape=box, style=rounded];
    edge [fontname="Helvetica", fontsize=11];
"#;
const HIGHLIGHT: &str = r##"style="rounded,filled,bold", fillcolor="#ffd966""##;
const KEYWORDS: &str = "digraph edge graph node strict subgraph";
const LABEL_WIDTH: usize = 32;
const LINE_WIDTH: usize = 44;

pub(super) fn write(scene: &Scene<'_>, f: &mut Formatter<'_>) -> fmt::Result {
    writeln!(f, "digraph \"{}\" {{", scene.outline.title)?;
    f.write_str(STYLE)?;
    write_machine(scene, Indent(1), f)?;
    f.write_str("}\n")
}

/// The arrows come last, since a node belongs to the first box that names it.
fn write_machine(scene: &Scene<'_>, indent: Indent, f: &mut Formatter<'_>) -> fmt::Result {
    let start = Id(scene, scene.root(), Role::Start);
    writeln!(f, "{indent}{start} [shape=point, width=0.15];")?;
    write_contents(scene, scene.root(), indent, f)?;
    write!(f, "{indent}{start} -> ")?;
    let initial = scene.outline.initial;
    write_end(scene, initial, 0, f)?;
    if scene.is_box(initial) {
        write!(f, " [lhead={}]", Id(scene, initial, Role::Cluster))?;
    }
    f.write_str(";\n")?;
    for from in 0..=scene.root() {
        // Graphviz has no loop on a box, so there it is a line.
        for to in scene.targets(from).filter(|&to| to != from || !scene.is_box(from)) {
            indent.fmt(f)?;
            write_arrow(scene, from, to, f)?;
        }
    }
    Ok(())
}

/// An arrow joins two plain nodes, and is cut off at the box that it really starts or ends at.
fn write_arrow(scene: &Scene<'_>, from: usize, to: usize, f: &mut Formatter<'_>) -> fmt::Result {
    let is_inward = scene.holds(from, to);
    if is_inward {
        Id(scene, from, Role::Mark).fmt(f)?
    } else {
        write_end(scene, from, to, f)?
    }
    f.write_str(" -> ")?;
    let source = scene.states().find(|&state| scene.holds(from, state)).unwrap_or(from);
    write_end(scene, to, source, f)?;
    // The spaces keep a label off its own arrow and its neighbours.
    let mut separator = " [label=\" ";
    scene.label((from, to), &mut |line| {
        f.write_str(core::mem::replace(&mut separator, " \\n "))?;
        write_text(line, LABEL_WIDTH, " \\n ", false, f)
    })?;
    f.write_str(" \"")?;
    if scene.is_box(from) && !is_inward {
        write!(f, ", ltail={}", Id(scene, from, Role::Cluster))?;
    }
    if scene.is_box(to) {
        write!(f, ", lhead={}", Id(scene, to, Role::Cluster))?;
    }
    f.write_str("];\n")
}

/// The plain node that stands for `node` on an arrow to or from the state `other`. It is the nearest
/// in source order, as Graphviz would put the label of a long arrow on the part that is cut off.
fn write_end(scene: &Scene<'_>, node: usize, other: usize, f: &mut Formatter<'_>) -> fmt::Result {
    let members = scene.states().filter(|&state| scene.holds(node, state));
    let state = members.min_by_key(|state| state.abs_diff(other)).unwrap_or(node);
    match scene.regions(state).next() {
        Some(region) if other > state => write_end(&region, region.root(), usize::MAX, f),
        Some(region) => Id(&region, region.root(), Role::Start).fmt(f),
        None => Id(scene, state, Role::Node).fmt(f),
    }
}

fn write_contents(
    scene: &Scene<'_>,
    node: usize,
    indent: Indent,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    // Lines are not in the box's own label, which arrows would cross.
    if scene.has_mark(node) {
        write!(f, "{indent}{} [", Id(scene, node, Role::Mark))?;
        write_title(scene, Some(node), scene.mark_title(node), f)?;
        f.write_str(", style=\"rounded,dashed\", color=gray50];\n")?;
    }
    let is_parallel = scene.regions(node).nth(1).is_some();
    for region in scene.regions(node) {
        if let Some(field) = region.field().filter(|_| is_parallel) {
            open(Id(&region, region.root(), Role::Cluster), indent, f)?;
            write_title(scene, None, [field.name, ""], f)?;
            f.write_str(", style=dashed, color=gray50, penwidth=1];\n")?;
            write_machine(&region, indent.deeper(), f)?;
            writeln!(f, "{indent}}}")?;
        } else {
            write_machine(&region, indent, f)?;
        }
    }
    if is_parallel {
        write!(f, "{indent}{{ rank=same; ")?;
        for region in scene.regions(node) {
            write!(f, "{}; ", Id(&region, region.root(), Role::Start))?;
        }
        f.write_str("}\n")?;
    }
    for member in scene.members(node) {
        if scene.is_box(member) {
            write_box(scene, member, indent, f)?
        } else {
            write_state(scene, member, indent, f)?
        }
    }
    // A mark without arrows would rise to the top of the picture, and stretch its box.
    let is_loose = !scene.targets(node).any(|to| scene.holds(node, to));
    if node != scene.root() && scene.has_mark(node) && is_loose {
        write!(f, "{indent}{{ rank=same; {}; ", Id(scene, node, Role::Mark))?;
        write_end(scene, node, 0, f)?;
        f.write_str("; }\n")?;
    }
    Ok(())
}

fn write_box(scene: &Scene<'_>, node: usize, indent: Indent, f: &mut Formatter<'_>) -> fmt::Result {
    open(Id(scene, node, Role::Cluster), indent, f)?;
    write_title(scene, None, [scene.name(node), ""], f)?;
    // A box inherits whatever it does not set.
    let style = if scene.highlighted == Some(node) { HIGHLIGHT } else { "style=rounded" };
    let color = if scene.is_state(node) { "black" } else { "gray50" };
    let width = if scene.outline.is_terminal(node) { 3 } else { 1 };
    writeln!(f, ", {style}, color={color}, penwidth={width}];")?;
    write_contents(scene, node, indent.deeper(), f)?;
    writeln!(f, "{indent}}}")
}

fn write_state(
    scene: &Scene<'_>,
    state: usize,
    indent: Indent,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let id = Id(scene, state, Role::Node);
    write!(f, "{indent}{id}")?;
    let mut separator = " [";
    if !id.is_name() || scene.has_lines(state, false) {
        f.write_str(core::mem::replace(&mut separator, ", "))?;
        write_title(scene, Some(state), [scene.name(state), ""], f)?;
    }
    if scene.outline.is_terminal(state) {
        write!(f, "{}peripheries=2", core::mem::replace(&mut separator, ", "))?;
    }
    if scene.highlighted == Some(state) {
        write!(f, "{}{HIGHLIGHT}", core::mem::replace(&mut separator, ", "))?;
    }
    f.write_str(if separator == ", " { "];\n" } else { ";\n" })
}

fn open(id: Id<'_>, indent: Indent, f: &mut Formatter<'_>) -> fmt::Result {
    writeln!(f, "{indent}subgraph {id} {{")?;
    write!(f, "{}graph [", indent.deeper())
}

/// A label of a title, and under it in smaller type the lines of `node`.
fn write_title(
    scene: &Scene<'_>,
    node: Option<usize>,
    title: Line,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    const BREAK: &str = "<br align=\"left\"/>";
    let node = node.filter(|&node| scene.has_lines(node, scene.is_box(node)));
    let is_html = node.is_some();
    f.write_str(if is_html { "label=<" } else { "label=\"" })?;
    for part in title {
        write_text(part, usize::MAX, if is_html { BREAK } else { "\\n" }, is_html, f)?;
    }
    let Some(node) = node else { return f.write_char('"') };
    f.write_str("<br/><font point-size=\"11\">")?;
    scene.lines(node, scene.is_box(node), &mut |line| {
        for part in line {
            write_text(part, LINE_WIDTH, "<br align=\"left\"/>    ", true, f)?;
        }
        f.write_str(BREAK)
    })?;
    f.write_str("</font>>")
}

fn write_text(
    text: &str,
    width: usize,
    line_break: &str,
    is_html: bool,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (row, rest) = first_row(text, width.min(text.len()));
    for (at, character) in row.char_indices() {
        match character {
            '\\' => f.write_str("\\\\"),
            '"' if !is_html => f.write_str("\\\""),
            '<' if is_html => f.write_str("&lt;"),
            '>' if is_html => f.write_str("&gt;"),
            // Graphviz decodes entities even in a plain label.
            '&' if is_html || row[at..].contains(';') => f.write_str("&amp;"),
            _ if character.is_control() => f.write_char(' '),
            _ => f.write_char(character),
        }?;
    }
    let Some(rest) = rest else { return Ok(()) };
    f.write_str(line_break)?;
    write_text(rest, width, line_break, is_html, f)
}

/// What the source calls a node, or something that belongs to it.
#[derive(Clone, Copy)]
struct Id<'a>(&'a Scene<'a>, usize, Role);

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Node,
    Cluster,
    Mark,
    Start,
}

impl Id<'_> {
    fn is_name(self) -> bool {
        let Self(scene, node, role) = self;
        let is_special = |character: char| "\"\\&%".contains(character) || character.is_control();
        matches!(role, Role::Node | Role::Cluster)
            && node != scene.root()
            && !scene.name(node).contains(is_special)
            && scene.owns_name(node)
    }
}

impl Display for Id<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(scene, node, role) = *self;
        let name = match role {
            Role::Node | Role::Cluster => scene.name(node),
            Role::Mark if node == scene.root() => "any",
            Role::Mark => "in",
            Role::Start => "start",
        };
        let prefix = if role == Role::Cluster { "cluster_" } else { "" };
        if !self.is_name() {
            f.write_str(prefix)?;
            return scene.write_alias(name, node, f);
        }
        let is_bare = name.starts_with(char::is_alphabetic)
            && name.chars().all(|character| character.is_alphanumeric() || character == '_')
            && !KEYWORDS.split(' ').any(|keyword| keyword.eq_ignore_ascii_case(name));
        let quote = if is_bare { "" } else { "\"" };
        write!(f, "{quote}{prefix}{name}{quote}")
    }
}
