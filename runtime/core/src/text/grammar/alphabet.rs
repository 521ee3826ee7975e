//! What an enum has to know of the characters outside ASCII.
//!
//! Unicode's tables take some 25 KB. They are reached only through `Alphabet::UNICODE`, so a program
//! whose names and templates are all ASCII does not link them.

use enumaton_format::chars::{Folded, fold};

#[derive(Debug, Clone, Copy)]
pub struct Alphabet {
    is_ascii: bool,
    fold: fn(char) -> Folded,
    is_alphanumeric: fn(char) -> bool,
}

impl Alphabet {
    /// Agrees with `UNICODE` on whether any text spells an ASCII name.
    pub const ASCII: Self =
        Self { is_ascii: true, fold: fold_to_ascii, is_alphanumeric: |_| false };
    pub const UNICODE: Self =
        Self { is_ascii: false, fold, is_alphanumeric: char::is_alphanumeric };

    #[inline(always)]
    pub(crate) fn is_ascii(&self) -> bool {
        self.is_ascii
    }

    #[inline]
    pub(crate) fn fold(&self, character: char) -> Folded {
        if character.is_ascii() {
            Folded::one(character.to_ascii_lowercase())
        } else {
            (self.fold)(character)
        }
    }

    /// One of the two is from the enum's own text.
    #[inline]
    pub(crate) fn same_letter(&self, left: char, right: char) -> bool {
        if left.is_ascii() && right.is_ascii() {
            return left.eq_ignore_ascii_case(&right);
        }
        self.fold(left).eq(self.fold(right))
    }

    /// For a character of the enum's own text.
    #[inline]
    pub(crate) fn is_alphanumeric(&self, character: char) -> bool {
        if character.is_ascii() {
            character.is_ascii_alphanumeric()
        } else {
            (self.is_alphanumeric)(character)
        }
    }
}

/// Functions have no reliable addresses to compare.
impl PartialEq for Alphabet {
    fn eq(&self, other: &Self) -> bool {
        self.is_ascii == other.is_ascii
    }
}

impl Eq for Alphabet {}

/// What a character outside ASCII folds to, if that is all ASCII.
pub(super) fn ascii_spelling(character: char) -> Option<&'static [u8]> {
    Some(match character {
        'ß' | 'ẞ' => b"ss",
        'ı' => b"i",
        'ſ' => b"s",
        '\u{212a}' => b"k",
        'ﬀ' => b"ff",
        'ﬁ' => b"fi",
        'ﬂ' => b"fl",
        'ﬃ' => b"ffi",
        'ﬄ' => b"ffl",
        'ﬅ' | 'ﬆ' => b"st",
        _ => return None,
    })
}

fn fold_to_ascii(character: char) -> Folded {
    match ascii_spelling(character) {
        Some(letters) => letters.iter().map(|&letter| char::from(letter)).collect(),
        None => Folded::one(character),
    }
}

#[cfg(test)]
mod tests {
    use enumaton_format::chars::is_space;

    use super::*;

    #[test]
    fn the_short_list_has_every_character_that_folds_to_ascii() {
        for character in '\0'..=char::MAX {
            let is_ascii = |mut folded: Folded| folded.all(|letter| letter.is_ascii());
            let short = Alphabet::ASCII.fold(character);
            let full = fold(character);
            if is_ascii(short.clone()) || is_ascii(full.clone()) {
                assert!(short.eq(full), "{character:?}");
            }
        }
    }

    #[test]
    fn whitespace_is_unicode_s() {
        for character in ('\0'..=char::MAX).filter(|&character| character != '\u{feff}') {
            assert_eq!(is_space(character), character.is_whitespace(), "{character:?}");
        }
    }
}
