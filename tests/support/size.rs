//! How large the random and generated tests are.

/// Whether `ENUMATON_FULL_TESTS` was set for the build, as it is in `.ci/run`.
const IS_FULL: bool = option_env!("ENUMATON_FULL_TESTS").is_some();

/// One number for a plain `cargo test`, and another for the full run.
pub const fn size<T: Copy>(short: T, full: T) -> T {
    if IS_FULL { full } else { short }
}
