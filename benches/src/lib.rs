//! Has rustdoc run the snippets that need the peers.

#[cfg(doctest)]
#[doc = include_str!("../../docs/comparison.md")]
mod comparison {}
