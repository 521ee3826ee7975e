//! A list with a `separator`, from one value.

use enumaton_format::chars::is_space;

use super::fields::{Describe, Fields, Unescaped};
use crate::text::error::{Cause, ParseError};
use crate::text::grammar::quote::{Quoting, Token, unescape};

impl Fields<'_> {
    pub fn separated<List: FromIterator<Item>, Item, T, E>(
        &self,
        separator: &str,
        field: usize,
        parse: impl Fn(&str) -> Result<T, E>,
        describe: Describe<E>,
        finish: impl Fn(T) -> Item,
    ) -> Result<List, ParseError> {
        let list = self.slots[field].as_ref().ok_or_else(|| self.missing(field))?;
        let unescaped =
            list.has_escapes().then(|| Unescaped::new(&self.words, field, list)).transpose()?;
        let text = unescaped.as_ref().map_or(list.text, Unescaped::as_str).trim_matches(is_space);
        let mut rest = (!text.is_empty()).then_some(text);
        core::iter::from_fn(|| {
            let text = rest.take()?;
            Some(match split_first(text, separator) {
                Ok((item, after)) => {
                    rest = after;
                    // Unescaping has moved the items, so errors point at the list.
                    let item = Token { offset: list.offset, ..item };
                    self.convert(field, &item, &parse, describe).map(&finish)
                }
                Err(reason) => {
                    let error = self.words.error(Cause::InvalidValue, field, list.offset, text);
                    Err(error.because(Some(&reason)))
                }
            })
        })
        .collect()
    }
}

/// The first item, and what follows its separator if it has one.
fn split_first<'t>(
    text: &'t str,
    separator: &str,
) -> Result<(Token<'t>, Option<&'t str>), &'static str> {
    let split = |text: &'t str| match text.split_once(separator) {
        Some((before, after)) => (before.trim_end_matches(is_space), Some(after)),
        None => (text, None),
    };
    let text = text.trim_start_matches(is_space);
    let Some((item, end)) = Token::quoted(text, 0).map_err(|_| "an item's quote is not closed")?
    else {
        let (text, rest) = split(text);
        // Not `Bare`, which would be taken for the rest of the line.
        return Ok((Token { text, offset: 0, quoting: Quoting::Single }, rest));
    };
    if item.has_escapes() && unescape(item.text, &mut |_| {}).is_err() {
        return Err("an item has an invalid escape");
    }
    match split(&text[end..]) {
        ("", rest) => Ok((item, rest)),
        _ => Err("expected the separator after a quoted item"),
    }
}
