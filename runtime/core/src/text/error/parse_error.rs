use core::fmt::{self, Debug, Display, Formatter, Write};

use crate::text::buffer::Buffer;
use crate::text::grammar::Grammar;

/// Why some text is not a value of an enum or a struct.
///
/// The message is one short line that a program can show to its user unchanged.
///
/// ```
/// use enumaton::{ParseErrorKind, Text};
///
/// #[derive(Debug, Text)]
/// enum Command {
///     Move { x: i32, y: i32 },
/// }
///
/// let error = "move 3 up".parse::<Command>().unwrap_err();
/// assert_eq!(error.kind(), ParseErrorKind::InvalidValue);
/// assert_eq!(error.offset(), 7);
/// assert_eq!(
///     error.to_string(),
///     "invalid value `up` for field `y` of `Move`: invalid digit found in string",
/// );
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct ParseError {
    pub(crate) cause: Cause,
    pub(crate) grammar: &'static Grammar,
    pub(crate) variant: u16,
    pub(crate) field: u16,
    pub(crate) offset: usize,
    /// The part of the input that the message quotes.
    pub(crate) excerpt: Buffer<32>,
    /// What the field's own type said.
    pub(crate) detail: Option<StoredDetail>,
}

#[cfg(feature = "alloc")]
type StoredDetail = alloc::boxed::Box<Buffer<160>>;
// As much as keeps the whole error under the size at which clippy calls a `Result` too large.
#[cfg(not(feature = "alloc"))]
type StoredDetail = Buffer<56>;

/// The kinds of [`ParseError`].
///
/// ```
/// use enumaton::{ParseErrorKind, Text};
///
/// #[derive(Debug, Text)]
/// enum Answer {
///     Yes,
///     No,
/// }
///
/// assert_eq!(" ".parse::<Answer>().unwrap_err().kind(), ParseErrorKind::Empty);
/// assert_eq!("maybe".parse::<Answer>().unwrap_err().kind(), ParseErrorKind::UnknownName);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// There is no text.
    Empty,
    /// The text names no variant.
    UnknownName,
    /// The text fits two names, and neither exactly.
    AmbiguousName,
    /// A key names no field, or fits two and neither exactly.
    UnknownKey,
    /// A field is given twice.
    RepeatedKey,
    /// A field has no value.
    MissingField,
    /// Some text belongs to no field.
    ExtraField,
    /// A field's type refused its value.
    InvalidValue,
    /// A quote is never closed.
    UnclosedQuote,
    /// A backslash in double quotes starts no escape.
    InvalidEscape,
    /// The text departs from a variant's template, or from the spacing that `strict` demands.
    Mismatch,
    /// Values are nested too deep, or an escaped one is too long to read without `alloc`.
    LimitExceeded,
}

/// One for each message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cause {
    Empty,
    UnknownName,
    /// With the other variant in place of the field.
    AmbiguousName,
    UnknownKey,
    RepeatedKey,
    MissingField,
    ExtraField,
    ValueAfterKey,
    TextAfterQuote,
    InvalidValue,
    UnclosedQuote,
    InvalidEscape,
    Template,
    Spacing,
    TooDeep,
    #[cfg(not(feature = "alloc"))]
    TooLong,
}

impl ParseError {
    /// What is wrong, for a program to match on.
    pub fn kind(&self) -> ParseErrorKind {
        use ParseErrorKind as Kind;
        match self.cause {
            Cause::Empty => Kind::Empty,
            Cause::UnknownName => Kind::UnknownName,
            Cause::AmbiguousName => Kind::AmbiguousName,
            Cause::UnknownKey => Kind::UnknownKey,
            Cause::RepeatedKey => Kind::RepeatedKey,
            Cause::MissingField => Kind::MissingField,
            Cause::ExtraField | Cause::ValueAfterKey | Cause::TextAfterQuote => Kind::ExtraField,
            Cause::InvalidValue => Kind::InvalidValue,
            Cause::UnclosedQuote => Kind::UnclosedQuote,
            Cause::InvalidEscape => Kind::InvalidEscape,
            Cause::Template | Cause::Spacing => Kind::Mismatch,
            Cause::TooDeep => Kind::LimitExceeded,
            #[cfg(not(feature = "alloc"))]
            Cause::TooLong => Kind::LimitExceeded,
        }
    }

    /// Where the fault is, in bytes from the start of the input. Always a character boundary.
    pub fn offset(&self) -> usize {
        self.offset
    }

    #[inline]
    pub(crate) fn new(
        grammar: &'static Grammar,
        cause: Cause,
        (variant, field): (usize, usize),
        offset: usize,
        excerpt: &str,
    ) -> Self {
        let variant = variant as u16;
        let field = field as u16;
        let excerpt = Buffer::holding(excerpt);
        Self { cause, grammar, variant, field, offset, excerpt, detail: None }
    }

    #[inline]
    pub(crate) fn because(mut self, detail: Option<&dyn Display>) -> Self {
        if let Some(detail) = detail {
            let buffer = self.detail.insert(StoredDetail::from(Buffer::new()));
            if write!(buffer, "{detail}").is_err() {
                self.detail = None;
            }
        }
        self
    }
}

impl Debug for ParseError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("ParseError")
            .field("kind", &self.kind())
            .field("offset", &self.offset)
            .field("message", &format_args!("{self}"))
            .finish()
    }
}

impl core::error::Error for ParseError {}
