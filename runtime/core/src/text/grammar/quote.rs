//! Quoted values: finding their end, and their escapes in both directions.

use core::fmt::{self, Write};

use enumaton_format::chars::{
    is_double_quote, is_quote, is_single_quote, is_space, is_unprintable,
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
        let (quoting, closing) = match opening {
            // Curly quotes are plain text between straight ones, as printing leaves them.
            Some('"') => {
                let straight = find_unescaped(rest, |character| character == '"');
                (Quoting::Double, straight.or_else(|| find_unescaped(rest, is_double_quote)))
            }
            Some(quote) if is_double_quote(quote) => {
                (Quoting::Double, find_unescaped(rest, is_double_quote))
            }
            Some(quote) if is_single_quote(quote) => {
                let straight = (quote == '\'').then(|| rest.find(quote)).flatten();
                (Quoting::Single, straight.or_else(|| rest.find(is_single_quote)))
            }
            _ => return Ok(None),
        };
        let (text, after) = rest.split_at(closing.ok_or(Unclosed)?);
        let end = input.len() - after.len() + after.chars().next().map_or(0, char::len_utf8);
        Ok(Some((Self { text, offset, quoting }, end)))
    }

    #[inline]
    pub(crate) fn is_dash(&self) -> bool {
        self.quoting == Quoting::Bare && self.text == "-"
    }

    #[inline]
    pub(crate) fn has_escapes(&self) -> bool {
        self.quoting == Quoting::Double && self.text.contains('\\')
    }
}

pub(crate) fn find_unescaped(text: &str, wanted: impl Fn(char) -> bool) -> Option<usize> {
    let mut is_escaped = false;
    text.find(|character| {
        let found = !is_escaped && wanted(character);
        is_escaped = !is_escaped && character == '\\';
        found
    })
}

/// Hands `push` the text piece by piece, or returns it from its first bad escape on.
pub(crate) fn unescape<'t>(mut text: &'t str, push: &mut dyn FnMut(&str)) -> Result<(), &'t str> {
    while let Some(backslash) = text.find('\\') {
        let (plain, escape) = text.split_at(backslash);
        let (character, rest) = read_escape(&escape[1..]).ok_or(escape)?;
        push(plain);
        push(character.encode_utf8(&mut [0; 4]));
        text = rest;
    }
    push(text);
    Ok(())
}

fn read_escape(text: &str) -> Option<(char, &str)> {
    let from_hex = |digits: &str| {
        let is_hex = digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        char::from_u32(u32::from_str_radix(digits, 16).ok().filter(|_| is_hex)?)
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
            let (digits, rest) = rest.strip_prefix('{')?.split_once('}')?;
            Some((from_hex(digits).filter(|_| digits.len() <= 6)?, rest))
        }
        _ if letter == '\\' || is_quote(letter) => Some((letter, rest)),
        _ => None,
    }
}

/// Writes text as it stands between double quotes.
pub(crate) struct Escaping<W>(pub W);

impl<W: Write> Write for Escaping<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        write_escaped(&mut self.0, text, needs_escape)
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
