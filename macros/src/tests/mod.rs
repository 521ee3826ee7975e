//! Tests that need both reading and writing.

mod expansions;
mod limits;
mod mutations;
mod rustdoc;
mod text;

use proc_macro2::{TokenStream, TokenTree};
use proptest::test_runner::{Config, RngSeed};

/// Runs a tenth of the cases, unless `ENUMATON_FULL_TESTS` is set.
pub fn seeded(cases: u32) -> Config {
    let cases = if option_env!("ENUMATON_FULL_TESTS").is_some() { cases } else { cases / 10 };
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn machine(source: &str) -> TokenStream {
    crate::machine::derive(source.parse().unwrap())
}

/// The messages of an expansion's errors. Panics if it is not Rust.
fn errors(expansion: TokenStream) -> Vec<String> {
    if let Err(error) = syn::parse2::<syn::File>(expansion.clone()) {
        panic!("{error} in {expansion}");
    }
    messages(expansion)
}

fn messages(tokens: TokenStream) -> Vec<String> {
    let (mut found, mut last_word) = (Vec::new(), String::new());
    for token in tokens {
        match token {
            TokenTree::Ident(word) => last_word = word.to_string(),
            TokenTree::Group(group) => match &*std::mem::take(&mut last_word) {
                "compile_error" => {
                    found.push(syn::parse2::<syn::LitStr>(group.stream()).unwrap().value())
                }
                "with_serde" => {}
                _ => found.extend(messages(group.stream())),
            },
            _ => {}
        }
    }
    found
}
