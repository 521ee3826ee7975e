//! Which program runs the derives.

use std::sync::LazyLock;

/// Nothing tells a derive who runs it, but the server that loads it has a name.
pub fn is_editor() -> bool {
    static ANSWER: LazyLock<bool> = LazyLock::new(|| {
        let program = std::env::current_exe().unwrap_or_default();
        program.file_name().is_some_and(|name| name.to_string_lossy().contains("rust-analyzer"))
    });
    *ANSWER
}
