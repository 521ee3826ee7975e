use rusqlite::Connection;

#[derive(Clone, Copy)]
pub enum Status {
    Pending,
    Paid,
    Shipped,
    Cancelled,
}

impl Status {
    pub const VARIANTS: [Self; 4] = [Self::Pending, Self::Paid, Self::Shipped, Self::Cancelled];

    pub fn variant_name(&self) -> &'static str {
        match self {
            Self::Pending => "Pending",
            Self::Paid => "Paid",
            Self::Shipped => "Shipped",
            Self::Cancelled => "Cancelled",
        }
    }

    pub fn can_transition_to(&self, next: &Self) -> bool {
        matches!(
            (self, next),
            (Self::Pending, Self::Paid | Self::Cancelled)
                | (Self::Paid, Self::Shipped | Self::Cancelled)
        )
    }
}

pub fn advance(database: &Connection, id: i64, next: Status) -> rusqlite::Result<bool> {
    let previous = Status::VARIANTS.iter().filter(|status| status.can_transition_to(&next));
    super::update(database, id, next.variant_name(), previous.map(Status::variant_name))
}
