//! What both languages draw: a machine's nodes, lines and arrows, and the machines inside it.

use core::fmt::{self, Display, Formatter, Write};
use core::ops::Range;

use super::tables::{Child, Outline, starting_at};
use crate::rows::numbers;

/// A machine at one place in a diagram.
#[derive(Clone, Copy)]
pub(super) struct Scene<'a> {
    pub outline: &'static Outline,
    pub highlighted: Option<usize>,
    /// The machine around this one, and which of its children this is.
    parent: Option<(&'a Scene<'a>, usize)>,
    type_name: &'static str,
}

/// A line inside a node or on an arrow, in parts.
pub(super) type Line = [&'static str; 2];

impl Scene<'_> {
    pub fn new(outline: &'static Outline, highlighted: Option<usize>) -> Self {
        Self { outline, highlighted, parent: None, type_name: "" }
    }

    /// The node of the enum, which holds all others and comes after them.
    pub fn root(&self) -> usize {
        self.outline.names.len() + self.outline.groups.len()
    }

    pub fn states(&self) -> Range<usize> {
        0..self.outline.names.len()
    }

    pub fn is_state(&self, node: usize) -> bool {
        node < self.outline.names.len()
    }

    /// Whether the node is drawn with others inside.
    pub fn is_box(&self, node: usize) -> bool {
        !self.is_state(node) || self.regions(node).next().is_some()
    }

    pub fn name(&self, node: usize) -> &'static str {
        let Outline { names, groups, title, .. } = self.outline;
        match names.get(node) {
            Some(name) => name,
            None => groups.get(node - names.len()).map_or(title, |group| group.0),
        }
    }

    /// The group that holds a state or a group, or else the enum.
    pub fn holder(&self, node: usize) -> usize {
        let Outline { names, groups, .. } = self.outline;
        let group = match node.checked_sub(names.len()) {
            Some(group) => groups[group].1,
            None => self.outline.group_of(node),
        };
        names.len() + group.unwrap_or(groups.len())
    }

    pub fn members(&self, node: usize) -> impl Iterator<Item = usize> {
        (0..self.root()).filter(move |&member| self.holder(member) == node)
    }

    pub fn holds(&self, outer: usize, mut node: usize) -> bool {
        while node != self.root() {
            node = self.holder(node);
            if node == outer {
                return true;
            }
        }
        false
    }

    /// The machines that are drawn inside a state.
    pub fn regions(&self, state: usize) -> impl Iterator<Item = Scene<'_>> {
        self.children(state).filter_map(|index| self.child(index))
    }

    fn children(&self, state: usize) -> Range<usize> {
        let before = |state| self.outline.children.partition_point(|child| child.state < state);
        before(state)..before(state + 1)
    }

    /// `None` for a machine that is not known here, or that is already drawn around this place.
    fn child(&self, index: usize) -> Option<Scene<'_>> {
        let (outline, type_name) = (self.outline.children[index].find)()?;
        let mut outer = self;
        while let Some((parent, _)) = outer.parent {
            if outer.type_name == type_name {
                return None;
            }
            outer = parent;
        }
        Some(Scene { outline, highlighted: None, parent: Some((self, index)), type_name })
    }

    /// The field that holds this machine.
    pub fn field(&self) -> Option<&'static Child> {
        self.parent.map(|(parent, index)| &parent.outline.children[index])
    }

    fn captions(&self, from: usize) -> &'static [[u8; 9]] {
        &self.outline.captions.as_slice()[starting_at(self.outline.captions, from)]
    }

    /// Where a node's arrows lead. Rules with the same two ends share one.
    pub fn targets(&self, from: usize) -> impl Iterator<Item = usize> {
        let captions = self.captions(from);
        let inside = self.root();
        (0..captions.len()).filter_map(move |index| {
            let to = numbers(&captions[index])[1];
            let is_new = captions[..index].iter().all(|earlier| numbers(earlier)[1] != to);
            (is_new && to != inside).then_some(to)
        })
    }

    /// Visits the lines on an arrow.
    pub fn label(
        &self,
        (from, to): (usize, usize),
        visit: &mut dyn FnMut(&'static str) -> fmt::Result,
    ) -> fmt::Result {
        for caption in self.captions(from) {
            let [_, target, start] = numbers(caption);
            if target == to {
                let text = &self.outline.text[start..];
                visit(text.split_once('\0').map_or(text, |(line, _)| line))?;
            }
        }
        Ok(())
    }

    /// Visits the lines inside a node, which may include its loops.
    pub fn lines(
        &self,
        node: usize,
        with_loops: bool,
        visit: &mut dyn FnMut(Line) -> fmt::Result,
    ) -> fmt::Result {
        self.label((node, self.root()), &mut |text| visit([text, ""]))?;
        if with_loops && self.is_state(node) {
            self.label((node, node), &mut |text| visit([text, " / re-enter"]))?;
        }
        for index in self.children(node) {
            if self.child(index).is_none() {
                visit(["nested ", self.outline.children[index].ty])?;
            }
        }
        Ok(())
    }

    pub fn has_lines(&self, node: usize, with_loops: bool) -> bool {
        self.lines(node, with_loops, &mut |_| Err(fmt::Error)).is_err()
    }

    /// Whether a box needs a mark, to hold its lines and start its arrows to its own members.
    pub fn has_mark(&self, node: usize) -> bool {
        self.has_lines(node, true) || self.targets(node).any(|to| self.holds(node, to))
    }

    pub fn mark_title(&self, node: usize) -> Line {
        if node == self.root() { ["any state", ""] } else { ["in ", self.name(node)] }
    }

    /// Whether a node can be called by its name. The outermost machine has the first choice.
    pub fn owns_name(&self, node: usize) -> bool {
        let name = self.name(node);
        let mut root = self;
        while let Some((parent, _)) = root.parent {
            root = parent;
        }
        // Only an alias has two underscores in a row.
        !name.contains("__")
            && match self.parent {
                Some(_) => root.count(name) == 1,
                None => (0..node).all(|earlier| self.name(earlier) != name),
            }
    }

    fn count(&self, name: &str) -> usize {
        let mut count = (0..self.root()).filter(|&node| self.name(node) == name).count();
        for index in 0..self.outline.children.len() {
            count += self.child(index).map_or(0, |child| child.count(name));
        }
        count
    }

    /// Writes an identifier of ASCII that resembles `name`, and that no other node has.
    pub fn write_alias(&self, name: &str, node: usize, f: &mut Formatter<'_>) -> fmt::Result {
        if !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
            f.write_char('s')?;
        }
        for character in name.chars() {
            f.write_char(if character.is_ascii_alphanumeric() { character } else { '_' })?;
        }
        write!(f, "__{node}")?;
        let mut scene = self;
        while let Some((parent, index)) = scene.parent {
            write!(f, "_{index}")?;
            scene = parent;
        }
        Ok(())
    }
}

/// The spaces before a line that is in this many boxes.
#[derive(Clone, Copy)]
pub(super) struct Indent(pub usize);

impl Indent {
    pub fn deeper(self) -> Self {
        Self(self.0 + 1)
    }
}

impl Display for Indent {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:1$}", "", self.0 * 4)
    }
}
