//! Patterns that were meant to name an event, and do not: `next`, `Event::Next`, `"Next"`.

use std::collections::HashSet;

use heck::ToUpperCamelCase;
use quote::quote;
use syn::parse::Parser;
use syn::{Expr, Ident, Lit, Pat, Path};

use crate::machine::lower::hints::Hints;
use crate::machine::model::{FieldStyle, is_bare, top_level};
use crate::machine::syntax::{self, head_path, set_path};
use crate::shared::errors::Errors;
use crate::shared::input::Enum;
use crate::shared::keys;
use crate::shared::names::{identifier, is_camel_case, list, unraw};
use crate::shared::spans::macro_ident;
use crate::shared::tokens::as_written;
use crate::shared::walk::peel_type;

/// Names for every other event, which match everything on purpose.
const CATCH_ALLS: [&str; 9] =
    ["any", "default", "e", "ev", "event", "other", "others", "otherwise", "rest"];

struct Corrector<'a> {
    input: &'a Enum,
    /// The name of the event enum, unless it is the user's.
    generated: Option<String>,
    is_inferred: bool,
    /// Whether that enum may have generic parameters.
    is_generic: bool,
    events: Vec<(String, FieldStyle)>,
    states: HashSet<String>,
    /// The patterns as they were meant.
    corrected: Vec<Pat>,
    /// Each lower-case name, and the pattern to write.
    lower_case: Vec<(Ident, String)>,
    hints: &'a mut Hints,
    errors: &'a mut Errors,
}

pub fn correct(input: &Enum, syntax: &mut syntax::Machine, hints: &mut Hints, errors: &mut Errors) {
    let chosen = syntax.options.event.as_ref().map(|ty| as_written(peel_type(ty)));
    let is_users = chosen.is_some() && syntax.events.is_none();
    let declared = syntax.declared_events().iter();
    let mut corrector = Corrector {
        input,
        is_inferred: chosen.is_none() && syntax.events.is_none(),
        generated: (!is_users).then(|| chosen.unwrap_or_else(|| format!("{}Event", input.ident))),
        is_generic: declared.clone().any(|event| {
            !event.fields.is_empty()
                && (!input.generics.params.is_empty()
                    || as_written(&event.fields).contains(['&', '\'']))
        }),
        events: declared
            .map(|event| (unraw(&event.ident), FieldStyle::of(&event.fields)))
            .collect(),
        states: input.variants.iter().map(|state| unraw(&state.ident)).collect(),
        corrected: Vec::new(),
        lower_case: Vec::new(),
        hints,
        errors,
    };
    if syntax.events.is_none() {
        corrector.learn_events(&syntax.mentions);
    }
    let mut is_complete = true;
    for rules in syntax.all_rules() {
        let count = rules.list.len();
        for (position, rule) in rules.list.iter_mut().enumerate() {
            is_complete &= corrector.rule(rule, position + 1 == count);
        }
    }
    syntax.is_complete &= is_complete;
    corrector.report_lower_case();
    syntax.mentions.append(&mut corrector.corrected);
}

