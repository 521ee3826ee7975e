//! The fixture under the strictest lints, and among names that shadow what generated code uses.
//! Each folder here builds this file as a crate of its own.

#![no_std]
#![forbid(unsafe_code, missing_docs)]
#![deny(clippy::all, clippy::pedantic, clippy::nursery)]

/// With `forbid`, an `allow` in generated code would be an error too.
#[forbid(unused, deprecated, nonstandard_style, unreachable_pub, missing_debug_implementations)]
#[forbid(elided_lifetimes_in_paths, explicit_outlives_requirements, unused_lifetimes)]
#[forbid(trivial_casts, trivial_numeric_casts, unused_results, let_underscore_drop)]
#[forbid(unused_qualifications, unused_import_braces, non_local_definitions)]
pub mod strict {
    include!("fixture.rs");
}

/// Every standard name means something else here.
#[no_implicit_prelude]
#[allow(nonstandard_style, unused_macros, clippy::wrong_self_convention)]
pub mod shadowed {
    macro_rules! decoys {
        (types: $($ty:ident)*; methods: $($method:ident)*;) => {
            $(
                /// A decoy, as a type and as a constant.
                pub struct $ty;
            )*

            /// Takes the methods of every type, before any that need a reference.
            pub trait Decoy: ::core::marker::Sized {
                $(
                    /// A decoy.
                    fn $method(self) {}
                )*
            }

            impl<T> Decoy for T {}
        };
    }

    decoys! {
        types: Result Ok Err Some None Default Display Debug FromStr Formatter From Into Sized Copy
            Clone Duration Infallible Rejected Handle Graph str bool usize u16 core std enumaton
            event value value0 discriminant f input output error next old state field0
            Timer Verdict Trail slots trail delay verdict Refusal question inquiry reason events index start byte FnMut Stopped TryFrom machine;
        methods: fmt pad write_str write_fmt parse clone into default as_slice unwrap_or finish
            field print read read_name one optional many variant is_left_out step enter exit
            accepts debug_struct debug_tuple prefix tail plain_if ambiguous beside moved tries or;
    }

    macro_rules! matches {
        () => {};
    }
    macro_rules! unreachable {
        () => {};
    }
    macro_rules! format_args {
        () => {};
    }
    macro_rules! write {
        () => {};
    }

    include!("fixture.rs");
}

#[test]
fn the_fixture_behaves_the_same_in_both() {
    strict::exercise();
    shadowed::exercise();
}
