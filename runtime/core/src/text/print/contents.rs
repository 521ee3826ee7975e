//! What a value's text holds, learnt by printing it to nowhere.

use core::fmt::{self, Display, Write};

use enumaton_format::chars::{is_quote, is_space, is_unprintable};

use crate::text::grammar::Field;
use crate::text::grammar::alphabet::Alphabet;

#[derive(Clone, Copy, Default)]
pub(super) struct Contents {
    /// The first character of the template's text after the field, or a space if that is all whitespace.
    stop: Option<(char, &'static Alphabet)>,
    len: usize,
    first: Option<char>,
    last: Option<char>,
    has_space: bool,
    has_equals: bool,
    has_unprintable: bool,
    has_stop: bool,
}

impl Contents {
    /// `tail` is the template's text after the field.
    pub fn new(tail: &str, alphabet: &'static Alphabet) -> Self {
        let visible = tail.chars().find(|&character| !is_space(character));
        let stop = visible.or((!tail.is_empty()).then_some(' '));
        Self { stop: stop.map(|stop| (stop, alphabet)), ..Self::default() }
    }

    /// For a value outside a template.
    #[inline]
    pub fn of(value: &dyn Display) -> Result<Self, fmt::Error> {
        let mut contents = Self::default();
        write!(contents, "{value}")?;
        Ok(contents)
    }

    /// Takes in characters from anywhere inside the value.
    #[inline(always)]
    pub fn note(&mut self, text: &str) {
        let is_one_word = text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'=');
        if is_one_word && self.stop.is_none() {
            return;
        }
        for character in text.chars() {
            self.has_space |= is_space(character);
            self.has_equals |= character == '=';
            self.has_unprintable |= is_unprintable(character);
            self.has_stop |= self.stop.is_some_and(|(stop, alphabet)| {
                character == '"'
                    || alphabet.same_letter(character, stop)
                    || (stop == ' ' && is_space(character))
            });
        }
    }

    /// Whether the value needs quotes as one of the words after a name.
    #[inline]
    pub fn breaks_a_word(&self, field: &Field) -> bool {
        self.has_space || self.has_equals || self.breaks_anywhere(field)
    }

    /// Whether the value needs quotes whatever stands around it.
    #[inline]
    pub fn breaks_anywhere(&self, field: &Field) -> bool {
        if field.is_debug {
            return self.has_unprintable;
        }
        self.has_unprintable
            || self.first.is_none_or(|first| is_quote(first) || is_space(first))
            || self.last.is_some_and(is_space)
            || (field.takes_dash() && self.len == 1 && self.first == Some('-'))
    }

    /// Whether the template's next literal might be found inside the value.
    pub fn may_end_early(&self) -> bool {
        self.has_stop
    }
}

impl Write for Contents {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.len += text.len();
        self.first = self.first.or_else(|| text.chars().next());
        self.last = text.chars().next_back().or(self.last);
        self.note(text);
        Ok(())
    }
}
