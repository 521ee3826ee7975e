//! Mermaid's `stateDiagram-v2`. Nodes are numbered, so that no name can be taken for a keyword.

use core::fmt::{self, Formatter, Write};

use super::diagram::{Arrow, Diagram, indent};
use super::view::Graph;

impl<Kind: Copy + Ord> Graph<Kind> {
    /// The graph as a Mermaid state diagram.
    pub fn mermaid(self) -> Diagram<Kind> {
        Diagram::new(self, write)
    }
}

fn write<Kind: Copy + Ord>(diagram: &Diagram<Kind>, f: &mut Formatter<'_>) -> fmt::Result {
    let tables = diagram.graph.tables;
    f.write_str("stateDiagram-v2\n")?;
    write_members(diagram, None, 1, f)?;
    writeln!(f, "    [*] --> s{}", tables.initial)?;
    for arrow @ Arrow { from, to, .. } in diagram.arrows() {
        // A `stay` goes inside the state, as in UML, since Mermaid lays a loop over other labels.
        match arrow.is_stay {
            true => write!(f, "    s{from}: ")?,
            false => write!(f, "    s{from} --> s{to}: ")?,
        }
        diagram.write_label(arrow, "<br>", escape, f)?;
        f.write_str("\n")?;
    }
    for state in (0..tables.kinds.len()).filter(|&state| tables.is_terminal(state)) {
        writeln!(f, "    s{state} --> [*]")?;
    }
    if let Some(state) = diagram.highlighted {
        f.write_str("    classDef current fill:#ffd966,color:#000,stroke-width:3px\n")?;
        writeln!(f, "    class s{state} current")?;
    }
    Ok(())
}

fn write_members<Kind: Copy + Ord>(
    diagram: &Diagram<Kind>,
    parent: Option<usize>,
    depth: usize,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let tables = diagram.graph.tables;
    let declare = |name, f: &mut Formatter<'_>| {
        indent(depth, f)?;
        f.write_str("state \"")?;
        escape(name, f)?;
        f.write_str("\" as ")
    };
    for state in diagram.states_in(parent) {
        declare(tables.names[state], f)?;
        writeln!(f, "s{state}")?;
    }
    for group in diagram.groups_in(parent) {
        declare(tables.groups[group].0, f)?;
        writeln!(f, "g{group} {{")?;
        write_members(diagram, Some(group), depth + 1, f)?;
        indent(depth, f)?;
        f.write_str("}\n")?;
    }
    Ok(())
}

/// Text passes through Mermaid's grammar, Markdown and HTML, so all but a few harmless characters
/// are written as entity codes.
fn escape(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    for (at, character) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + character.len_utf8()..]);
        let harmless = match character {
            // Mermaid takes `direction LR` for a statement wherever on a line it stands.
            ' ' => !ends_with_direction(before),
            '_' => {
                before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric)
            }
            // These start a Markdown list when they start the text or follow its first number.
            '-' | '+' | '.' | ')' => !before.bytes().all(|byte| byte.is_ascii_digit()),
            '(' | ',' | '!' | '?' | '=' | '/' | '\'' => true,
            _ => character.is_alphanumeric(),
        };
        match character {
            _ if harmless => f.write_char(character)?,
            '\n' => f.write_str("<br>")?,
            _ => write!(f, "#{};", u32::from(character))?,
        }
    }
    Ok(())
}

fn ends_with_direction(text: &str) -> bool {
    let ending = text.as_bytes().last_chunk::<9>();
    ending.is_some_and(|ending| ending.eq_ignore_ascii_case(b"direction"))
}
