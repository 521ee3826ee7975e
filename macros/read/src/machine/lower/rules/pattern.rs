//! A rule's pattern: which events it names and which variables it binds.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Fields, Ident, Member, Pat};

use crate::machine::lower::events::list::resolve;
use crate::machine::lower::hints::Hints;
use crate::machine::model::{
    Alternative, Events, Field, FieldStyle, Values, bindings, is_bare, is_binding, under_references,
};
use crate::machine::syntax::{self, head_path, set_path};
use crate::machine::values;
use crate::shared::errors::Errors;
use crate::shared::names::{as_strs, member_name, suggest, unraw};
use crate::shared::tokens::as_written;
use crate::shared::walk::{Node, walk};

/// Makes each event's name a path, and sets `has_errors` if one cannot even be guessed.
pub fn lower(
    pattern: &mut Pat,
    events: &Events,
    hints: &Hints,
    has_errors: &mut bool,
    errors: &mut Errors,
) -> Vec<Alternative> {
    let mut alternatives = Vec::new();
    under_references(pattern, 0, &mut |pattern, references| {
        let tokens = pattern.to_token_stream();
        let text = as_written(&tokens);
        let Some(ident) = head_path(pattern).and_then(|path| events.variant_in(&path)) else {
            if let Some(path) = head_path(pattern).and_then(|path| hints.by_alias(path)) {
                set_path(pattern, path);
            }
            alternatives.push(Alternative {
                event: None,
                values: values::of(pattern, None, &mut Vec::new()),
                pattern: pattern.clone(),
                references,
                tokens,
                text,
                is_guess: false,
            });
            return;
        };
        let Some((event, is_guess)) = resolve(events, &ident, errors) else {
            *has_errors = true;
            return;
        };
        let fault = events.generated.as_ref().filter(|_| !is_guess && events.is_complete).and_then(
            |generated| misfit(pattern, &ident, &generated.item.variants.get(event)?.fields),
        );
        let values = match fault {
            Some(_) => Values::Any,
            None => values::of_event(pattern, None, &mut Vec::new()),
        };
        let is_guess = is_guess || fault.is_some();
        fault.into_iter().for_each(|fault| errors.push(fault));
        set_path(pattern, Events::path_to(&ident));
        alternatives.push(Alternative {
            event: Some(event),
            values,
            pattern: pattern.clone(),
            references,
            tokens,
            text,
            is_guess,
        });
    });
    alternatives
}

/// rustc would find these too, but once for each copy of the pattern and in terms of our names.
fn misfit(pattern: &Pat, ident: &Ident, fields: &Fields) -> Option<syn::Error> {
    let style = FieldStyle::of(fields);
    let names: Vec<_> = fields.members().map(|member| member_name(&member)).collect();
    if let Some(error) = type_for_a_name(pattern, fields) {
        return Some(error);
    }
    let fits = match pattern {
        Pat::Struct(pattern) => {
            if let Some(unknown) = pattern
                .fields
                .iter()
                .find(|field| !names.contains(&member_name(&field.member)))
                .filter(|_| style == FieldStyle::Named)
            {
                let name = member_name(&unknown.member);
                let (hint, _) = suggest(&name, &as_strs(&names));
                return Some(syn::Error::new_spanned(
                    &unknown.member,
                    format!("event `{ident}` has no field `{name}`{hint}"),
                ));
            }
            pattern.fields.iter().all(|field| names.contains(&member_name(&field.member)))
                && (pattern.rest.is_some() || pattern.fields.len() == names.len())
        }
        Pat::TupleStruct(pattern) => {
            let given =
                pattern.elems.iter().filter(|element| !matches!(element, Pat::Rest(_))).count();
            style == FieldStyle::Tuple
                && (given == names.len() || (given < pattern.elems.len() && given < names.len()))
        }
        _ => style == FieldStyle::Unit,
    };
    let message = match style {
        _ if fits => return None,
        FieldStyle::Unit => format!("event `{ident}` has no fields; write `{ident}`"),
        FieldStyle::Tuple => format!(
            "this does not fit the fields of event `{ident}`; write `{ident}({})`",
            vec!["_"; names.len()].join(", ")
        ),
        FieldStyle::Named => format!(
            "this does not fit the fields of event `{ident}`; write `{ident} {{ {} }}`, or end with `..`",
            names.join(", ")
        ),
    };
    Some(syn::Error::new_spanned(pattern, message))
}

/// `Ship { tracking: String }`, copied from the declaration. No constant can match a `String`.
fn type_for_a_name(pattern: &Pat, fields: &Fields) -> Option<syn::Error> {
    let is_string = |member: &Member, given: &Pat| {
        let declared =
            fields.members().position(|own| own == *member).and_then(|at| fields.iter().nth(at));
        matches!(given, Pat::Ident(name) if name.ident == "String")
            && declared.is_some_and(|field| as_written(&field.ty) == "String")
    };
    let (member, ty) = match pattern {
        Pat::Struct(own) => {
            let field = own.fields.iter().find(|field| is_string(&field.member, &field.pat))?;
            (field.member.clone(), &*field.pat)
        }
        Pat::TupleStruct(own) => {
            let at = (0..own.elems.len()).find(|&at| is_string(&at.into(), &own.elems[at]))?;
            (at.into(), &own.elems[at])
        }
        _ => return None,
    };
    let fix = match member {
        Member::Named(name) => format!("write `{name}` alone"),
        Member::Unnamed(_) => "write a name or `_`".to_owned(),
    };
    Some(syn::Error::new_spanned(
        ty,
        format!("a pattern binds an event's fields, and takes no types; {fix}"),
    ))
}

/// Makes a path of each name like `kVK_Return`, which no variable would have and the rule never uses.
pub fn mark_constants(rule: &mut syntax::Rule) {
    let mut pattern = std::mem::replace(&mut rule.pattern, Pat::Verbatim(TokenStream::new()));
    let mut shorthands = Vec::new();
    walk(Node::Pat(&mut pattern), &mut |node| {
        let Node::Pat(pattern) = node else { return false };
        match pattern {
            Pat::Struct(pattern) => {
                let fields = pattern.fields.iter().filter(|field| field.colon_token.is_none());
                shorthands.extend(fields.map(|field| member_name(&field.member)));
            }
            Pat::Ident(bare) if is_bare(bare) && is_binding(bare) => {
                let name = unraw(&bare.ident);
                let is_snake_case =
                    name.starts_with(char::is_lowercase) && !name.contains(char::is_uppercase);
                if !(is_snake_case
                    || name.starts_with('_')
                    || shorthands.contains(&name)
                    || rule.uses(&name))
                {
                    let path = bare.ident.clone().into();
                    set_path(pattern, path);
                }
            }
            _ => {}
        }
        true
    });
    rule.pattern = pattern;
}

/// Either reading of such a name would silently lose the other value.
pub fn refuse_field_names(pattern: &mut Pat, fields: &[Field], errors: &mut Errors) {
    if fields.is_empty() {
        return;
    }
    for binding in bindings(pattern) {
        let name = unraw(&binding);
        if fields.iter().any(|field| field.name == name) {
            let new = format!("new_{}", name.trim_start_matches('_'));
            errors.on(&binding, format!("`{name}` is also a field of this state; rename the binding, as in `Event({new})` or `Event {{ {name}: {new} }}`"));
        }
    }
}
