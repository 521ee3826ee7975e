use enumaton::StateMachine;
use rusqlite::Connection;

#[derive(Clone, Copy, StateMachine)]
pub enum Status {
    #[state(to = Paid | Cancelled)]
    Pending,
    #[state(to = Shipped | Cancelled)]
    Paid,
    #[state(terminal)]
    Shipped,
    #[state(terminal)]
    Cancelled,
}

pub fn advance(database: &Connection, id: i64, next: Status) -> rusqlite::Result<bool> {
    let previous = next.kind().previous_states().iter();
    super::update(database, id, next.variant_name(), previous.map(StatusKind::variant_name))
}
