//! Quoted values: finding their end, and their escapes in both directions.

use core::fmt::{self, Write};

use enumaton_format::chars::{
    is_double_quote, is_single_quote, is_space, is_unprintable, split_run,
};

/// A value as it stands in the input.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Token<'t> {
    /// Without its quotes, and with its escapes.
    pub(crate) text: &'t str,
    /// Where the value, or its opening quote, is in the input.
    pub(crate) offset: usize,
    pub(crate) quoting: Quoting,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Quoting {
    Bare,
    Single,
    Double,
}

impl Quoting {
    fn marked_by(character: char) -> Self {
        match character {
            _ if is_double_quote(character) => Self::Double,
            _ if is_single_quote(character) => Self::Single,
            _ => Self::Bare,
        }
    }
}

pub(crate) struct Unclosed;

impl<'t> Token<'t> {
    #[inline]
    pub(crate) fn bare(text: &'t str, offset: usize) -> Self {
        Self { text, offset, quoting: Quoting::Bare }
    }

    /// The quoted value that starts at `offset`, if one does, and the offset after it.
    pub(crate) fn quoted(input: &'t str, offset: usize) -> Result<Option<(Self, usize)>, Unclosed> {
        let mut characters = input[offset..].chars();
        let opening = characters.next();
        let rest = characters.as_str();
        let (quoting, straight) = match opening.map(Quoting::marked_by) {
            Some(Quoting::Double) => (Quoting::Double, '"'),
            Some(Quoting::Single) => (Quoting::Single, '\''),
            _ => return Ok(None),
        };
        // Curly quotes are plain text between straight ones, as printing leaves them.
        let mut closing = None;
        let mut is_escaped = false;
        for (at, character) in rest.char_indices() {
            if !is_escaped && Quoting::marked_by(character) == quoting {
                if character == straight || opening != Some(straight) {
                    closing = Some((at, character));
                    break;
                }
                closing = closing.or(Some((at, character)));
            }
            is_escaped = !is_escaped && character == '\\' && quoting == Quoting::Double;
        }
        let (len, quote) = closing.ok_or(Unclosed)?;
        let end = input.len() - rest.len() + len + quote.len_utf8();
        Ok(Some((Self { text: &rest[..len], offset, quoting }, end)))
    }

    #[inline]
    pub(crate) fn is_dash(&self) -> bool {
        self.quoting == Quoting::Bare && self.text == "-"
    }

    #[inline]
    pub(crate) fn has_escapes(&self) -> bool {
        self.quoting == Quoting::Double && self.text.bytes().any(|byte| byte == b'\\')
    }
}

/// The offset of the first `"` that is not escaped.
pub(crate) fn find_closing_quote(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    text.find(|character| {
        let found = !is_escaped && character == '"';
        is_escaped = !is_escaped && character == '\\';
        found
    })
}

/// Hands `push` the text piece by piece, or returns it from its first bad escape on.
pub(crate) fn unescape<'t>(mut text: &'t str, push: &mut dyn FnMut(&str)) -> Result<(), &'t str> {
    loop {
        let (plain, escape) = split_run(text, 0, |character| character != '\\');
        push(plain);
        let Some(code) = escape.get(1..) else { return Ok(()) };
        let (character, rest) = read_escape(code).ok_or(escape)?;
        push(character.encode_utf8(&mut [0; 4]));
        text = rest;
    }
}

fn read_escape(text: &str) -> Option<(char, &str)> {
    let from_hex = |digits: &str| {
        let add = |code: u32, digit| Some(code << 4 | char::from(digit).to_digit(16)?);
        char::from_u32(digits.bytes().try_fold(0, add)?)
    };
    let mut characters = text.chars();
    let letter = characters.next()?;
    let rest = characters.as_str();
    match letter {
        'n' => Some(('\n', rest)),
        'r' => Some(('\r', rest)),
        't' => Some(('\t', rest)),
        '0' => Some(('\0', rest)),
        'x' => {
            let (digits, rest) = rest.split_at_checked(2)?;
            Some((from_hex(digits).filter(char::is_ascii)?, rest))
        }
        'u' => {
            let (digits, rest) = split_run(rest.strip_prefix('{')?, 0, |digit| digit != '}');
            Some((from_hex(digits).filter(|_| (1..=6).contains(&digits.len()))?, rest.get(1..)?))
        }
        _ if letter == '\\' || Quoting::marked_by(letter) != Quoting::Bare => Some((letter, rest)),
        _ => None,
    }
}

#[inline]
pub(crate) fn needs_escape(character: char) -> bool {
    match character {
        '"' | '\\' => true,
        ' '..='~' => false,
        _ => is_hidden(character),
    }
}

#[inline]
fn is_hidden(character: char) -> bool {
    is_unprintable(character) || (character != ' ' && is_space(character))
}

/// Escapes what cannot be seen on one line, and whatever `also` picks.
pub(crate) fn write_escaped(
    out: &mut dyn Write,
    text: &str,
    also: fn(char) -> bool,
) -> fmt::Result {
    let mut written = 0;
    for (at, character) in text.char_indices() {
        if !is_hidden(character) && !also(character) {
            continue;
        }
        out.write_str(&text[written..at])?;
        written = at + character.len_utf8();
        match character {
            '\0' => out.write_str("\\0")?,
            _ => write!(out, "{}", character.escape_default())?,
        }
    }
    out.write_str(&text[written..])
}
