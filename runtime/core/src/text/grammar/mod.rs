//! The description of an enum that a derive writes and everything else here reads.

pub(crate) mod alphabet;
pub(crate) mod index;
pub(crate) mod names;
pub(crate) mod quote;

use names::Names;

#[derive(Debug, PartialEq, Eq)]
pub struct Grammar {
    pub names: Names,
    /// One for each variant, or none if the enum is only names.
    pub forms: &'static [Form],
    /// The variants with a template, in the order that they are tried.
    pub templates: &'static [usize],
    pub other: Option<usize>,
    /// Whether whitespace may be put into a name, which is so where no field could follow it.
    pub spaced_names: bool,
}

impl Grammar {
    pub const fn of_names(names: Names) -> Self {
        Self { names, forms: &[], templates: &[], other: None, spaced_names: true }
    }

    /// A struct is one variant whose name only errors use.
    #[inline(always)]
    pub(crate) fn is_struct(&self) -> bool {
        matches!(self.forms, [form] if form.is_struct)
    }

    /// What is printed before the first field.
    #[inline(always)]
    pub(crate) fn lead(&self, variant: usize) -> &'static str {
        match self.form(variant).style {
            Style::Template { lead, .. } => lead,
            Style::Tuple | Style::Keyed if !self.is_struct() => self.names.printed[variant],
            _ => "",
        }
    }

    #[inline]
    pub(crate) fn form(&self, variant: usize) -> &Form {
        self.forms.get(variant).unwrap_or(&Form::UNIT)
    }
}

/// How one variant is written.
#[derive(Debug, PartialEq, Eq)]
pub struct Form {
    pub(crate) style: Style,
    /// In the order of the text, without the skipped ones.
    pub(crate) fields: &'static [Field],
    /// Whether some text of this variant could be taken for another's.
    pub(crate) is_ambiguous: bool,
    pub(crate) is_struct: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    Tuple,
    Keyed,
    Template {
        source: &'static str,
        /// The text before the first field.
        lead: &'static str,
    },
    Other,
}

impl Form {
    pub const UNIT: Self = Self::tuple(&[]);

    pub const fn tuple(fields: &'static [Field]) -> Self {
        Self { style: Style::Tuple, fields, is_ambiguous: false, is_struct: false }
    }

    pub const fn keyed(fields: &'static [Field]) -> Self {
        Self { style: Style::Keyed, ..Self::tuple(fields) }
    }

    pub const fn template(
        source: &'static str,
        lead: &'static str,
        fields: &'static [Field],
    ) -> Self {
        Self { style: Style::Template { source, lead }, ..Self::tuple(fields) }
    }

    pub const fn other(fields: &'static [Field]) -> Self {
        Self { style: Style::Other, ..Self::tuple(fields) }
    }

    pub const fn ambiguous(self) -> Self {
        Self { is_ambiguous: true, ..self }
    }

    pub const fn of_struct(self) -> Self {
        Self { is_struct: true, ..self }
    }

    #[inline]
    pub(crate) fn starts_with_name(&self) -> bool {
        matches!(self.style, Style::Tuple | Style::Keyed)
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct Field {
    /// The field's name or number.
    pub(crate) key: &'static str,
    pub(crate) aliases: &'static [&'static str],
    /// What is printed before the value: ` key=` or a space.
    pub(crate) prefix: &'static str,
    /// A template's text between this field and the next.
    pub(crate) tail: &'static str,
    pub(crate) count: Count,
    pub(crate) has_default: bool,
    pub(crate) width: u16,
    pub(crate) align: Align,
    /// `{:?}` brings its own quotes.
    pub(crate) is_debug: bool,
    pub(crate) is_duration: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Count {
    One,
    Optional,
    Many,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Align {
    /// Numbers go to the right and the rest to the left, as in `format!`.
    ByType,
    Left,
    Center,
    Right,
}

impl Field {
    pub const fn new(key: &'static str) -> Self {
        Self {
            key,
            aliases: &[],
            prefix: " ",
            tail: "",
            count: Count::One,
            has_default: false,
            width: 0,
            align: Align::ByType,
            is_debug: false,
            is_duration: false,
        }
    }

    pub const fn aliases(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    pub const fn prefix(self, prefix: &'static str) -> Self {
        Self { prefix, ..self }
    }

    pub const fn tail(self, tail: &'static str) -> Self {
        Self { tail, ..self }
    }

    pub const fn optional(self) -> Self {
        Self { count: Count::Optional, ..self }
    }

    pub const fn many(self) -> Self {
        Self { count: Count::Many, ..self }
    }

    /// Takes back `optional` or `many` for a type that only has the name of a container.
    pub const fn only_if(self, is_container: bool) -> Self {
        if is_container { self } else { Self { count: Count::One, ..self } }
    }

    pub const fn with_default(self) -> Self {
        Self { has_default: true, ..self }
    }

    pub const fn padded(self, width: u16, align: Align) -> Self {
        Self { width, align, ..self }
    }

    pub const fn debug(self) -> Self {
        Self { is_debug: true, ..self }
    }

    pub const fn duration_if(self, is_duration: bool) -> Self {
        Self { is_duration, ..self }
    }

    #[inline]
    pub(crate) fn may_be_left_out(&self) -> bool {
        self.has_default || self.count != Count::One
    }

    /// Whether `-` stands for no value. A list needs that only where leaving it out means its default.
    #[inline]
    pub(crate) fn takes_dash(&self) -> bool {
        self.count == Count::Optional || (self.count == Count::Many && self.has_default)
    }
}
