//! The fast way to find the values in simple input: a known start, then plain ASCII values with
//! single spaces or a template's exact text between them. Anything else is left to `select`,
//! `words` and `template`, which give the same result for simple input too.

use enumaton_format::layout::{is_in_plain_value, may_start_inside_a_value, without_space};

use super::select::Selection;
use crate::text::grammar::index::Lookup;
use crate::text::grammar::quote::Token;
use crate::text::grammar::{Count, Form, Grammar, Style};

impl Grammar {
    /// The variant whose name is the first word, if no other could take the text.
    #[inline(always)]
    pub(super) fn select_by_first_word(&self, text: &str, start: usize) -> Option<Selection> {
        if self.is_struct() {
            let has_words = self.form(0).starts_with_name() && after(text, start, " ").is_none();
            return has_words.then_some(Selection { variant: 0, words: Some(start) });
        }
        let end = run_end(text, start, |byte| byte != b' ');
        let word = &text.as_bytes()[start..end];
        let Lookup::Hit(variant) = self.names.index.look_up(word, self.names.strict) else {
            return None;
        };
        let form = self.form(variant);
        let takes_the_rest = end == text.len() || !form.fields.is_empty();
        (form.starts_with_name() && !form.is_ambiguous && takes_the_rest)
            .then_some(Selection { variant, words: Some(end) })
    }

    /// The variant whose template the text follows to the letter, if no other could take it.
    #[inline(always)]
    pub(super) fn select_exact_template<'t>(
        &self,
        text: &'t str,
        start: usize,
        slots: &mut [Option<Token<'t>>],
    ) -> Option<Selection> {
        for &variant in self.templates {
            let form = self.form(variant);
            if let Style::Template { lead, .. } = form.style
                && !form.is_ambiguous
                && let Some(at) = after(text, start, lead)
            {
                split_template(form, text, at, slots)?;
                return Some(Selection { variant, words: None });
            }
        }
        None
    }
}

/// Fills the slots from the words after a name. After a failure they hold nothing of use.
#[inline(always)]
pub(super) fn split_words<'t>(
    form: &Form,
    is_struct: bool,
    text: &'t str,
    mut at: usize,
    slots: &mut [Option<Token<'t>>],
) -> Option<()> {
    let mut has_key = false;
    for (index, (field, slot)) in form.fields.iter().zip(slots).enumerate() {
        if at == text.len() {
            break;
        }
        let (prefix, space) = if is_struct && index == 0 {
            (without_space(field.prefix), "")
        } else {
            (field.prefix, " ")
        };
        let keyed = (form.style == Style::Keyed).then(|| after(text, at, prefix)).flatten();
        has_key |= keyed.is_some();
        let start = if has_key { keyed? } else { after(text, at, space)? };
        at = run_end(text, start, is_in_word);
        if at == start || field.count == Count::Many {
            return None;
        }
        if at < text.len() && !has_key && index + 1 == form.fields.len() && !text.ends_with(' ') {
            at = run_end(text, at, |byte| byte == b' ' || is_in_word(byte));
        }
        *slot = Some(Token::bare(text.get(start..at)?, start));
    }
    (at == text.len()).then_some(())
}

#[inline(always)]
fn split_template<'t>(
    form: &Form,
    text: &'t str,
    mut at: usize,
    slots: &mut [Option<Token<'t>>],
) -> Option<()> {
    for (field, slot) in form.fields.iter().zip(slots) {
        let end = run_end(text, at, is_in_number_or_name);
        if end == at || field.may_be_left_out() || may_start_inside_a_value(field.tail) {
            return None;
        }
        *slot = Some(Token::bare(text.get(at..end)?, at));
        at = after(text, end, field.tail)?;
    }
    (at == text.len()).then_some(())
}

const IN_WORD: u8 = 1;
const IN_NUMBER_OR_NAME: u8 = 2;

static CLASSES: [u8; 256] = {
    let mut classes = [0; 256];
    let mut byte = b'!';
    while byte <= b'~' {
        classes[byte as usize] = match byte {
            b'"' | b'\'' | b'=' => 0,
            _ if is_in_plain_value(byte) => IN_WORD | IN_NUMBER_OR_NAME,
            _ => IN_WORD,
        };
        byte += 1;
    }
    classes
};

#[inline(always)]
fn is_in_word(byte: u8) -> bool {
    CLASSES[usize::from(byte)] & IN_WORD != 0
}

#[inline(always)]
fn is_in_number_or_name(byte: u8) -> bool {
    CLASSES[usize::from(byte)] & IN_NUMBER_OR_NAME != 0
}

#[inline(always)]
fn run_end(text: &str, mut at: usize, belongs: impl Fn(u8) -> bool) -> usize {
    while text.as_bytes().get(at).is_some_and(|&byte| belongs(byte)) {
        at += 1;
    }
    at
}

/// The offset after the literal, if it stands at `at`. It is too short to be worth a `memcmp`.
#[inline(always)]
fn after(text: &str, at: usize, literal: &str) -> Option<usize> {
    let found = text.as_bytes().get(at..at + literal.len())?;
    found
        .iter()
        .zip(literal.bytes())
        .all(|(&left, right)| left == right)
        .then_some(at + literal.len())
}

#[cfg(all(test, feature = "std"))]
mod tests;
