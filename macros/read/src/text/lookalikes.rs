//! Refuses the variants that no quoting could tell apart.
//!
//! Printing's last resort is to quote every value. So the law holds if no line with all its values
//! quoted is taken by a name or a template that reading tries first. If unsure, this says that one is.

use std::fmt::Write;

use enumaton_format::chars::{is_quote, is_space, weight};
use enumaton_format::layout::{Layout, MOST_TEMPLATE_FIELDS, Slot};
use enumaton_model::text::spelling::{literal_key, name_key};

use super::model::{Count, Field, Style, TextEnum, Variant, template_order};
use crate::shared::errors::Errors;

/// Stands for a quoted value, since no name or template can hold it.
const QUOTED: char = '\0';
/// Each field that may have no value multiplies a variant's lines.
const MOST_LINES: usize = 1_000;
/// More values than a template has fields.
const LONG_LIST: usize = MOST_TEMPLATE_FIELDS + 1;

pub fn refuse(text: &TextEnum, errors: &mut Errors) {
    let order = template_order(text);
    for (index, victim) in text.variants.iter().enumerate() {
        if !victim.is_ambiguous || text.is_only_a_name(victim) {
            continue;
        }
        let strict = text.options.strict;
        let earlier = order.iter().take_while(|&&thief| thief != index);
        let mut templates = earlier.map(|&thief| &text.variants[thief]);
        let by_name = |opening: &Opening| {
            text.variants.iter().find(|thief| name_takes(thief, victim, opening, strict))
        };
        let thief = templates
            .find(|thief| template_takes(thief, victim, strict))
            .or_else(|| openings(victim, strict).iter().find_map(by_name));
        let Some(thief) = thief else { continue };
        let span = match (&victim.style, &thief.style) {
            (Style::Template { source, .. }, _) | (_, Style::Template { source, .. }) => {
                source.span
            }
            _ => thief.name.span,
        };
        let victim = &victim.ident;
        let thief = &thief.ident;
        let rivals = if victim == thief {
            format!("the template and a name of `{victim}`")
        } else {
            format!("`{victim}` and `{thief}`")
        };
        errors.at(
            span,
            format!(
                "some text would fit both {rivals}; add a word or a sign that tells them apart"
            ),
        );
    }
}

/// The text that every line of the variant starts with.
fn lead(variant: &Variant) -> &str {
    match &variant.style {
        Style::Template { lead, .. } => lead,
        Style::Other(_) => "",
        Style::Tuple | Style::Keyed => &variant.name.text,
    }
}

/// What the runtime prints for so many quoted values in each field.
fn line(variant: &Variant, counts: &[usize]) -> String {
    let layout = match variant.style {
        Style::Tuple => Layout::Tuple,
        Style::Keyed => Layout::Keyed,
        Style::Template { .. } | Style::Other(_) => Layout::Template,
    };
    let prefixes: Vec<_> = variant.fields.iter().map(|field| variant.prefix_of(field)).collect();
    let slots = variant.fields.iter().enumerate().map(|(index, field)| Slot {
        prefix: prefixes[index].as_deref().unwrap_or(" "),
        tail: &field.tail,
        has_default: field.options.default.is_some(),
        values: counts[index],
    });
    let mut line = String::new();
    // Writing to a `String` cannot fail.
    let _ =
        layout.write(lead(variant), slots, &mut line, &mut |_, _, line| line.write_char(QUOTED));
    line
}

/// Every line that the variant can print, unless there are too many to try.
fn lines(variant: &Variant) -> Option<Vec<String>> {
    let choices = |field: &Field| match field.count {
        Count::One => &[1][..],
        Count::Optional => &[0, 1],
        Count::Many => &[0, 1, LONG_LIST],
    };
    let total = variant.fields.iter().try_fold(1, |total, field| {
        Some(total * choices(field).len()).filter(|&total| total <= MOST_LINES)
    })?;
    let lines = (0..total).map(|mut number| {
        let counts = variant.fields.iter().map(choices).map(|choices| {
            let count = choices[number % choices.len()];
            number /= choices.len();
            count
        });
        line(variant, &counts.collect::<Vec<_>>())
    });
    Some(lines.collect())
}

