//! What a value's spelling says about pointers, and about types whose text the runtime supplies.

use syn::{GenericArgument, PathArguments, Type};

use super::argument_of;
use crate::shared::walk::peel_type;

const POINTERS: [&str; 3] = ["Box", "Rc", "Arc"];

/// The type at the end of any pointers. A pointer to `str` is such an end itself.
pub struct Pointee<'a> {
    pub ty: &'a Type,
    pub depth: usize,
}

impl<'a> Pointee<'a> {
    pub fn of(ty: &'a Type) -> Self {
        let mut found = Self { ty, depth: 0 };
        while let Some(inner) = POINTERS.iter().find_map(|name| argument_of(found.ty, name))
            && matches!(peel_type(inner), Type::Path(_) | Type::Macro(_))
            && !is_named(inner, "str")
        {
            found = Self { ty: inner, depth: found.depth + 1 };
        }
        found
    }

    pub fn may_be_a_duration(&self) -> bool {
        is_named(self.ty, "Duration")
    }

    pub fn may_be_a_string(&self) -> bool {
        let Type::Path(ty) = peel_type(self.ty) else { return false };
        ty.path.segments.last().is_some_and(|last| {
            (last.ident == "Cow" || POINTERS.iter().any(|name| last.ident == name))
                && matches!(&last.arguments, PathArguments::AngleBracketed(arguments)
                    if matches!(arguments.args.last(), Some(GenericArgument::Type(ty)) if is_named(ty, "str")))
        })
    }
}

pub(super) fn is_named(ty: &Type, name: &str) -> bool {
    matches!(peel_type(ty), Type::Path(ty) if ty.path.segments.last().is_some_and(|last| last.ident == name))
}
