//! Copies standard input without its colours and other escape sequences.
//!
//! ```text
//! ls --color=always | cargo run -p enumaton-examples --example strip_escapes
//! ```

mod common;

use std::io::{self, BufRead, Write};

use enumaton::StateMachine;

const BEL: u8 = 0x07;
const ESC: u8 = 0x1b;

#[derive(Debug, StateMachine)]
#[machine(event = u8, output = Cut, scan)]
#[on(ESC => Escape, _ => (Text, Cut::EndsBefore))]
enum Input {
    #[on(ESC => (Escape, Cut::Starts), _ => stay)]
    Text,

    #[on(
        b'[' => Command,
        b']' | b'P' | b'X' | b'^' | b'_' => Payload,
        b' '..=b'/' => Intermediate,
        b'0'..=b'~' => (Text, Cut::EndsWith),
    )]
    Escape,

    #[on(b' '..=b'/' => stay, b'0'..=b'~' => (Text, Cut::EndsWith))]
    Intermediate,

    /// A colour or a move of the cursor.
    #[on(b' '..=b'?' => stay, b'@'..=b'~' => (Text, Cut::EndsWith))]
    Command,

    /// A window's title or a link. One that is never closed costs only the rest of its line.
    #[on(BEL => (Text, Cut::EndsWith), ESC => Escape, b'\n' => (Text, Cut::EndsBefore), _ => stay)]
    Payload,
}

/// Where a part that is left out stands to the byte that gave this.
enum Cut {
    Starts,
    EndsWith,
    /// The sequence is broken off, and this byte is text.
    EndsBefore,
}

fn main() -> io::Result<()> {
    if common::printed_diagram::<Input>() {
        return Ok(());
    }
    match copy(&mut io::stdin().lock(), &mut io::stdout().lock()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}

/// A sequence may be split between two blocks: the machine remembers where it is.
fn copy(from: &mut impl BufRead, to: &mut impl Write) -> io::Result<()> {
    let (mut input, mut text) = (Input::Text, Vec::new());
    while let block @ [_, ..] = from.fill_buf()? {
        let (length, mut start) = (block.len(), 0);
        let scanned = input.scan(block, |index, cut| match cut {
            Cut::Starts => text.extend_from_slice(&block[start..index]),
            Cut::EndsWith => start = index + 1,
            Cut::EndsBefore => start = index,
        });
        scanned.map_err(|(_, rejected)| io::Error::other(rejected))?;
        if input.is_text() {
            text.extend_from_slice(&block[start..]);
        }
        to.write_all(&text)?;
        to.flush()?;
        text.clear();
        from.consume(length);
    }
    Ok(())
}
