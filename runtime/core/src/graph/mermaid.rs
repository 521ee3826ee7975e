//! Mermaid's `stateDiagram-v2`.

use core::fmt::{self, Display, Formatter, Write};

use super::label::first_row;
use super::scene::{Indent, Line, Scene};

/// Mermaid wraps an arrow's label, but not the lines in a state.
const WIDTH: usize = 44;

/// In lower case, as Mermaid ignores it. `root` is its name for the diagram.
const KEYWORDS: &str = "accdescr acctitle as class classdef click default href note root scale state statediagram style";

/// Mermaid's layout keeps nodes in JavaScript objects, which have these already.
const PROPERTIES: &str =
    "constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf";

pub(super) fn write(scene: &Scene<'_>, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str("stateDiagram-v2\n")?;
    write_machine(scene, Indent(1), f)?;
    let mut has_marks = false;
    write_classes(scene, &mut has_marks, f)?;
    if has_marks {
        f.write_str("    classDef mark fill:#fff,color:#444,stroke:#999,stroke-dasharray:4\n")?;
    }
    if let Some(state) = scene.highlighted {
        f.write_str("    classDef current fill:#ffd966,color:#000,stroke-width:3px\n")?;
        writeln!(f, "    class {} current", Id::of(scene, state))?;
    }
    Ok(())
}

/// The arrows come first, since a state belongs to the last box that names it.
fn write_machine(scene: &Scene<'_>, indent: Indent, f: &mut Formatter<'_>) -> fmt::Result {
    writeln!(f, "{indent}[*] --> {}", Id::of(scene, scene.outline.initial))?;
    for from in 0..=scene.root() {
        // A loop is a line in its state, since Mermaid would lay it over other labels.
        for to in scene.targets(from).filter(|&to| to != from) {
            let tail = Id { scene, node: from, is_mark: scene.holds(from, to) };
            write!(f, "{indent}{tail} --> {}", Id::of(scene, to))?;
            let mut separator = ": ";
            let mut text = Text::default();
            scene.label((from, to), &mut |line| {
                f.write_str(core::mem::replace(&mut separator, "<br>"))?;
                text.write(line, usize::MAX, f)
            })?;
            f.write_char('\n')?;
        }
    }
    for state in scene.states().filter(|&state| scene.outline.is_terminal(state)) {
        writeln!(f, "{indent}{} --> [*]", Id::of(scene, state))?;
    }
    write_contents(scene, scene.root(), indent, f)
}

fn write_contents(
    scene: &Scene<'_>,
    node: usize,
    indent: Indent,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    if scene.has_mark(node) {
        write_plain(Id { scene, node, is_mark: true }, scene.mark_title(node), indent, f)?;
    }
    let is_parallel = scene.regions(node).nth(1).is_some();
    for region in scene.regions(node) {
        if let Some(field) = region.field().filter(|_| is_parallel) {
            declare(Id::of(&region, region.root()), [field.name, ""], indent, f)?;
            f.write_str(" {\n")?;
            write_machine(&region, indent.deeper(), f)?;
            writeln!(f, "{indent}}}")?;
        } else {
            write_machine(&region, indent, f)?;
        }
    }
    for member in scene.members(node) {
        let id = Id::of(scene, member);
        let title = [scene.name(member), ""];
        if scene.is_box(member) {
            declare(id, title, indent, f)?;
            f.write_str(" {\n")?;
            write_contents(scene, member, indent.deeper(), f)?;
            writeln!(f, "{indent}}}")?;
        } else if !id.is_name() || scene.has_lines(member, true) {
            write_plain(id, title, indent, f)?;
        } else if node != scene.root() || !is_on_an_arrow(scene, member) {
            writeln!(f, "{indent}{id}")?;
        }
    }
    Ok(())
}

fn is_on_an_arrow(scene: &Scene<'_>, state: usize) -> bool {
    state == scene.outline.initial
        || scene.outline.is_terminal(state)
        || scene.targets(state).next().is_some()
        || (0..=scene.root()).any(|from| scene.targets(from).any(|to| to == state))
}

/// A state or a mark, and the lines under its title.
fn write_plain(id: Id<'_>, title: Line, indent: Indent, f: &mut Formatter<'_>) -> fmt::Result {
    if id.is_name() {
        write!(f, "{indent}{id}: {id}")?;
    } else {
        declare(id, title, indent, f)?;
    }
    f.write_char('\n')?;
    id.scene.lines(id.node, true, &mut |line| {
        write!(f, "{indent}{id}: ")?;
        let mut text = Text::default();
        line.iter().try_for_each(|part| text.write(part, WIDTH, f))?;
        f.write_char('\n')
    })
}

fn declare(id: Id<'_>, title: Line, indent: Indent, f: &mut Formatter<'_>) -> fmt::Result {
    write!(f, "{indent}state ")?;
    if !id.is_name() {
        let mut text = Text { is_quoted: true, ..Text::default() };
        f.write_char('"')?;
        title.iter().try_for_each(|part| text.write(part, usize::MAX, f))?;
        f.write_str("\" as ")?;
    }
    id.fmt(f)
}

