//! As much of a pattern's meaning as can be known without types.

#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    Any,
    Range(i128, i128),
    Or(Vec<Shape>),
    /// A constructor, or a pattern known only by its text, with the fields that are not `Any`.
    Named(String, Vec<(String, Shape)>),
}

impl Shape {
    /// Whether this surely matches all that `other` does.
    pub fn covers(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Any, _) => true,
            (_, Self::Or(cases)) => cases.iter().all(|case| self.covers(case)),
            (Self::Or(cases), _) => cases.iter().any(|case| case.covers(other)),
            (Self::Range(low, high), Self::Range(start, end)) => low <= start && end <= high,
            (Self::Named(name, fields), Self::Named(other_name, others)) => {
                let is_covered = |(key, shape): &(String, Self)| {
                    others.iter().any(|(other_key, other)| key == other_key && shape.covers(other))
                };
                name == other_name && fields.iter().all(is_covered)
            }
            _ => false,
        }
    }
}
