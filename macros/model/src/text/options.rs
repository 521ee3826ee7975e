//! What `#[text(..)]` and a template say about an enum and its fields.

use proc_macro2::Span;
use syn::{Expr, LitStr, Path};

pub type Rename = fn(&str) -> String;

#[derive(Default, Clone)]
pub struct EnumOptions {
    pub rename: Option<Rename>,
    /// `names = serde`.
    pub serde_names: Option<Span>,
    pub prefix: String,
    pub suffix: String,
    pub has_conversions: bool,
    pub has_help: bool,
    pub strict: bool,
    pub serde: Option<Span>,
    pub omit: Vec<&'static str>,
    pub runtime: Option<Path>,
}

#[derive(Default, Clone)]
pub struct FieldOptions {
    pub default: Option<Span>,
    pub default_value: Option<Expr>,
    pub skip: bool,
    pub with: Option<Path>,
    pub separator: Option<LitStr>,
    pub recursive: Option<Span>,
}

/// A format spec, split into the padding that goes around a value and what formats the value.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Spec {
    pub width: u16,
    pub align: Option<char>,
    /// The rest, as `format!` takes it after the colon.
    pub format: String,
    /// With the `0` flag, `format` without that and its width.
    pub unpadded: Option<String>,
    /// Which formatting trait: `x`, `?` and so on.
    pub kind: Option<char>,
}

impl Spec {
    pub fn radix(&self) -> Option<u32> {
        match self.kind? {
            'x' | 'X' => Some(16),
            'o' => Some(8),
            'b' => Some(2),
            _ => None,
        }
    }
}
