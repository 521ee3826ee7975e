//! Answers about generic fields.
//!
//! A bound cannot use a constant that depends on a parameter. So the answers are worked out for any
//! parameters, and fetched by trying some, until one meets the enum's bounds.

/// What a sample gives that does not meet the bounds.
pub trait Unsampled {
    const ANSWERS: &'static [bool] = &[];
}

/// The answer from the first sample that has any.
pub const fn answer(mut samples: &[&[bool]], index: usize, otherwise: bool) -> bool {
    while let [answers, rest @ ..] = samples {
        if index < answers.len() {
            return answers[index];
        }
        samples = rest;
    }
    otherwise
}

/// A sample for a const parameter.
pub trait Constant {
    const SAMPLE: Self;
}

macro_rules! constant {
    ($sample:literal for $($ty:ty),*) => {$(
        impl Constant for $ty {
            const SAMPLE: Self = $sample;
        }
    )*};
}

constant!(1 for u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
constant!(true for bool);
constant!('a' for char);
