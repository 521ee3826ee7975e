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

/// Gives `page` with each link `[text](target)` replaced by what `change` makes of its two parts.
fn map_links(page: &str, mut change: impl FnMut(&str, &str) -> String) -> String {
    let (mut changed, mut rest) = (String::new(), page);
    while let Some((before, after)) = rest.split_once("](") {
        let (before, text) = before.rsplit_once('[').unwrap();
        let (target, after) = after.split_once(')').unwrap();
        changed += before;
        changed += &change(text, target);
        rest = after;
    }
    changed + rest
}

/// What a link calls a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.replace(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter), "")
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

#[test]
fn every_anchor_leads_to_a_heading() {
    let pages = files("docs", "md").into_iter().map(|(name, _)| Path::new("docs").join(name));
    for path in pages.chain(["README.md".into()]) {
        map_links(&fs::read_to_string(&path).unwrap(), |_, target| {
            if let Some((file, wanted)) = target.split_once('#') {
                let file = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
                let page = fs::read_to_string(file).unwrap();
                let mut headings = page.lines().filter(|line| line.starts_with('#'));
                assert!(headings.any(|line| anchor(line) == wanted), "{path:?}: {target}");
            }
            String::new()
        });
    }
}

/// The modules of `enumaton::manual` include copies of the pages, whose links name items. A link to
/// something that is not published becomes plain text.
#[test]
fn the_published_manual_is_true() {
    let includes = include_str!("../runtime/src/lib.rs").split("include_str!(\"../docs/").skip(1);
    let published: Vec<_> = includes.map(|rest| rest.split_once(".md").unwrap().0).collect();
    for name in &published {
        let original = fs::read_to_string(format!("docs/{name}.md")).unwrap();
        let expected = map_links(&original, |text, target| {
            let (file, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
            let item = match file.trim_end_matches(".md") {
                "" => String::new(),
                "reference" => "derive@crate::StateMachine".to_owned(),
                "text" => "derive@crate::Text".to_owned(),
                page if published.contains(&page) => format!("crate::manual::{page}"),
                _ => return text.to_owned(),
            };
            format!("[{text}]({item}{anchor})")
        });
        let copy = format!("runtime/docs/{name}.md");
        if std::env::var_os("SNAPSHOTS").is_some_and(|value| value == "overwrite") {
            fs::write(&copy, &expected).unwrap();
        }
        let is_true = fs::read_to_string(&copy).unwrap() == expected;
        assert!(is_true, "{copy} is stale; run this test with SNAPSHOTS=overwrite");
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
