//! Keeps the manual true to the product.

use std::fs;
use std::path::Path;

/// The names and contents of the files with an extension, at any depth.
fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<(String, String)> {
    let mut found = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(files(&path, extension));
        } else if path.extension().is_some_and(|own| own == extension) {
            let name = path.file_name().unwrap().to_string_lossy().into_owned();
            found.push((name, fs::read_to_string(path).unwrap()));
        }
    }
    found
}

#[test]
fn every_page_is_listed_and_has_its_snippets_run() {
    let run = concat!(include_str!("support/manual.rs"), include_str!("../benches/src/lib.rs"));
    for (name, page) in files("docs", "md") {
        assert!(include_str!("../README.md").contains(&format!("(docs/{name})")), "{name}");
        assert!(!page.contains("```rust") || run.contains(&format!("docs/{name}\"")), "{name}");
    }
}

#[test]
fn every_link_leads_to_a_file() {
    let readme = ("README.md".to_owned(), include_str!("../README.md").to_owned());
    for (folder, pages) in [(".", vec![readme]), ("docs", files("docs", "md"))] {
        for (name, page) in pages {
            for target in page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next())
            {
                assert!(Path::new(folder).join(target).exists(), "{name}: {target}");
            }
        }
    }
}

/// A package holds only what is in its folder, and a clone may lack symbolic links.
#[test]
fn the_packages_have_true_copies() {
    let derives = ["macros", "macros/model", "macros/read", "macros/write"];
    let packages = derives.into_iter().chain(["runtime", "runtime/core", "runtime/format"]);
    let licences =
        packages.flat_map(|package| [("LICENSE-APACHE", package), ("LICENSE-MIT", package)]);
    let pages = [("docs/reference.md", "macros"), ("docs/text.md", "macros")];
    for (original, package) in licences.chain(pages) {
        let copy = Path::new(package).join(original);
        assert!(!copy.is_symlink(), "{copy:?}");
        if std::env::var_os("SNAPSHOTS").is_some_and(|value| value == "overwrite") {
            fs::copy(original, &copy).unwrap();
        }
        assert!(fs::read(original).unwrap() == fs::read(&copy).unwrap(), "{copy:?} is stale");
    }
}

#[test]
fn quoted_errors_are_real() {
    let real: String = files("tests/ui", "stderr").into_iter().map(|(_, errors)| errors).collect();
    let pages = concat!(include_str!("../README.md"), include_str!("../docs/graph.md"));
    let whole: Vec<_> = pages.lines().filter(|line| line.starts_with("error: ")).collect();
    let rows = include_str!("../docs/errors.md").lines().filter_map(|line| line.strip_prefix("| "));
    let parts =
        rows.filter_map(|row| row.split(" | ").next()).filter(|&part| part != "The message says");
    assert_eq!(whole.len(), 2);
    for quotation in whole.into_iter().chain(parts) {
        assert!(real.contains(quotation), "{quotation}");
    }
}
