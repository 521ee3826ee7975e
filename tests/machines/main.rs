//! Flat machines: events, rules, data, options and generated items.

mod early_endings;
mod fitting_keys;
mod status;
mod carrying;
mod events;
mod failures;
mod generated_items;
mod generics;
mod options;
mod plain_moves;
mod rules;
