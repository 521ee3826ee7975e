//! An order's status in SQLite. One `UPDATE` both checks the change and makes it, so two connections
//! cannot both win.

pub mod by_hand;
pub mod by_rules;

use std::format;
use std::vec::Vec;

use rusqlite::{Connection, params_from_iter};

/// Whether the order had one of the `previous` statuses.
fn update(
    database: &Connection,
    id: i64,
    next: &str,
    previous: impl Iterator<Item = &'static str>,
) -> rusqlite::Result<bool> {
    let previous = Vec::from_iter(previous);
    let places = std::vec!["?"; previous.len()].join(", ");
    let query = format!("UPDATE orders SET status = ? WHERE id = {id} AND status IN ({places})");
    Ok(database.execute(&query, params_from_iter([next].iter().chain(&previous)))? == 1)
}
