//! How the runtime compares text. These mirror its `chars` module.

use crate::shared::lists::Gather;

pub fn is_space(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

pub fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}' | '\u{2029}' | '\u{feff}')
}

/// What is left of a template's literal once the differences that reading forgives are gone.
pub fn literal_key(text: &str, strict: bool) -> String {
    let visible = text.chars().filter(|&character| !is_space(character));
    match (strict, text.is_ascii()) {
        (true, _) => visible.gather(),
        (false, true) => visible.map(|character| character.to_ascii_lowercase()).gather(),
        (false, false) => {
            let upper = visible.flat_map(char::to_lowercase).flat_map(char::to_uppercase);
            upper.flat_map(char::to_lowercase).gather()
        }
    }
}

/// The same for a name, in which `_` and `-` do not count either.
pub fn name_key(text: &str, strict: bool) -> String {
    let mut key = literal_key(text, strict);
    key.retain(|character| strict || !matches!(character, '_' | '-'));
    key
}

pub fn is_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”' | '„' | '\'' | '‘' | '’' | '‚')
}

/// How many characters of a literal are not whitespace.
pub fn weight(literal: &str) -> usize {
    literal.chars().filter(|&character| !is_space(character)).count()
}
