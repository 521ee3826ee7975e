//! What a word that is no key was meant to be.

use syn::Token;
use syn::parse::ParseStream;

use super::Place;
use crate::shared::names::nearest;

/// What other crates, and first guesses, call a key.
const SYNONYMS: [(&str, &str); 20] = [
    ("context", "ctx cx data env shared"),
    ("event", "input message"),
    ("error", "err"),
    ("output", "out result returns reply"),
    ("on_transition", "after_transition transition observer"),
    ("on_event", "before_event before_dispatch trace"),
    ("rejected", "reject refused on_reject on_rejected"),
    ("generics", "generic bound bounds params"),
    ("to", "transitions transition targets next_states allowed"),
    ("initial", "start init default first"),
    ("terminal", "final end accepting finished last"),
    ("enter", "entry on_enter on_entry entry_action"),
    ("exit", "leave on_exit on_leave exit_action"),
    ("after", "timeout timer delay"),
    ("every", "interval period periodic repeat"),
    ("then", "always auto immediately next goto"),
    ("name", "rename serialize to_string"),
    ("rename_all", "serialize_all case style"),
    ("skip", "ignore"),
    ("method", "name rename"),
];

impl Place {
    /// The index of the key that `word` is another word for.
    pub(super) fn synonym(&self, word: &str) -> Option<usize> {
        let meant = SYNONYMS.iter().filter(|(_, words)| words.split(' ').any(|own| own == word));
        meant.filter_map(|(key, _)| self.names().iter().position(|name| name == key)).next()
    }

    /// The key that `word` is, or is another word for.
    pub fn meant_by(&self, word: &str) -> Option<&'static str> {
        let names = self.names();
        let index = names.iter().position(|name| *name == word).or_else(|| self.synonym(word))?;
        Some(names[index])
    }

    /// What to write if `word` is no key but starts a rule, is a group's next member, or is only
    /// for enums.
    pub(super) fn stray(&self, word: &str, rest: ParseStream<'_>) -> Option<&'static str> {
        if self.is_in_a_struct() {
            return instead_in_a_struct(word);
        }
        if !(word.starts_with(char::is_uppercase) || word == "_") || self.attribute == "text" {
            return None;
        }
        let has_fields = rest.peek2(Token![=>]) || rest.peek2(Token![if]);
        let is_rule = has_fields || rest.peek(Token![=>]) || rest.peek(Token![if]);
        match (self.attribute, is_rule) {
            ("group", true) => Some("a group's rules go in a list; write `on(Event => State)`"),
            ("group", false) => Some("a group's members are joined by `|`; write `Name = A | B`"),
            (_, true) => {
                Some("rules have an attribute of their own; write `#[on(Event => State)]`")
            }
            ("machine", false) if rest.is_empty() && nearest(word, &self.names()).is_none() => {
                Some(
                    "a type needs a key; write `context = Type`, or `event`, `error` or `output` in its place",
                )
            }
            (_, false) => None,
        }
    }
}

fn instead_in_a_struct(key: &str) -> Option<&'static str> {
    Some(match key {
        "rename_all" => {
            "`rename_all` renames variants, and a struct has none; remove it, or spell the keys in a template on the struct, as in `#[text(\"max-size={max_size}\")]`"
        }
        "name" => {
            "a struct prints no name, and its keys are its fields' names; write other words in a template on the struct, as in `#[text(\"point {x} {y}\")]`"
        }
        "prefix" | "suffix" => {
            "a struct has no name to add to; write the text in a template on the struct, as in `#[text(\"#{0}\")]`"
        }
        "help" => "`help` lists variants, and a struct has none; remove it",
        "alias" => {
            "a struct has no name to give an `alias`; remove it, or make the struct a variant of an enum"
        }
        "other" => {
            "`other` is for a variant; for a struct that is only its field's text, write `#[text(\"{0}\")]` on the struct"
        }
        _ => return None,
    })
}
