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

    /// Their identifiers, by which a machine's rules name them. Not a public API.
    #[doc(hidden)]
    const __IDENTS: &'static [&'static str] = Self::NAMES;

    /// Whether every value prints as one word that needs no quotes. Not a public API.
    #[doc(hidden)]
    const __IS_WORD: bool = false;

    /// This variant's name, without its fields.
    fn variant_name(&self) -> &'static str;
}
