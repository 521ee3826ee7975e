//! The names that `#[serde(..)]` attributes give, for `names = serde`. serde reports their mistakes.

use proc_macro2::{Span, TokenTree};
use syn::meta::ParseNestedMeta;
use syn::spanned::Spanned;
use syn::{Attribute, LitStr, Token};

use super::model::Name;
use crate::shared::input::named;

/// What serde writes, and what it reads.
type Directions = [Option<Name>; 2];

#[derive(Default)]
pub struct SerdeNames {
    rename: Directions,
    pub rename_all: Directions,
    pub rename_all_fields: Directions,
    aliases: Vec<Name>,
    /// The keys that keep serde from writing it, and from reading it.
    pub skips: [Option<Span>; 2],
}

impl SerdeNames {
    pub fn of(attrs: &[Attribute]) -> Self {
        let mut names = Self::default();
        for attr in named(attrs, "serde") {
            let _ = attr.parse_nested_meta(|key| {
                match &*key.path.get_ident().map(ToString::to_string).unwrap_or_default() {
                    "rename" => directions(&key, &mut names.rename)?,
                    "rename_all" => directions(&key, &mut names.rename_all)?,
                    "rename_all_fields" => directions(&key, &mut names.rename_all_fields)?,
                    "alias" => names.aliases.push(value(&key)?),
                    "skip" => names.skips.fill(Some(key.path.span())),
                    "skip_serializing" => names.skips[0] = Some(key.path.span()),
                    "skip_deserializing" => names.skips[1] = Some(key.path.span()),
                    _ => {
                        while !key.input.is_empty() && !key.input.peek(Token![,]) {
                            key.input.parse::<TokenTree>()?;
                        }
                    }
                }
                Ok(())
            });
        }
        names
    }

    /// The name that serde writes, and the others that it reads. The first of `styles` that is
    /// given counts.
    pub fn resolve(
        &self,
        own: &str,
        span: Span,
        styles: &[&Directions],
        restyle: fn(&str, &str) -> String,
    ) -> (Name, Vec<Name>) {
        let [written, read] = [0, 1].map(|direction| {
            self.rename[direction].clone().unwrap_or_else(|| {
                let style = styles.iter().find_map(|style| style[direction].as_ref());
                Name { text: restyle(own, style.map_or("", |style| &style.text)), span }
            })
        });
        let mut others: Vec<Name> = Vec::new();
        for name in std::iter::once(&read).chain(&self.aliases) {
            if name.text != written.text && others.iter().all(|known| known.text != name.text) {
                others.push(name.clone());
            }
        }
        (written, others)
    }
}

fn value(key: &ParseNestedMeta<'_>) -> syn::Result<Name> {
    Ok(Name::from(&key.value()?.parse::<LitStr>()?))
}

/// `= "name"`, or `(serialize = "name", deserialize = "name")`.
fn directions(key: &ParseNestedMeta<'_>, names: &mut Directions) -> syn::Result<()> {
    if key.input.peek(Token![=]) {
        names.fill(Some(value(key)?));
        return Ok(());
    }
    key.parse_nested_meta(|direction| {
        names[usize::from(direction.path.is_ident("deserialize"))] = Some(value(&direction)?);
        Ok(())
    })
}

/// serde starts a word at each capital of a variant, and changes the case of ASCII only.
pub fn restyle_variant(name: &str, style: &str) -> String {
    match style {
        "lowercase" => name.to_ascii_lowercase(),
        "UPPERCASE" => name.to_ascii_uppercase(),
        "camelCase" => with_first(name, char::to_ascii_lowercase),
        "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case" | "SCREAMING-KEBAB-CASE" => {
            let mut snake = String::new();
            for (at, letter) in name.char_indices() {
                if at > 0 && letter.is_uppercase() {
                    snake.push('_');
                }
                snake.push(letter.to_ascii_lowercase());
            }
            restyle_field(&snake, style)
        }
        _ => name.to_owned(),
    }
}

/// A field is taken to be in snake case.
pub fn restyle_field(name: &str, style: &str) -> String {
    let pascal = || {
        name.split('_').map(|word| with_first(word, char::to_ascii_uppercase)).collect::<String>()
    };
    match style {
        "UPPERCASE" | "SCREAMING_SNAKE_CASE" => name.to_ascii_uppercase(),
        "PascalCase" => pascal(),
        "camelCase" => with_first(&pascal(), char::to_ascii_lowercase),
        "kebab-case" => name.replace('_', "-"),
        "SCREAMING-KEBAB-CASE" => name.to_ascii_uppercase().replace('_', "-"),
        _ => name.to_owned(),
    }
}

fn with_first(word: &str, change: fn(&char) -> char) -> String {
    let mut letters = word.chars();
    letters.next().as_ref().map(change).into_iter().chain(letters).collect()
}
