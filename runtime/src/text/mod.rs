//! The text format, as ordinary functions over the tables that the derives write.
//!
//! Reading goes `select` (which variant), then `words` or `template` (where its values are), then
//! `read` (the values themselves). `print` asks the same functions how its output would read.

mod aside;
mod bare;
mod buffer;
mod chars;
mod clean;
#[doc(hidden)]
pub(crate) mod containers;
#[doc(hidden)]
pub(crate) mod cycles;
mod depth;
mod error;
#[doc(hidden)]
pub(crate) mod grammar;
#[doc(hidden)]
pub(crate) mod index;
mod message;
#[doc(hidden)]
pub(crate) mod names;
mod nearest;
mod pad;
mod print;
#[doc(hidden)]
pub(crate) mod probe;
mod quote;
#[doc(hidden)]
pub(crate) mod radix;
#[doc(hidden)]
pub(crate) mod read;
mod recording;
mod rehearsal;
mod scan;
mod select;
#[cfg(feature = "serde")]
#[doc(hidden)]
pub(crate) mod serde;
#[doc(hidden)]
pub(crate) mod sites;
#[doc(hidden)]
pub(crate) mod spec;
mod template;
#[doc(hidden)]
pub(crate) mod values;
mod words;

pub use error::{ParseError, ParseErrorKind};

/// The names of an enum's variants, for generic code.
///
/// Both derives implement it, and so do the kinds and events that they generate.
///
/// ```
/// use enumaton::Text;
///
/// #[derive(Text)]
/// #[text(rename_all = "kebab-case")]
/// enum Command {
///     SaveAs(String),
///     Quit,
/// }
///
/// fn help<T: Text>() -> String {
///     T::NAMES.join(", ")
/// }
///
/// assert_eq!(help::<Command>(), "save-as, quit");
/// assert_eq!(Command::SaveAs("a.txt".into()).variant_name(), "save-as");
/// ```
pub trait Text {
    /// Each variant's name, in source order and without aliases.
    const NAMES: &'static [&'static str];

    /// This variant's name, without its fields.
    fn variant_name(&self) -> &'static str;
}
