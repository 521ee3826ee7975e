//! A line editor that takes typed commands, from a script or standard input.
//!
//! ```text
//! cargo run -p enumaton-examples --example editor -- examples/editor/script.txt
//! ```

#[path = "../common/mod.rs"]
mod common;
mod document;
mod lines;

use std::fmt::{self, Display, Formatter};
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use document::Document;
use enumaton::{Rejected, StateMachine, Text};

#[derive(Debug, PartialEq, Text)]
#[text(rename_all = "lowercase", help)]
enum Command {
    /// Adds a line at the end.
    Add(String),
    /// Deletes that line, or the last.
    #[text(alias = "del")]
    Delete(Option<NonZeroUsize>),
    /// Takes the last change back.
    Undo,
    /// Makes it again.
    Redo,
    /// Writes the lines to that file, or to standard output.
    Save(Option<PathBuf>),
    /// Lists the commands.
    #[text(alias = "?")]
    Help,
    /// Ends, but warns once of unsaved changes.
    #[text(alias = "q")]
    Quit,
}

#[derive(Debug, StateMachine)]
#[machine(event = Command, context = Document, error = Failure)]
#[on(
    Add(line) => { ctx.add(line); Modified }
    Delete(number) if ctx.has_line(number) => { ctx.delete(number); Modified }
    Undo if ctx.can_undo() => { ctx.undo(); Modified }
    Redo if ctx.can_redo() => { ctx.redo(); Modified }
    Delete(_) | Undo | Redo => reject,
    Save(path) => { ctx.save(path.as_deref())?; Saved }
    Help => { println!("{}", Command::help()); stay }
)]
enum Editor {
    #[on(Quit => Closed)]
    Saved,

    #[on(Quit => Warned)]
    Modified,

    #[state(enter = eprintln!("there are unsaved changes; `quit` again to discard them"))]
    #[on(Quit => Closed)]
    Warned,

    #[state(terminal)]
    Closed,
}

enum Failure {
    Refused(Command),
    Save(io::Error),
}

impl From<Rejected<EditorKind, Command>> for Failure {
    fn from(rejected: Rejected<EditorKind, Command>) -> Self {
        Self::Refused(rejected.event)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Save(error)
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(Command::Delete(Some(number))) => write!(f, "there is no line {number}"),
            Self::Refused(command) => write!(f, "nothing to {}", command.variant_name()),
            Self::Save(error) => write!(f, "cannot save: {error}"),
        }
    }
}

fn main() -> ExitCode {
    if common::printed_diagram::<Editor>() {
        return ExitCode::SUCCESS;
    }
    let outcome = match std::env::args_os().nth(1) {
        Some(path) => File::open(path).and_then(|script| edit(BufReader::new(script))),
        None => edit(io::stdin().lock()),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("cannot read the commands: {error}");
        ExitCode::FAILURE
    })
}

fn edit(input: impl BufRead) -> io::Result<ExitCode> {
    let (mut editor, mut document) = (Editor::Saved, Document::default());
    let mut status = ExitCode::SUCCESS;
    for (line, number) in lines::read(input)?.zip(1..) {
        if let Err(message) = obey(&line?, &mut editor, &mut document) {
            eprintln!("line {number}: {message}");
            status = ExitCode::FAILURE;
        }
        if editor.is_terminal() {
            return Ok(status);
        }
    }
    if !editor.is_saved() {
        eprintln!("the commands ended with unsaved changes");
        status = ExitCode::FAILURE;
    }
    Ok(status)
}

fn obey(line: &[u8], editor: &mut Editor, document: &mut Document) -> Result<(), String> {
    let line = str::from_utf8(line).map_err(|_| "this is not UTF-8; save the script as UTF-8")?;
    match line.parse::<Command>() {
        Ok(command) => editor.handle(command, document).map_err(|failure| failure.to_string()),
        Err(error) if error.kind() == enumaton::ParseErrorKind::Empty => Ok(()),
        Err(error) => Err(error.to_string()),
    }
}
