//! What a variant and its keys are called, by the enum's options.

use enumaton_format::chars::is_in_key;
use syn::spanned::Spanned;

use super::model::{EnumOptions, Field, Name};
use super::serde_names::{SerdeNames, restyle_field, restyle_variant};
use super::syntax::VariantOptions;
use crate::shared::errors::Errors;
use crate::shared::input::Enum;
use crate::shared::names::unraw;

pub struct Naming<'a> {
    options: &'a EnumOptions,
    /// The enum's own, with `names = serde`.
    serde: Option<SerdeNames>,
}

impl<'a> Naming<'a> {
    pub fn new(options: &'a EnumOptions, input: &Enum) -> Self {
        let mut serde = options.serde_names.map(|_| SerdeNames::of(&input.attrs));
        if let Some(serde) = serde.as_mut().filter(|_| input.is_struct) {
            // On a struct, `rename_all` is for the fields.
            serde.rename_all_fields = std::mem::take(&mut serde.rename_all);
        }
        Self { options, serde }
    }

    /// The printed name, and the aliases.
    pub fn names(&self, variant: &syn::Variant, given: &VariantOptions) -> (Name, Vec<Name>) {
        let own = unraw(&variant.ident);
        let span = variant.ident.span();
        let (name, aliases) = match &self.serde {
            Some(outer) => SerdeNames::of(&variant.attrs).resolve(
                &own,
                span,
                &[&outer.rename_all],
                restyle_variant,
            ),
            None => {
                let text = self.options.rename.map(|rename| rename(&own));
                (
                    Name { text: text.filter(|text| !text.is_empty()).unwrap_or(own), span },
                    Vec::new(),
                )
            }
        };
        let mut name = given.name.as_ref().map_or(name, Name::from);
        let mut all: Vec<_> = given.aliases.iter().map(Name::from).collect();
        for alias in aliases {
            if alias.text != name.text && all.iter().all(|known| known.text != alias.text) {
                all.push(alias);
            }
        }
        let EnumOptions { prefix, suffix, .. } = self.options;
        let affix = |name: &mut Name| name.text = format!("{prefix}{}{suffix}", name.text);
        affix(&mut name);
        all.iter_mut().for_each(affix);
        (name, all)
    }

    /// Gives serde's keys to the fields of a variant that prints keys.
    pub fn rename_keys(&self, variant: &syn::Variant, fields: &mut [Field], errors: &mut Errors) {
        let Some(outer) = &self.serde else { return };
        let own = SerdeNames::of(&variant.attrs);
        let styles = [&own.rename_all, &outer.rename_all_fields];
        let mut taken = Vec::new();
        for (member, declared) in variant.fields.members().zip(&variant.fields) {
            let Some(field) = fields.iter_mut().find(|field| field.member == member) else {
                continue;
            };
            let (key, aliases) = SerdeNames::of(&declared.attrs).resolve(
                &field.key,
                member.span(),
                &styles,
                restyle_field,
            );
            for Name { text, span } in std::iter::once(&key).chain(&aliases) {
                if text.is_empty() || !text.chars().all(is_in_key) {
                    errors.at(*span, format!("`{text}` could not be read as a key, which has only letters, digits, `_` and `-`; write a template with the keys in it"));
                } else if taken.contains(text) {
                    errors.at(
                        *span,
                        format!("another field has the key `{text}`; choose another name"),
                    );
                }
                taken.push(text.clone());
            }
            field.key = key.text;
            field.aliases = aliases.into_iter().map(|alias| alias.text).collect();
        }
    }
}
