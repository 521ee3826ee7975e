//! Flat machines: events, rules, data, options and generated items.

mod carrying;
mod events;
mod failures;
mod generated_items;
mod generics;
mod options;
mod plain_moves;
mod rules;
