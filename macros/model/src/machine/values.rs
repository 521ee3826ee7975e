//! The values that a pattern matches, as far as its tokens tell.

#[derive(PartialEq)]
pub enum Values {
    Any,
    Or(Vec<Values>),
    Numbers {
        low: i128,
        high: i128,
        domain: Option<Domain>,
    },
    /// Also a tuple, a `bool`, and a pattern that is known only by its text.
    Variant {
        name: String,
        /// Every variant of the type, or none if they are not known.
        family: &'static [&'static str],
        /// Those that are not `Any`.
        fields: Vec<(String, Values)>,
    },
    Slice {
        front: Vec<Values>,
        back: Vec<Values>,
        is_open: bool,
    },
}

/// The ranges that hold every value of a type.
pub type Domain = &'static [(i128, i128)];

impl Values {
    /// Whether this one pattern plainly matches all that `other` does.
    pub fn includes(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Any, _) => true,
            (_, Self::Or(cases)) => cases.iter().all(|case| self.includes(case)),
            (Self::Or(cases), _) => cases.iter().any(|case| case.includes(other)),
            (Self::Numbers { low, high, .. }, Self::Numbers { low: start, high: end, .. }) => {
                low <= start && end <= high
            }
            (
                Self::Variant { name, fields, .. },
                Self::Variant { name: own, fields: others, .. },
            ) => {
                let includes = |(key, values): &(String, Self)| {
                    others.iter().any(|(own, other)| key == own && values.includes(other))
                };
                name == own && fields.iter().all(includes)
            }
            _ => self == other,
        }
    }
}
