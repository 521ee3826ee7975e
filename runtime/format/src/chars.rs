//! The classes of character that the format knows.

/// A byte-order mark counts as whitespace, since joining files puts one in the middle of text.
#[inline]
pub fn is_space(character: char) -> bool {
    match character {
        ' ' | '\t'..='\r' => true,
        _ => !character.is_ascii() && is_wide_space(character),
    }
}

/// Spelt out, which takes less room than the table behind `char::is_whitespace`.
#[inline(never)]
fn is_wide_space(character: char) -> bool {
    matches!(character, '\u{85}' | '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}')
        || matches!(character, '\u{2028}' | '\u{2029}' | '\u{202f}' | '\u{205f}')
        || matches!(character, '\u{3000}' | '\u{feff}')
}

/// What may be put in or left out of a name.
#[inline]
pub fn is_joiner(character: char) -> bool {
    matches!(character, '_' | '-')
}

/// What cannot stand as itself on one line of text.
#[inline]
pub fn is_unprintable(character: char) -> bool {
    matches!(character, ..' ' | '\u{7f}'..='\u{9f}' | '\u{2028}' | '\u{2029}' | '\u{feff}')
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
pub fn fold(character: char) -> Folded {
    if character.is_ascii() {
        return Folded::one(character.to_ascii_lowercase());
    }
    character.to_lowercase().flat_map(char::to_uppercase).flat_map(char::to_lowercase).collect()
}

/// The characters that one folds to, which are three at most.
#[derive(Debug, Clone)]
pub struct Folded([Option<char>; 3]);

impl Folded {
    #[inline]
    pub fn one(character: char) -> Self {
        Self([Some(character), None, None])
    }
}

impl FromIterator<char> for Folded {
    #[inline]
    fn from_iter<Letters: IntoIterator<Item = char>>(letters: Letters) -> Self {
        let mut letters = letters.into_iter();
        Self([letters.next(), letters.next(), letters.next()])
    }
}

impl Iterator for Folded {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        let [first, second, third] = self.0;
        self.0 = [second, third, None];
        first
    }
}

/// The characters from `at` on that belong, and the text after them. Firmware shares one copy of
/// the loop.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
pub fn split_run(text: &str, at: usize, belongs: fn(char) -> bool) -> (&str, &str) {
    let rest = &text[at..];
    rest.split_at(rest.find(|character| !belongs(character)).unwrap_or(rest.len()))
}

/// The offset of the first character from `at` on that is not whitespace.
#[inline]
pub fn skip_space(text: &str, at: usize) -> usize {
    text.len() - split_run(text, at, is_space).1.len()
}

/// The word that starts at `at`.
#[inline]
pub fn word_at(text: &str, at: usize) -> &str {
    split_run(text, at, |character| !is_space(character)).0
}

/// How many characters of a literal are not whitespace.
#[inline]
pub fn weight(literal: &str) -> usize {
    literal.chars().filter(|&character| !is_space(character)).count()
}

/// Whether the character may stand in the key of a `key=value`.
#[inline]
pub fn is_in_key(character: char) -> bool {
    if character.is_ascii() {
        character.is_ascii_alphanumeric() || is_joiner(character)
    } else {
        !is_space(character) && !is_quote(character)
    }
}
