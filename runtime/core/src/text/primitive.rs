//! Guesses whether a type is a primitive, from its name and its size.
//!
//! A field may be generic, where `types::probe` sees nothing, and need not be `'static`, which rules
//! out `TypeId`. But two types may share a name, so a guess never decides quotes or which value is read:
//!
//! | Taken for | A type that is not |
//! |---|---|
//! | a number | is padded on the left |
//! | a float | refuses `1e999`, but only if it also has a float's syntax |
//! | a `bool` | also reads `TRUE` if it reads `true` |
//! | any primitive | may nest one level deeper, and gets another message for a word too many |
//! | a primitive or a string | is printed twice |

use core::any::type_name;

/// Tests compare names without their paths, so that they can provoke a wrong guess.
#[inline(always)]
fn name_of<T>() -> &'static str {
    let name = type_name::<T>();
    #[cfg(test)]
    let name = name.rsplit("::").next().unwrap_or(name);
    name
}

/// Free once optimised.
#[inline(always)]
fn looks_like<T, Known>() -> bool {
    size_of::<T>() == size_of::<Known>() && name_of::<T>() == name_of::<Known>()
}

#[inline(always)]
pub(crate) fn looks_like_a_string<T>() -> bool {
    #[cfg(feature = "alloc")]
    if looks_like::<T, alloc::string::String>() {
        return true;
    }
    looks_like::<T, &str>()
}

/// The built-in types whose text is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Primitive {
    Integer,
    F32,
    F64,
    Bool,
    Char,
}

impl Primitive {
    /// Inlined in a debug build, it would add to the stack that each level of nesting takes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn guess<T>() -> Option<Self> {
        macro_rules! find {
            ($($kind:ident: $($ty:ty)|+;)*) => {$(
                if $(looks_like::<T, $ty>())||+ {
                    return Some(Self::$kind);
                }
            )*};
        }
        find! {
            Integer: u8 | u16 | u32 | u64 | u128 | usize | i8 | i16 | i32 | i64 | i128 | isize;
            F32: f32;
            F64: f64;
            Bool: bool;
            Char: char;
        }
        None
    }

    #[inline]
    pub fn is_number(self) -> bool {
        matches!(self, Self::Integer | Self::F32 | Self::F64)
    }

    /// Whether the text is a finite number that the standard library would read as infinity.
    /// Generic, so that only a float field links float parsing.
    #[inline(always)]
    pub fn overflows<T>(text: &str) -> bool {
        let may_be_huge = || {
            (text.len() > f32::MAX_10_EXP as usize || text.contains(['e', 'E']))
                && text.contains(|character: char| character.is_ascii_digit())
        };
        match Self::guess::<T>() {
            Some(Self::F32) => may_be_huge() && text.parse().is_ok_and(f32::is_infinite),
            Some(Self::F64) => may_be_huge() && text.parse().is_ok_and(f64::is_infinite),
            _ => false,
        }
    }
}

#[cfg(all(test, feature = "std"))]
mod tests;
