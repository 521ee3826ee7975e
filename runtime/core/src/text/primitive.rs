use core::any::type_name;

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
    /// Goes by the type's name, which sees through aliases, needs no `'static` and costs nothing
    /// once optimised. Any other type's name has a path in it.
    #[inline(always)]
    pub fn of<T>() -> Option<Self> {
        match type_name::<T>() {
            "u8" | "u16" | "u32" | "u64" | "u128" | "usize" => Some(Self::Integer),
            "i8" | "i16" | "i32" | "i64" | "i128" | "isize" => Some(Self::Integer),
            "f32" => Some(Self::F32),
            "f64" => Some(Self::F64),
            "bool" => Some(Self::Bool),
            "char" => Some(Self::Char),
            _ => None,
        }
    }

    #[inline]
    pub fn is_number(self) -> bool {
        matches!(self, Self::Integer | Self::F32 | Self::F64)
    }

    /// Whether the text is a finite number that the standard library would read as infinity.
    #[inline]
    pub fn overflows(self, text: &str) -> bool {
        let may_be_huge = || {
            (text.len() > f32::MAX_10_EXP as usize || text.contains(['e', 'E']))
                && text.contains(|character: char| character.is_ascii_digit())
        };
        match self {
            Self::F32 => may_be_huge() && text.parse().is_ok_and(f32::is_infinite),
            Self::F64 => may_be_huge() && text.parse().is_ok_and(f64::is_infinite),
            _ => false,
        }
    }
}
