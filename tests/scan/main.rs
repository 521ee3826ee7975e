//! `#[machine(scan)]`.

mod any_machine;
mod fast_path;
mod random;
mod utf8;
