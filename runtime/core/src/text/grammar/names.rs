//! Finding a variant by its name, however that is spelt.

use enumaton_format::chars::{is_joiner, is_space, skip_space, split_run, word_at};

use super::alphabet::Alphabet;
use super::index::Index;

#[derive(Debug, PartialEq, Eq)]
pub struct Names {
    /// One for each variant.
    pub printed: &'static [&'static str],
    pub aliases: &'static [(&'static str, usize)],
    pub strict: bool,
    /// Enough for the enum's keys and templates too.
    pub alphabet: &'static Alphabet,
    pub index: Index,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Entry {
    pub name: &'static str,
    pub variant: usize,
    pub is_alias: bool,
}

/// A name at the start of some text.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Found {
    pub entry: Entry,
    pub len: usize,
    is_exact: bool,
    /// Another variant, whose name fits just as well.
    pub ambiguous_with: Option<usize>,
}

impl Names {
    pub(crate) fn entries(&self) -> impl Iterator<Item = Entry> + Clone {
        let printed = self.printed.iter().enumerate();
        let printed = printed.map(|(variant, &name)| Entry { name, variant, is_alias: false });
        let aliases = self.aliases.iter();
        printed.chain(aliases.map(|&(name, variant)| Entry { name, variant, is_alias: true }))
    }

    /// The longest name that `text` starts with as whole words, and among those an exact one.
    /// `admit` sees each entry with the length of text that it would take.
    pub(crate) fn longest(
        &self,
        text: &str,
        spaced: bool,
        admit: &dyn Fn(Entry, usize) -> bool,
    ) -> Option<Found> {
        let mut best: Option<Found> = None;
        for entry in self.entries() {
            let fits = |len: &usize| word_at(text, *len).is_empty() && admit(entry, *len);
            let exact = text.starts_with(entry.name).then_some(entry.name.len()).filter(fits);
            let loose = || self.alphabet.loose_prefix(entry.name, text, spaced).filter(fits);
            let Some(len) = exact.or_else(|| if self.strict { None } else { loose() }) else {
                continue;
            };
            let is_exact = exact.is_some();
            match &mut best {
                Some(best) if (best.len, best.is_exact) > (len, is_exact) => {}
                Some(best) if (best.len, best.is_exact) == (len, is_exact) => {
                    if best.entry.variant != entry.variant {
                        best.ambiguous_with.get_or_insert(entry.variant);
                    }
                }
                _ => best = Some(Found { entry, len, is_exact, ambiguous_with: None }),
            }
        }
        best
    }

    /// The text without the whitespace after it, and where it starts after the whitespace before.
    #[inline]
    pub(crate) fn trim<'t>(&self, text: &'t str) -> (&'t str, usize) {
        let is_visible = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
        let is_trim = is_visible(text.as_bytes().first()) && is_visible(text.as_bytes().last());
        if self.strict || is_trim { (text, 0) } else { trim(text) }
    }
}

fn trim(text: &str) -> (&str, usize) {
    let text = text.trim_end_matches(is_space);
    (text, skip_space(text, 0))
}

impl Alphabet {
    /// How much of `text` spells `name`, apart from case, `_` and `-`. Whitespace is passed over where
    /// the name has some, and everywhere if `spaced`.
    pub(crate) fn loose_prefix(&self, name: &str, text: &str, spaced: bool) -> Option<usize> {
        let mut input = text.chars();
        let mut pending = None;
        let mut may_skip_space = spaced;
        for character in name.chars().filter(|&character| !is_joiner(character)) {
            if is_space(character) {
                may_skip_space = true;
                continue;
            }
            for wanted in self.fold(character) {
                let mut next = pending.as_mut().and_then(Iterator::next);
                if next.is_none() {
                    let typed =
                        input.find(|&c| !(is_joiner(c) || (may_skip_space && is_space(c))))?;
                    next = pending.insert(self.fold(typed)).next();
                }
                if next != Some(wanted) {
                    return None;
                }
            }
            may_skip_space = spaced;
        }
        let is_full_character = pending?.next().is_none();
        let (_, rest) = split_run(input.as_str(), 0, is_joiner);
        let is_spent = spaced && split_run(rest, 0, |c| is_joiner(c) || is_space(c)).1.is_empty();
        is_full_character.then(|| text.len() - if is_spent { 0 } else { rest.len() })
    }
}
