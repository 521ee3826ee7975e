//! Asks the compiler which properties it refuses.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::case::Case;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The error for each refused property, by its machine's position and its text.
///
/// An error from the derive can hide one from rustc, so the refused properties are taken out until
/// the rest compile.
pub fn refusals<'p>(claims: &[(&Case, Vec<&'p str>)]) -> BTreeMap<(usize, &'p str), String> {
    let (package, mut refusals) = (package(), BTreeMap::new());
    loop {
        let mut lines = vec!["#![allow(warnings)] mod vocabulary;".to_owned()];
        let mut property_at = BTreeMap::new();
        for (index, (case, properties)) in claims.iter().enumerate() {
            let mut left = properties.clone();
            left.retain(|&property| !refusals.contains_key(&(index, property)));
            if left.is_empty() {
                continue;
            }
            let (before, after) = case.source.split_once("// properties\n").unwrap();
            lines.push(format!("pub mod {} {{ use crate::vocabulary::*;", case.name));
            lines.extend(before.lines().chain(["#[verify("]).map(String::from));
            for property in left {
                lines.push(format!("{property},"));
                property_at.insert(lines.len(), (index, property));
            }
            lines.extend([")]"].into_iter().chain(after.lines()).chain(["}"]).map(String::from));
        }
        fs::write(package.join("lib.rs"), lines.join("\n")).unwrap();
        let errors = errors(&package);
        if errors.is_empty() {
            return refusals;
        }
        for (line, error) in errors {
            let Some(&property) = property_at.get(&line) else {
                panic!("in {}, an error is on no property:\n{error}", package.display());
            };
            refusals.insert(property, error);
        }
    }
}

fn package() -> PathBuf {
    let (root, package) = (Path::new(ROOT), Path::new(env!("CARGO_TARGET_TMPDIR")).join("proofs"));
    let manifest = format!(
        "[workspace]\n[package]\nname = 'proofs'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n\
         [dependencies]\nenumaton.path = {:?}\n[profile.dev]\nincremental = false\n",
        root.join("runtime"),
    );
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::write(package.join("vocabulary.rs"), include_str!("vocabulary.rs")).unwrap();
    fs::copy(root.join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    package
}

/// Each error's line and words.
fn errors(package: &Path) -> Vec<(usize, String)> {
    let output = Command::new(env!("CARGO"))
        .args([
            "check",
            "--offline",
            "--message-format=json-diagnostic-short",
            "--target-dir=target",
        ])
        .current_dir(package)
        .output()
        .unwrap();
    let mut errors = Vec::new();
    for line in String::from_utf8_lossy(&output.stdout).lines() {
        let message = &serde_json::from_str::<Value>(line).unwrap()["message"];
        let mut spans = message["spans"].as_array().into_iter().flatten();
        if message["level"] == "error"
            && let Some(span) = spans.find(|span| span["is_primary"] == true)
        {
            let line = span["line_start"].as_u64().unwrap() as usize;
            errors.push((line, message["rendered"].as_str().unwrap().to_owned()));
        }
    }
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.success(), errors.is_empty(), "{stderr}");
    errors
}
