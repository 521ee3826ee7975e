//! An `if` for types, by which an answer switches a bound off:
//!
//! ```text
//! where If<__ANSWER0, Placeholder, Box<Other>>: Display
//! ```

#[derive(Debug)]
pub struct Answer<const IS_YES: bool>;

pub trait Choice<Yes: ?Sized, No: ?Sized> {
    type Chosen: ?Sized;
}

impl<Yes: ?Sized, No: ?Sized> Choice<Yes, No> for Answer<true> {
    type Chosen = Yes;
}

impl<Yes: ?Sized, No: ?Sized> Choice<Yes, No> for Answer<false> {
    type Chosen = No;
}

pub type If<const IS_YES: bool, Yes, No> = <Answer<IS_YES> as Choice<Yes, No>>::Chosen;

/// Takes the place of a type whose bound is not wanted, since it meets them all.
pub type Placeholder = u8;

/// Makes a bound that holds everywhere but inside the impl that has it. Where `(): Outside` is
/// assumed, rustc does not look up what `Printable` is, and so cannot prove anything of it.
pub trait Outside<'a> {
    type Printable;
}

impl<T> Outside<'_> for T {
    type Printable = Placeholder;
}
