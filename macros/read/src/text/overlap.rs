//! Where one variant's text could be taken for another's, so that printing has to check how it reads.

use enumaton_format::chars::{is_joiner, is_space};
use enumaton_model::text::spelling::name_key;

use super::model::{Field, Style, TextEnum};

/// Marks the variants whose text can start as another's does.
pub fn mark_ambiguous(text: &mut TextEnum) {
    if text.is_only_names() || text.is_struct {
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
    starts.extend(text.templates().map(|(index, lead)| (name_key(lead, strict), index, true)));
    let mut ambiguous = vec![false; text.variants.len()];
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
                ambiguous[*index] = true;
                ambiguous[*owner] = true;
            }
        }
    }
    for (variant, is_ambiguous) in text.variants.iter_mut().zip(ambiguous) {
        // The name `up -` can be spelt `up`, which is also how its exact spelling starts.
        let rivals_itself =
            variant.names().any(|name| name.text.trim_end_matches(is_joiner).ends_with(is_space));
        variant.is_ambiguous =
            is_ambiguous || rivals_itself || matches!(variant.style, Style::Other(_));
    }
}