/// Unquoted text at the start of a line that would go before the variant if it were a name.
struct Opening {
    key: String,
    is_full_line: bool,
}

fn openings(variant: &Variant, strict: bool) -> Vec<Opening> {
    let fields = &variant.fields;
    let mut openings = Vec::new();
    for first_value in 0..=fields.len() {
        let counts = fields.iter().enumerate();
        let counts =
            counts.map(|(at, field)| usize::from(at >= first_value || field.count == Count::One));
        let line = line(variant, &counts.collect::<Vec<_>>());
        for end in line.match_indices(is_space).map(|(end, _)| end).chain(Some(line.len())) {
            let start = &line[..end];
            let is_full_line = end == line.len();
            let goes_first = weight(start) > weight(lead(variant))
                || (is_full_line && !variant.starts_with_name());
            if goes_first && !start.contains(QUOTED) {
                openings.push(Opening { key: name_key(start, strict), is_full_line });
            }
        }
    }
    openings
}

fn name_takes(thief: &Variant, victim: &Variant, opening: &Opening, strict: bool) -> bool {
    let is_own = std::ptr::eq(thief, victim);
    if matches!(thief.style, Style::Other(_)) || (is_own && victim.starts_with_name()) {
        return false;
    }
    // A variant's own bare name reads as no values, which is right unless there are defaults.
    let is_wrong_alone =
        !is_own || victim.fields.iter().any(|field| field.options.default.is_some());
    thief.names().enumerate().any(|(position, name)| {
        let takes_words = position > 0 || thief.starts_with_name();
        let is_admitted = if opening.is_full_line {
            is_wrong_alone && (takes_words || thief.fields.iter().all(Field::may_be_left_out))
        } else {
            takes_words && !thief.fields.is_empty()
        };
        is_admitted && name_key(&name.text, strict) == opening.key
    })
}

fn template_takes(thief: &Variant, victim: &Variant, strict: bool) -> bool {
    let ours = literal_key(lead(thief), strict);
    let theirs = literal_key(lead(victim), strict);
    // A template with a shorter lead is tried after a name.
    ours.starts_with(&theirs)
        && lines(victim).is_none_or(|lines| lines.iter().any(|line| fits(thief, line, strict)))
}

/// Whether the template could match the line, with its values ending anywhere.
fn fits(template: &Variant, line: &str, strict: bool) -> bool {
    let line = letters(line, strict);
    let mut is_uncertain = false;
    let mut ends: Vec<_> =
        follow(&letters(lead(template), strict), &line, 0, &mut is_uncertain).into_iter().collect();
    for field in &template.fields {
        let Some(&start) = ends.first() else { break };
        // A quote of the line's own could pair with one inside a value.
        is_uncertain |= line[start..].iter().any(|letter| letter.character == '"')
            || ends.iter().any(|&at| line.get(at).is_some_and(|letter| is_quote(letter.character)));
        let tail = letters(&field.tail, strict);
        let first = start + usize::from(!field.may_be_left_out());
        ends = (first..=line.len())
            .filter_map(|at| follow(&tail, &line, at, &mut is_uncertain))
            .collect();
    }
    is_uncertain || ends.contains(&line.len())
}

/// The position after a literal that stands at `at`.
fn follow(
    literal: &[Letter],
    line: &[Letter],
    at: usize,
    is_uncertain: &mut bool,
) -> Option<usize> {
    for (offset, wanted) in literal.iter().enumerate() {
        let found = line.get(at + offset)?;
        *is_uncertain |= wanted.character == '"' && found.character == QUOTED;
        if found.character != wanted.character || (found.follows_space && wanted.continues_word) {
            return None;
        }
    }
    Some(at + literal.len())
}

struct Letter {
    character: char,
    follows_space: bool,
    continues_word: bool,
}

/// The text without its case and its whitespace.
fn letters(text: &str, strict: bool) -> Vec<Letter> {
    let mut letters = Vec::new();
    let mut previous = QUOTED;
    for typed in text.chars() {
        for character in literal_key(typed.encode_utf8(&mut [0; 4]), strict).chars() {
            let continues_word = previous.is_alphanumeric() && typed.is_alphanumeric();
            letters.push(Letter { character, follows_space: is_space(previous), continues_word });
        }
        previous = typed;
    }
    letters
}
