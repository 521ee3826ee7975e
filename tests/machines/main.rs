//! Flat machines: events, rules, data, options and generated items.

mod carrying;
mod early_endings;
mod events;
mod failures;
mod fitting_keys;
mod generated_items;
mod generics;
mod options;
mod plain_moves;
mod rules;
mod status;
