//! What is left of a name or a literal once the differences that reading forgives are gone.

use enumaton_format::chars::{fold, is_joiner, is_space};

pub fn literal_key(text: &str, strict: bool) -> String {
    let visible = text.chars().filter(|&character| !is_space(character));
    if strict { visible.collect() } else { visible.flat_map(fold).collect() }
}

/// In a name, `_` and `-` do not count either.
pub fn name_key(text: &str, strict: bool) -> String {
    let mut key = literal_key(text, strict);
    key.retain(|character| strict || !is_joiner(character));
    key
}
