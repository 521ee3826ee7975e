//! Where one variant's text could be taken for another's.
//!
//! Printing settles such a contest by quoting values, since no literal can match inside quotes.
//! That is enough as long as longer literals are tried first and no two variants have the same.

use super::model::{Field, Name, Style, TextEnum, Variant};
use super::spelling::{is_space, literal_key, name_key};
use crate::shared::errors::Errors;
use crate::shared::lists::{Gather, ascending};

/// A template, or `other` as the template `"{0}"`.
struct Pattern<'a> {
    index: usize,
    variant: &'a Variant,
    source: Option<&'a Name>,
    lead: &'a str,
}

impl Pattern<'_> {
    fn literals(&self) -> impl Iterator<Item = &str> {
        std::iter::once(self.lead)
            .chain(self.variant.fields.iter().map(|field| field.tail.as_str()))
    }

    fn skeleton(&self, strict: bool) -> Vec<String> {
        self.literals().map(|literal| literal_key(literal, strict)).gather()
    }

    fn may_shrink(&self) -> bool {
        self.variant.fields.iter().any(Field::may_be_left_out)
    }

    fn has_quote(&self) -> bool {
        self.literals().any(|literal| literal.contains('"'))
    }
}

fn patterns(text: &TextEnum) -> Vec<Pattern<'_>> {
    let pattern = |(index, variant): (usize, _)| {
        let variant: &Variant = variant;
        match &variant.style {
            Style::Template { source, lead } => {
                Some(Pattern { index, variant, source: Some(source), lead })
            }
            Style::Other(_) => Some(Pattern { index, variant, source: None, lead: "" }),
            Style::Tuple | Style::Keyed => None,
        }
    };
    text.variants.iter().enumerate().filter_map(pattern).gather()
}

/// The variants with a template, the most specific first.
pub fn template_order(text: &TextEnum) -> Vec<usize> {
    let weight = |literal: &str| literal.chars().filter(|&character| !is_space(character)).count();
    let mut templates = patterns(text);
    templates.retain(|pattern| pattern.source.is_some());
    let order = ascending(templates.len(), &|index| {
        let pattern = &templates[index];
        let all = pattern.literals().map(weight).sum();
        [weight(pattern.lead), all, pattern.variant.fields.len()].map(|size| -size.cast_signed())
    });
    order.into_iter().map(|index| templates[index].index).gather()
}

/// Marks the variants whose text can start as another's does.
pub fn mark_contested(text: &mut TextEnum) {
    if text.is_only_names() {
        return;
    }
    let strict = text.options.strict;
    // Each way that a variant's text can start, and whether more than one word of it is fixed.
    let mut starts: Vec<(String, usize, bool)> = Vec::new();
    for (index, variant) in text.variants.iter().enumerate() {
        starts.extend(
            variant
                .names()
                .map(|name| (name_key(&name.text, strict), index, name.text.contains(is_space))),
        );
    }
    starts.extend(
        patterns(text)
            .iter()
            .filter(|pattern| pattern.source.is_some())
            .map(|pattern| (name_key(pattern.lead, strict), pattern.index, true)),
    );
    let mut contested = vec![false; text.variants.len()];
    for (long, owner, _) in starts.iter().filter(|(.., is_long)| *is_long) {
        let is_template = !text.variants[*owner].starts_with_name();
        for (start, index, _) in &starts {
            // A template's own name matters only where it reads without fields.
            let own = &text.variants[*index];
            let is_harmless = index == owner
                && is_template
                && own.aliases.is_empty()
                && !own.fields.iter().all(Field::may_be_left_out);
            if !std::ptr::eq(long, start)
                && !is_harmless
                && (long.starts_with(start) || start.starts_with(long))
            {
                contested[*index] = true;
                contested[*owner] = true;
            }
        }
    }
    for (variant, is_contested) in text.variants.iter_mut().zip(contested) {
        variant.is_contested = is_contested || matches!(variant.style, Style::Other(_));
    }
}

/// Refuses the variants that no quoting could tell apart.
pub fn refuse_lookalikes(text: &TextEnum, errors: &mut Errors) {
    let strict = text.options.strict;
    let patterns = patterns(text);
    for pattern in &patterns {
        let Some(source) = pattern.source else { continue };
        // Each pair is reported once, on the later template.
        let mut rivals =
            patterns.iter().filter(|rival| rival.index < pattern.index || rival.source.is_none());
        let template =
            rivals.find(|rival| templates_clash(pattern, rival, strict)).map(|rival| rival.variant);
        let named = || {
            let mut others =
                text.variants.iter().filter(|other| !std::ptr::eq(*other, pattern.variant));
            others.find(|other| {
                readable_names(other).any(|name| clashes_with_name(pattern, other, name, strict))
            })
        };
        if let Some(rival) = template.or_else(named) {
            let (own, rival) = (&pattern.variant.ident, &rival.ident);
            errors.at(source.span, format!("some text would fit both `{own}` and `{rival}`; add a word or a sign that tells them apart"));
        }
    }
}

fn readable_names(variant: &Variant) -> impl Iterator<Item = &Name> {
    let is_read = variant.starts_with_name() || variant.fields.iter().all(Field::may_be_left_out);
    variant.names().skip(usize::from(!is_read))
}

fn templates_clash(left: &Pattern<'_>, right: &Pattern<'_>, strict: bool) -> bool {
    let (ours, theirs) = (left.skeleton(strict), right.skeleton(strict));
    // A literal quote can match the quote around the other's value.
    let steals_quote =
        |thief: &Pattern<'_>, thief_lead: &str, victim: &Pattern<'_>, victim_lead: &str| {
            thief.has_quote()
                && !victim.variant.fields.is_empty()
                && !victim.has_quote()
                && thief_lead
                    .strip_prefix(victim_lead)
                    .is_some_and(|rest| rest.is_empty() || rest.starts_with('"'))
        };
    ours == theirs
        || (ours.concat() == theirs.concat() && (left.may_shrink() || right.may_shrink()))
        || steals_quote(left, &ours[0], right, &theirs[0])
        || steals_quote(right, &theirs[0], left, &ours[0])
}

fn clashes_with_name(pattern: &Pattern<'_>, variant: &Variant, name: &Name, strict: bool) -> bool {
    let name = name_key(&name.text, strict);
    let letters: String = pattern.literals().map(|literal| name_key(literal, strict)).gather();
    if letters == name && (pattern.variant.fields.is_empty() || pattern.may_shrink()) {
        return true;
    }
    let lead = pattern.lead;
    let word_ends = lead.match_indices(is_space).map(|(at, _)| at).chain([lead.len()]);
    let starts_with_name =
        !lead.is_empty() && word_ends.into_iter().any(|end| name_key(&lead[..end], strict) == name);
    // Even with every value quoted, these characters stand in the named variant's text.
    let mut unquoted = String::from("\"-");
    if let Style::Keyed = variant.style {
        unquoted.extend(variant.fields.iter().map(|field| name_key(&field.key, strict) + "="));
    }
    starts_with_name
        && variant.starts_with_name()
        && !variant.fields.is_empty()
        && !pattern.variant.fields.is_empty()
        && letters[name.len()..].chars().all(|letter| unquoted.contains(letter))
}
