//! Asks the compiler which properties it refuses.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::case::Case;

/// The error for each refused property, by its machine's position and its text.
///
/// An error from the derive can hide one from rustc, so the refused properties are taken out until
/// the rest compile.
pub fn refusals<'p>(claims: &[(&Case, Vec<&'p str>)]) -> BTreeMap<(usize, &'p str), String> {
    let (folder, library, mut refusals) = (folder(), library(), BTreeMap::new());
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
        fs::write(folder.join("lib.rs"), lines.join("\n")).unwrap();
        let errors = errors(&folder, &library);
        if errors.is_empty() {
            return refusals;
        }
        for (line, error) in errors {
            let Some(&property) = property_at.get(&line) else {
                panic!("in {}, an error is on no property:\n{error}", folder.display());
            };
            refusals.insert(property, error);
        }
    }
}

fn folder() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("proofs");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("vocabulary.rs"), include_str!("vocabulary.rs")).unwrap();
    folder
}

/// The `enumaton` that `cargo test` has built. A package of its own would build the derives again.
fn library() -> PathBuf {
    let output = Command::new(env!("CARGO"))
        .args(["build", "--offline", "--example=connection", "--message-format=json"])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let artifact = messages(&output.stdout).find(|message| message["target"]["name"] == "enumaton");
    artifact.unwrap()["filenames"][0].as_str().unwrap().into()
}

/// Each error's line and words.
fn errors(folder: &Path, library: &Path) -> Vec<(usize, String)> {
    let dependencies = library.parent().unwrap();
    let output = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args(["lib.rs", "--edition=2024", "--crate-type=lib", "--emit=metadata"])
        .args(["--error-format=json", "--json=diagnostic-short"])
        .arg(format!("--extern=enumaton={}", library.display()))
        .arg(format!("-Ldependency={}", dependencies.display()))
        .current_dir(folder)
        .output()
        .unwrap();
    let mut errors = Vec::new();
    for message in messages(&output.stderr) {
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

fn messages(output: &[u8]) -> impl Iterator<Item = Value> {
    serde_json::Deserializer::from_slice(output).into_iter().map(Result::unwrap)
}
