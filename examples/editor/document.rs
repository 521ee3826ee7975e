//! Lines of text, with their history.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::Path;

#[derive(Default)]
pub struct Document {
    lines: Vec<String>,
    undoable: Vec<Edit>,
    redoable: Vec<Edit>,
}

enum Edit {
    Insert(usize, String),
    Remove(usize),
}

impl Document {
    pub fn add(&mut self, line: String) {
        self.record(Edit::Insert(self.lines.len(), line));
    }

    /// `None` is the last line.
    pub fn has_line(&self, number: Option<NonZeroUsize>) -> bool {
        number.map_or(1, NonZeroUsize::get) <= self.lines.len()
    }

    pub fn delete(&mut self, number: Option<NonZeroUsize>) {
        self.record(Edit::Remove(number.map_or(self.lines.len(), NonZeroUsize::get) - 1));
    }

    pub fn can_undo(&self) -> bool {
        !self.undoable.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redoable.is_empty()
    }

    pub fn undo(&mut self) {
        let inverse = self.undoable.pop().map(|edit| self.apply(edit));
        self.redoable.extend(inverse);
    }

    pub fn redo(&mut self) {
        let inverse = self.redoable.pop().map(|edit| self.apply(edit));
        self.undoable.extend(inverse);
    }

    pub fn save(&self, path: Option<&Path>) -> io::Result<()> {
        let text: String = self.lines.iter().flat_map(|line| [line, "\n"]).collect();
        match path {
            Some(path) => std::fs::write(path, text),
            None => io::stdout().write_all(text.as_bytes()),
        }
    }

    fn record(&mut self, edit: Edit) {
        let inverse = self.apply(edit);
        self.undoable.push(inverse);
        self.redoable.clear();
    }

    /// Returns the edit that takes this one back.
    fn apply(&mut self, edit: Edit) -> Edit {
        match edit {
            Edit::Insert(index, line) => {
                self.lines.insert(index, line);
                Edit::Remove(index)
            }
            Edit::Remove(index) => Edit::Insert(index, self.lines.remove(index)),
        }
    }
}
