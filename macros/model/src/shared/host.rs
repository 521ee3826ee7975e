//! Which program runs the derives.

use std::path::Path;
use std::sync::LazyLock;

/// Nothing tells a derive who runs it, but the server that loads it has a name. An editor that is
/// missed gets what rustc does, and so only lacks completion inside the attributes.
pub fn is_editor() -> bool {
    static ANSWER: LazyLock<bool> =
        LazyLock::new(|| is_rust_analyzer(&std::env::current_exe().unwrap_or_default()));
    *ANSWER
}

fn is_rust_analyzer(program: &Path) -> bool {
    program.file_name().is_some_and(|name| name.to_string_lossy().contains("rust-analyzer"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_compiler_or_an_unknown_program_is_never_taken_for_the_editor() {
        for program in ["", "rustc", "clippy-driver.exe", "rustdoc", "/src/rust-analyzer/bin/rustc"]
        {
            assert!(!is_rust_analyzer(Path::new(program)), "{program}");
        }
        assert!(is_rust_analyzer(Path::new("/usr/libexec/rust-analyzer-proc-macro-srv")));
    }
}