/// Mermaid heeds `class` only outside every box.
fn write_classes(scene: &Scene<'_>, has_marks: &mut bool, f: &mut Formatter<'_>) -> fmt::Result {
    for node in 0..=scene.root() {
        if scene.is_box(node) && scene.has_mark(node) {
            *has_marks = true;
            writeln!(f, "    class {} mark", Id { scene, node, is_mark: true })?;
        }
        for region in scene.regions(node) {
            write_classes(&region, has_marks, f)?;
        }
    }
    Ok(())
}

/// What the source calls a node, or the mark in its box.
#[derive(Clone, Copy)]
struct Id<'a> {
    scene: &'a Scene<'a>,
    node: usize,
    is_mark: bool,
}

impl<'a> Id<'a> {
    fn of(scene: &'a Scene<'a>, node: usize) -> Self {
        Self { scene, node, is_mark: false }
    }

    fn is_name(self) -> bool {
        let Self { scene, node, is_mark } = self;
        let name = scene.name(node);
        let ascii =
            name.find(|character: char| !character.is_ascii()).map_or(name, |at| &name[..at]);
        !is_mark
            && node != scene.root()
            && name.starts_with(char::is_alphanumeric)
            && name.chars().all(|character| character.is_alphanumeric() || character == '_')
            && !KEYWORDS.split(' ').any(|keyword| keyword.eq_ignore_ascii_case(ascii))
            && !PROPERTIES.split(' ').any(|property| property == name)
            // These are what Mermaid calls each `[*]`.
            && !(name.ends_with("_start") || name.ends_with("_end"))
            && !starts_with_a_direction(name)
            // `class` takes only ASCII.
            && (ascii == name || scene.highlighted != Some(node))
            && scene.owns_name(node)
    }
}

impl Display for Id<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { scene, node, is_mark } = *self;
        let name = scene.name(node);
        match is_mark {
            _ if self.is_name() => f.write_str(name),
            true => scene.write_alias(if node == scene.root() { "any" } else { "in" }, node, f),
            false if starts_with_a_direction(name) => scene.write_alias("", node, f),
            false => scene.write_alias(name, node, f),
        }
    }
}

/// Mermaid takes `direction LR` for a statement wherever it stands, even across two lines.
fn starts_with_a_direction(text: &str) -> bool {
    let Some(start) = text.trim_start().get(..2) else { return false };
    ["TB", "BT", "LR", "RL"].iter().any(|direction| direction.eq_ignore_ascii_case(start))
}

/// Writes one label, which passes through Mermaid's grammar, Markdown and HTML.
#[derive(Default)]
struct Text {
    is_quoted: bool,
    /// Whether an earlier `*`, and an earlier `_`, may have opened an emphasis.
    is_open: [bool; 2],
}

impl Text {
    fn write(&mut self, text: &str, width: usize, f: &mut Formatter<'_>) -> fmt::Result {
        let (row, rest) = first_row(text, width.min(text.len()));
        // What stands before the row is not known, so it is taken for the worst.
        let mut before = '>';
        for (at, character) in row.char_indices() {
            let after = &row[at + character.len_utf8()..];
            if self.needs_escape(before, character, after) {
                write!(f, "#{};", u32::from(character))?;
                // Markdown sees Mermaid's stand-in for the code, which ends so.
                before = 'ß';
            } else {
                f.write_char(character)?;
                before = character;
            }
        }
        let Some(rest) = rest else { return Ok(()) };
        f.write_str("<br>")?;
        self.write(rest, width, f)
    }

    fn needs_escape(&mut self, before: char, character: char, after: &str) -> bool {
        let next = after.chars().next().unwrap_or('<');
        match character {
            // Before 11.13, a colon ends a label.
            ':' | ';' | '`' => true,
            '"' => self.is_quoted,
            '[' => self.is_quoted && next == '[',
            '<' => next.is_alphanumeric() || matches!(next, '/' | '!' | '?' | '_'),
            '&' => next.is_ascii_alphanumeric() || next == '#',
            '\\' => !next.is_ascii_alphanumeric() || next == 'n',
            '$' | '%' => next == character,
            '*' => {
                let may_close =
                    before != ' ' && (before.is_alphanumeric() || !next.is_alphanumeric());
                core::mem::replace(&mut self.is_open[0], true) && may_close
            }
            '_' => {
                let closes = self.is_open[1] && before != ' ' && !next.is_alphanumeric();
                self.is_open[1] |= !before.is_ascii_alphanumeric();
                closes
            }
            ' ' => matches!(before, 'n' | 'N') && starts_with_a_direction(after),
            // Mermaid's own stand-ins for a code start so.
            'ﬂ' | '¶' => true,
            _ => character.is_control() || character.is_whitespace(),
        }
    }
}
