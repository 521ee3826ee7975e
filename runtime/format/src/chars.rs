//! The classes of character that the format knows.

/// A byte-order mark counts as whitespace, since joining files puts one in the middle of text.
#[inline]
pub fn is_space(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

/// What may be put in or left out of a name.
#[inline]
pub fn is_joiner(character: char) -> bool {
    matches!(character, '_' | '-')
}

/// What cannot stand as itself on one line of text.
#[inline]
pub fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}' | '\u{2029}' | '\u{feff}')
}

#[inline]
pub fn is_double_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”' | '„')
}

#[inline]
pub fn is_single_quote(character: char) -> bool {
    matches!(character, '\'' | '‘' | '’' | '‚')
}

#[inline]
pub fn is_quote(character: char) -> bool {
    is_double_quote(character) || is_single_quote(character)
}

/// The character without its case. The way through upper case brings `ς` to `σ` and `ß` to `ss`.
#[inline]
pub fn fold(character: char) -> impl Iterator<Item = char> {
    let mut folded = [character.to_ascii_lowercase(); 3];
    let mut len = 1;
    if !character.is_ascii() {
        let upper = character.to_lowercase().flat_map(char::to_uppercase);
        len = 0;
        for (place, lower) in folded.iter_mut().zip(upper.flat_map(char::to_lowercase)) {
            *place = lower;
            len += 1;
        }
    }
    folded.into_iter().take(len)
}

#[inline]
pub fn same_letter(left: char, right: char) -> bool {
    if left.is_ascii() && right.is_ascii() {
        return left.eq_ignore_ascii_case(&right);
    }
    fold(left).eq(fold(right))
}

/// The offset of the first character from `at` on that is not whitespace.
#[inline]
pub fn skip_space(text: &str, at: usize) -> usize {
    text.len() - text[at..].trim_start_matches(is_space).len()
}

/// The word that starts at `at`.
#[inline]
pub fn word_at(text: &str, at: usize) -> &str {
    let rest = &text[at..];
    &rest[..rest.find(is_space).unwrap_or(rest.len())]
}

/// How many characters of a literal are not whitespace.
#[inline]
pub fn weight(literal: &str) -> usize {
    literal.chars().filter(|&character| !is_space(character)).count()
}

/// Whether the character may stand in the key of a `key=value`.
#[inline]
pub fn is_in_key(character: char) -> bool {
    match character.is_ascii() {
        true => character.is_ascii_alphanumeric() || is_joiner(character),
        false => !is_space(character) && !is_quote(character),
    }
}
