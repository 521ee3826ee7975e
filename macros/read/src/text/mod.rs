//! Reads `#[derive(Text)]`, and the same attributes on a machine and its events.

mod check;
mod index;
mod lookalikes;
mod lower;
mod naming;
mod overlap;
mod serde_names;
mod serde_skips;
mod syntax;
mod template;

pub(crate) use enumaton_model::text as model;
use model::{Demand, TextEnum};
use syn::{LitStr, Meta};

use crate::shared::errors::Errors;
use crate::shared::input::Enum;

/// Everything before generation.
pub fn analyse(input: &Enum, demand: Demand, errors: &mut Errors) -> TextEnum {
    let mut text = lower::build(input, demand, errors);
    overlap::mark_ambiguous(&mut text);
    text.index = index::build(&text);
    check::all(&text, errors);
    serde_skips::warn(input, &text, errors);
    warn_of_other_templates(input, &text, errors);
    text
}

/// `#[error("..")]` and `#[display("..")]` are unknown, or belong to a second `Display`.
fn warn_of_other_templates(input: &Enum, text: &TextEnum, errors: &mut Errors) {
    for attr in input.all_attrs() {
        if let Some(name) =
            attr.path().get_ident().filter(|name| *name == "error" || *name == "display")
            && let Ok(template) = attr.parse_args::<LitStr>()
            && text.prints()
            && text.reads()
        {
            let template = template.token();
            return errors.warn(name.span(), &format!("this derive writes `Display`, and does not read `#[{name}]`; write `#[text({template})]`, or add `#[text(omit(display))]` to keep another derive's"));
        }
    }
}

/// Both derives on one enum would give a page of conflicting impls.
pub fn refuse_machine(input: Enum) -> syn::Result<Enum> {
    let is_machine = input.all_attrs().iter().any(|attr| match &attr.meta {
        Meta::List(list) if list.path.is_ident("on") => list.tokens.to_string().contains('>'),
        Meta::List(list) if list.path.is_ident("state") => {
            list.tokens.to_string().contains("to = ")
        }
        _ => false,
    });
    if is_machine {
        let message = "an enum with `#[on(..)]` or `#[state(to = ..)]` derives `StateMachine`, which gives all that `Text` does; remove `Text`";
        return Err(syn::Error::new(proc_macro2::Span::call_site(), message));
    }
    Ok(input)
}
