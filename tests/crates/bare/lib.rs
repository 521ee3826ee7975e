//! The fixture with no `std` and no allocator. `.ci/run` links this as a shared library in which no
//! symbol may be undefined.

#![no_std]
#![forbid(unsafe_code)]

include!("../fixture.rs");

/// Keeps the linker from throwing the fixture away.
#[used]
static ENTRY: fn() = exercise;

#[cfg(panic_handler)]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::format;
    use std::string::{String, ToString};

    #[test]
    fn the_fixture_behaves_the_same() {
        super::exercise();
    }

    #[test]
    fn only_a_long_value_with_escapes_needs_alloc() {
        #[derive(Debug, enumaton::Text)]
        enum Command {
            Say(String),
        }

        let say =
            |start: &str, len| format!("say \"{start}{}\"", "a".repeat(len)).parse::<Command>();
        assert!(say(" ", 10_000).is_ok() && say("\\n", 255).is_ok());
        assert_eq!(
            say("\\n", 256).unwrap_err().to_string(),
            "field `0` of `Say` has escapes and more than 256 bytes, which needs enumaton's `alloc` feature",
        );
        assert_eq!(say("\\n", 256).unwrap_err().kind(), enumaton::ParseErrorKind::LimitExceeded);
        assert!(size_of::<enumaton::ParseError>() < 128);
    }
}
