//! Tests of whole expansions.

mod expansions;
mod limits;
mod mutations;

use proc_macro2::TokenStream;
use proptest::test_runner::{Config, RngSeed};
use syn::Item;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn machine(source: &str) -> TokenStream {
    crate::machine::derive(source.parse().unwrap())
}

/// The messages of an expansion's errors. Panics if it is not Rust.
fn errors(expansion: TokenStream) -> Vec<String> {
    let file: syn::File =
        syn::parse2(expansion.clone()).unwrap_or_else(|error| panic!("{error} in {expansion}"));
    let messages = file.items.iter().filter_map(|item| match item {
        Item::Macro(item) => Some(item.mac.parse_body::<syn::LitStr>().unwrap().value()),
        _ => None,
    });
    messages.collect()
}
