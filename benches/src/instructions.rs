//! Counts by callgrind, which do not drift as times do.

use std::process::Command;

/// Runs this program with `arguments`, and counts inside the functions whose names hold `function`.
pub fn count(function: &str, arguments: &[&str]) -> Option<f64> {
    let program = std::env::current_exe().ok()?;
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", &format!("--toggle-collect=*{function}*")])
        .arg(format!("--callgrind-out-file={}", program.with_extension("callgrind").display()))
        .arg(program)
        .args(arguments)
        .output();
    let log = String::from_utf8(output.ok()?.stderr).ok()?;
    let total = log.split("Collected :").nth(1)?.split_whitespace().next()?.parse().ok();
    total.filter(|&total| total > 0.0)
}