impl Corrector<'_> {
    fn learn_events(&mut self, mentions: &[Pat]) {
        let mut seen = HashSet::new();
        for pattern in mentions {
            let Some(path) = head_path(pattern) else { continue };
            let mut segments = path.segments.iter().rev().map(|segment| unraw(&segment.ident));
            let name = segments.next().unwrap_or_default();
            let owner = segments.next();
            let is_event = match (&owner, &self.generated) {
                (None, _) => !is_lower_case(&name),
                // The user's `Key::ENTER` may be a constant.
                (Some(_), None) => name.contains(char::is_lowercase),
                (Some(_), Some(_)) => owner == self.generated,
            };
            let style = match pattern {
                Pat::TupleStruct(_) => FieldStyle::Tuple,
                Pat::Struct(_) => FieldStyle::Named,
                _ => FieldStyle::Unit,
            };
            if is_event && seen.insert(name.clone()) {
                self.events.push((name, style));
            }
        }
    }

    /// False if it cannot be told which events the rule was meant for.
    fn rule(&mut self, rule: &mut syntax::Rule, is_last: bool) -> bool {
        let is_plain = matches!(&rule.pattern, Pat::Ident(name)
            if name.subpat.is_none() && !is_lower_case(&unraw(&name.ident)));
        if is_plain {
            self.turn_around(rule);
            return true;
        }
        let is_among_others = matches!(rule.pattern, Pat::Or(_));
        let hides_rules = is_among_others || (!is_last && rule.guard.is_none());
        if self.is_key_of_a_state(rule, hides_rules) {
            rule.pattern = syn::parse_quote!(_);
            rule.action = syntax::Action::Run(syn::parse_quote!(reject));
            return false;
        }
        let mut pattern = rule.pattern.clone();
        let mut is_known = true;
        top_level(&mut pattern, &mut |alternative| {
            let meant = match head_path(alternative) {
                Some(path) => match path.get_ident() {
                    Some(name)
                        if rule.uses(&unraw(name)) && matches!(alternative, Pat::Ident(_)) =>
                    {
                        None
                    }
                    Some(name) => self.lower_case(alternative, name, hides_rules),
                    None => self.qualified(alternative, &path),
                },
                None => {
                    is_known &= !self.is_no_variant(alternative);
                    None
                }
            };
            if let Some(meant) = meant {
                *alternative = meant.clone();
                self.corrected.push(meant);
            }
        });
        rule.pattern = pattern;
        is_known
    }

    /// `then => State` or `enter => ..`, which look like rules. True if that is an error.
    fn is_key_of_a_state(&mut self, rule: &mut syntax::Rule, hides_rules: bool) -> bool {
        let Some(name) = head_path(&rule.pattern).and_then(|path| path.get_ident().cloned()) else {
            return false;
        };
        let typed = name.to_string();
        let is_variable = matches!(rule.pattern, Pat::Ident(_));
        let key = match &*typed {
            _ if self.find(&typed).is_some() || (is_variable && rule.uses(&typed)) => return false,
            "then" | "after" | "every" if !is_variable && self.generated.is_some() => &typed,
            _ if !is_variable => return false,
            "then" | "always" | "auto" | "immediately" => "then",
            "entry" | "on_enter" | "on_entry" => "enter",
            "on_exit" => "exit",
            // Where no event has a capital, these are likelier to be events.
            "enter" | "exit" | "done" if !self.events.is_empty() => &typed,
            _ => return false,
        };
        let Some(usage) = keys::STATE.usage(key) else { return false };
        let mut message = format!("`{name}` is no event; write `#[state({usage})]`");
        if matches!(&*typed, "enter" | "exit" | "done") {
            message += &format!(", or `{}` for an event", typed.to_upper_camel_case());
        }
        // As a variable it matches every event, and may compile.
        let is_error =
            !is_variable || (self.is_inferred && (hides_rules || self.events.is_empty()));
        if is_error {
            self.errors.on(&name, message);
        } else if let Pat::Ident(variable) = &mut rule.pattern {
            self.errors.warn(name.span(), &message);
            // rustc would add that it is unused, and advise a `_` that hides the mistake.
            variable.ident = macro_ident(&name);
        }
        is_error
    }

    /// `Green => Next`, where `Green` is a state and `Next` is an event and no state.
    fn turn_around(&mut self, rule: &mut syntax::Rule) {
        if let (Pat::Ident(first), syntax::Action::Run(Expr::Path(body))) =
            (&mut rule.pattern, &mut rule.action)
            && let Some(second) = body.path.get_ident()
            && !is_lower_case(&unraw(second))
            && !self.states.contains(&unraw(second))
            && self.states.contains(&unraw(&first.ident))
            && self.events.iter().any(|(name, _)| second == name)
        {
            let state = std::mem::replace(&mut first.ident, second.clone());
            self.errors.on(&state, format!("a rule starts with the event and ends in the state; write `{second} => {state}`"));
            body.path = state.into();
        }
    }

    fn find(&self, typed: &str) -> Option<&(String, FieldStyle)> {
        let typed = typed.replace('_', "");
        self.events.iter().find(|(name, _)| name.replace('_', "").eq_ignore_ascii_case(&typed))
    }

    fn lower_case(&mut self, pattern: &Pat, name: &Ident, hides_rules: bool) -> Option<Pat> {
        let typed = unraw(name);
        if !typed.starts_with(char::is_lowercase)
            || self.events.iter().any(|(own, _)| *own == typed)
        {
            return None;
        }
        let is_name = matches!(pattern, Pat::Ident(name) if is_bare(name));
        let cannot_compile = hides_rules || !is_name || self.events.is_empty();
        let (meant, style) = match self.find(&typed) {
            // With fields it is no variable, and may be the user's own name for a variant.
            Some(_) if !is_name && self.generated.is_none() => return None,
            Some(event) => event.clone(),
            None if self.is_inferred && cannot_compile && !CATCH_ALLS.contains(&&*typed) => {
                (typed.to_upper_camel_case(), FieldStyle::Unit)
            }
            None => return None,
        };
        let event = identifier(&meant, name.span())?;
        self.lower_case.push((name.clone(), if is_name { style.pattern(&meant) } else { meant }));
        match style {
            FieldStyle::Tuple | FieldStyle::Named if is_name => {
                Pat::parse_single.parse2(quote!(#event { .. })).ok()
            }
            _ => Some(with_path(pattern, event.into())),
        }
    }

    fn report_lower_case(&mut self) {
        let mut seen = HashSet::new();
        let all = self.lower_case.iter().map(|(_, meant)| meant);
        let all: Vec<_> = all.filter(|meant| seen.insert((*meant).clone())).collect();
        let is_everywhere = self.events.is_empty() && self.lower_case.len() > 1;
        for (name, meant) in &self.lower_case {
            let fix = if is_everywhere {
                format!("write {} throughout", list(&all, "and"))
            } else {
                format!("write `{meant}`")
            };
            self.errors.on(name, format!("`{name}` names no event, since a lower-case name is a variable that matches everything; {fix}"));
            if is_everywhere {
                break;
            }
        }
    }

    /// `Owner::Name`, where the owner is not how the generated enum is called.
    fn qualified(&mut self, pattern: &mut Pat, path: &Path) -> Option<Pat> {
        let mut segments = path.segments.iter().rev().map(|segment| &segment.ident);
        let event = segments.next()?;
        let owner = segments.next()?;
        let generated = self.generated.as_ref()?;
        let name = unraw(event);
        // Any other spelling may be a constant.
        if owner == generated || !is_camel_case(&name) || !is_camel_case(&unraw(owner)) {
            return None;
        }
        let message = format!(
            "the machine's events are those of `{generated}`, and a rule names them alone; write `{name}`"
        );
        let is_machine = owner == "Self" || *owner == self.input.ident;
        if is_machine || !self.events.iter().any(|(own, _)| *own == name) {
            self.errors.once(&format!("{owner}::"), path, message);
            return Some(with_path(pattern, event.clone().into()));
        }
        // The owner may be the user's alias for the generated enum.
        if path.segments.len() == 2 && path.leading_colon.is_none() && !self.is_generic {
            self.hints.if_no_such_type(owner, &message);
        }
        None
    }

    /// Reports a pattern that no enum can match, if the events are generated.
    fn is_no_variant(&mut self, pattern: &Pat) -> bool {
        let (topic, message) = match pattern {
            _ if self.generated.is_none() => return false,
            Pat::Tuple(tuple) => {
                self.corrected.extend(tuple.elems.last().cloned());
                let event = tuple.elems.last().map_or("Event".to_owned(), |last| as_written(last));
                let message = format!(
                    "a rule matches the event alone; write `#[on({event} => ..)]` on the state that it is for, and join several events with `|`"
                );
                ("tuple", message)
            }
            Pat::Slice(_) => (
                "slice",
                "events that share a rule are joined by `|`; write `A | B => ..`".to_owned(),
            ),
            Pat::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
                let meant = text.value().to_upper_camel_case();
                let event = identifier(&meant, text.span());
                self.corrected.extend(event.map(|event| with_path(pattern, event.into())));
                ("string", format!("an event is a variant, and takes no quotes; write `{meant}`"))
            }
            Pat::Lit(_) | Pat::Range(_) => {
                let value = as_written(pattern);
                let message = format!(
                    "the machine's events are variants, and this is none; write `Event({value})` for an event with that value"
                );
                ("value", message)
            }
            Pat::Rest(_) => {
                ("rest", "the rule for every other event is written `_ => ..`".to_owned())
            }
            _ => return false,
        };
        self.errors.once(topic, pattern, message);
        true
    }
}

fn is_lower_case(name: &str) -> bool {
    name.starts_with(|first: char| first.is_lowercase() || first == '_')
}

fn with_path(pattern: &Pat, path: Path) -> Pat {
    let mut pattern = pattern.clone();
    set_path(&mut pattern, path);
    pattern
}
