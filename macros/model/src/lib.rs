//! What `enumaton-read` hands to `enumaton-write`, and the helpers that both use.
//! Both wait for this package to build, so it holds nothing that only one of them needs.
//!
//! Depend on `enumaton` instead: anything here may change in any release.

#![forbid(unsafe_code)]

extern crate proc_macro;

pub mod analysis;
pub mod machine;
pub mod shared;
pub mod text;
