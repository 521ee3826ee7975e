//! Reading back what `{:x}`, `{:X}`, `{:o}` and `{:b}` print.

use core::num::ParseIntError;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read back in a radix",
    label = "the template prints this field with `x`, `X`, `o` or `b`",
    note = "only the built-in integers can; for another type use `#[text(with = module)]`"
)]
pub trait Radix: Sized {
    fn read<const RADIX: u32>(text: &str) -> Result<Self, ParseIntError>;
}

fn without_prefix(text: &str, radix: u32) -> &str {
    let prefix = match radix {
        2 => "0b",
        8 => "0o",
        _ => "0x",
    };
    let unsigned = text.strip_prefix('+').unwrap_or(text);
    match unsigned.split_at_checked(2) {
        Some((start, digits)) if start.eq_ignore_ascii_case(prefix) => digits,
        _ => text,
    }
}

macro_rules! radix {
    ($($unsigned:ty, $signed:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Radix for $unsigned {
            fn read<const RADIX: u32>(text: &str) -> Result<Self, ParseIntError> {
                Self::from_str_radix(without_prefix(text, RADIX), RADIX)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Radix for $signed {
            fn read<const RADIX: u32>(text: &str) -> Result<Self, ParseIntError> {
                if text.starts_with('-') {
                    return Self::from_str_radix(text, RADIX);
                }
                // A negative number prints as its two's complement.
                <$unsigned>::read::<RADIX>(text).map(<$unsigned>::cast_signed)
            }
        }
    )*};
}

radix! { u8, i8; u16, i16; u32, i32; u64, i64; u128, i128; usize, isize; }
