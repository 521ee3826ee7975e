//! A list with a `separator`, from one value.

use enumaton_format::chars::{is_space, word_at};

use super::fields::Fields;
use super::parser::{FieldParser, Unescaped};
use super::several_words::MAY_CONTINUE;
use crate::text::error::{Cause, ParseError};
use crate::text::grammar::quote::{Quoting, Token, unescape};

const NO_ITEM: &str = "an item is missing; add it, and quote the whole list";

impl<Parse: Fn(&str) -> Result<T, E> + Copy, T, E> FieldParser<'_, Parse, E> {
    pub fn separated<List: FromIterator<Item>, Item>(
        self,
        separator: &str,
        finish: impl Fn(T) -> Item,
    ) -> Result<List, ParseError> {
        let fields = self.fields;
        let field = self.field;
        let list = fields.slots[field].as_ref().ok_or_else(|| fields.missing(field))?;
        let mut buffer = Unescaped::new();
        let text = buffer.fill(&fields.words, field, list)?.trim_matches(is_space);
        let refuse = |reason: &str| {
            fields.words.error(Cause::InvalidValue, field, list.offset, text).because(Some(&reason))
        };
        let mut rest = (!text.is_empty()).then_some(text);
        let mut is_first = true;
        core::iter::from_fn(|| {
            Some(split_first(rest.take()?, separator).map_err(refuse).and_then(|(item, after)| {
                let is_last = after.is_none();
                if (is_first && fields.list_may_start_earlier(field, list, &item))
                    || (is_last && fields.list_may_continue(field, list, &item, separator))
                    || (is_last
                        && self.is_duration
                        && fields.duration_may_continue(field, list, item.text))
                {
                    return Err(refuse(if item.text.is_empty() { NO_ITEM } else { MAY_CONTINUE }));
                }
                (rest, is_first) = (after, false);
                // Unescaping has moved the items, so errors point at the list. And a `Bare` one
                // would be taken for the rest of the line.
                let quoting =
                    if item.quoting == Quoting::Bare { Quoting::Single } else { item.quoting };
                let item = Token { offset: list.offset, quoting, ..item };
                self.convert(&item).map(&finish)
            }))
        })
        .collect()
    }
}

impl Fields<'_> {
    /// Whether the list starts with a separator that the value before it may have been meant to get.
    fn list_may_start_earlier(&self, field: usize, list: &Token<'_>, first: &Token<'_>) -> bool {
        is_missing(first)
            && list.quoting == Quoting::Bare
            && field > 0
            && self.words.text[..list.offset].ends_with(is_space)
    }

    /// Whether a separator stands at the whitespace that ends the list.
    fn list_may_continue(
        &self,
        field: usize,
        list: &Token<'_>,
        last: &Token<'_>,
        separator: &str,
    ) -> bool {
        let rest = self.after(list);
        let mark = separator.trim_matches(is_space);
        let is_bare = list.quoting == Quoting::Bare;
        if is_missing(last) {
            // A struct may be one word of another's line, and cannot see what follows it there.
            let may_go_on = rest.starts_with(is_space) || self.words.grammar.is_struct();
            return (is_bare && may_go_on) || separator.ends_with(is_space);
        }
        let next = rest.trim_start_matches(is_space);
        let is_beside = if is_word(mark) {
            word_at(next, 0).eq_ignore_ascii_case(mark)
        } else {
            next.starts_with(mark) || (is_bare && list.text.ends_with(mark))
        };
        // Several items, with no separator as it is printed.
        let is_typed = || {
            is_bare
                && last.quoting == Quoting::Bare
                && last.text != list.text
                && !list.text.contains(separator)
        };
        is_beside && !mark.is_empty() && self.can_spare_a_word(field, is_typed())
    }
}

/// Printing puts an empty item in quotes, so this one is only the side of a separator.
fn is_missing(item: &Token<'_>) -> bool {
    item.quoting == Quoting::Bare && item.text.is_empty()
}

fn is_word(mark: &str) -> bool {
    mark.contains(char::is_alphanumeric)
}

/// The text on each side of the first separator, whose own spaces people leave out.
fn split_at_separator<'t>(text: &'t str, separator: &str) -> Option<(&'t str, &'t str)> {
    let mark = separator.trim_matches(is_space);
    // A printed item without quotes may hold anything but the separator's first character.
    if mark.is_empty()
        || mark.len() == separator.len()
        || text[text.find(separator.chars().next()?)?..].starts_with(separator)
    {
        return text.split_once(separator);
    }
    (0..text.len()).find_map(|at| {
        let (before, rest) = text.split_at_checked(at)?;
        let (found, after) = rest.split_at_checked(mark.len())?;
        let starts = !separator.starts_with(is_space) || before.ends_with(is_space);
        let ends = !separator.ends_with(is_space) || after.starts_with(is_space);
        // Neither ` and ` splits `sand`, nor ` - ` `well-known`.
        let is_apart =
            if is_word(mark) { starts && ends } else { starts || after.starts_with(is_space) };
        (is_apart && found.eq_ignore_ascii_case(mark)).then_some((before, after))
    })
}

/// The first item, and what follows its separator if it has one.
fn split_first<'t>(
    text: &'t str,
    separator: &str,
) -> Result<(Token<'t>, Option<&'t str>), &'static str> {
    let split = |text: &'t str| match split_at_separator(text, separator) {
        Some((before, after)) => (before.trim_end_matches(is_space), Some(after)),
        None => (text, None),
    };
    let text = text.trim_start_matches(is_space);
    let Some((item, end)) = Token::quoted(text, 0).map_err(|_| "an item's quote is not closed")?
    else {
        let (text, rest) = split(text);
        return Ok((Token::bare(text, 0), rest));
    };
    if item.has_escapes() && unescape(item.text, &mut |_| {}).is_err() {
        return Err("an item has an invalid escape");
    }
    match split(&text[end..]) {
        ("", rest) => Ok((item, rest)),
        _ => Err("expected the separator after a quoted item"),
    }
}
