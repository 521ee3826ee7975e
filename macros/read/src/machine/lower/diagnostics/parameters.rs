//! A context that is meant to be generic, on a machine that declares no parameter for it.

use quote::quote;
use syn::Type;

use crate::machine::lower::hints::Hints;
use crate::machine::syntax::Options;
use crate::shared::errors::Errors;
use crate::shared::generics::mentions_any;
use crate::shared::input::Enum;
use crate::shared::tokens::as_written;
use crate::shared::walk::{Node, walk};

pub fn correct(input: &Enum, options: &mut Options, hints: &mut Hints, errors: &mut Errors) {
    let Some(context) = &mut options.context else { return };
    let declared = || input.generics.params.iter().chain(&options.generics);
    walk(Node::Type(context), &mut |node| {
        let Node::Type(ty) = node else { return false };
        if let Type::ImplTrait(anonymous) = ty {
            let bounds = as_written(&anonymous.bounds);
            errors.on(
                ty,
                format!(
                    "the context's type needs a name; write `generics(T: {bounds})`, and `T` here"
                ),
            );
            *ty = Type::Verbatim(quote!(__Unknown));
        } else if let Type::Path(word) = ty
            && let Some(name) = word.path.get_ident()
            // One letter may yet be a type of the user's, so rustc decides.
            && name.to_string().len() == 1
            && !mentions_any(name, declared())
        {
            hints.if_no_such_type(
                name,
                &format!(
                    "if `{name}` is to be any type, add `#[machine(generics({name}: Trait))]` to the enum, with the traits that the rules use"
                ),
            );
        }
        true
    });
}
