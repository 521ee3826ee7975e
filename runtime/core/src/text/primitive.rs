use core::any::type_name;

/// `TypeId` would need `'static`, which a generic field need not be. This assumes nothing of how a
/// name is spelt, only that no other type of the same size shares it. It is free once optimised.
#[inline(always)]
fn is_same<T, Known>() -> bool {
    size_of::<T>() == size_of::<Known>() && type_name::<T>() == type_name::<Known>()
}

#[inline(always)]
pub(crate) fn is_string<T>() -> bool {
    #[cfg(feature = "alloc")]
    if is_same::<T, alloc::string::String>() {
        return true;
    }
    is_same::<T, &str>()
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
    #[inline(always)]
    pub fn of<T>() -> Option<Self> {
        macro_rules! find {
            ($($kind:ident: $($ty:ty)|+;)*) => {$(
                if $(is_same::<T, $ty>())||+ {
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
        match Self::of::<T>() {
            Some(Self::F32) => may_be_huge() && text.parse().is_ok_and(f32::is_infinite),
            Some(Self::F64) => may_be_huge() && text.parse().is_ok_and(f64::is_infinite),
            _ => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Primitive, is_string};

    #[test]
    #[expect(non_camel_case_types, dead_code, reason = "only the names and sizes matter")]
    fn a_namesake_of_the_same_size_is_another_type() {
        type Alias = core::primitive::bool;
        struct bool(Alias);
        struct String([usize; 3]);
        assert_eq!(Primitive::of::<Alias>(), Some(Primitive::Bool));
        assert_eq!(Primitive::of::<bool>(), None);
        assert!(is_string::<&str>() && !is_string::<String>());
    }
}
