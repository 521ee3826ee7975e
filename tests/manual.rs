//! Keeps the manual true to the product.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// The pages that are the derives' rustdoc, with the name of each derive.
const DERIVES: [(&str, &str); 2] =
    [("docs/reference.md", "StateMachine"), ("docs/text.md", "Text")];

/// The paths and contents of the files with an extension, at any depth.
fn files(folder: &str, extension: &str) -> Vec<(String, String)> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = format!("{folder}/{}", entry.unwrap().file_name().to_string_lossy());
        if Path::new(&path).is_dir() {
            found.extend(files(&path, extension));
        } else if Path::new(&path).extension().is_some_and(|own| own == extension) {
            let content = fs::read_to_string(&path).unwrap();
            found.push((path, content));
        }
    }
    found
}

/// Where a link leads.
struct Target {
    /// From the root of the repository.
    path: String,
    /// With its `#`, or empty.
    anchor: String,
}

impl Target {
    fn new(page: &str, link: &str) -> Self {
        let (file, anchor) = link.split_at(link.find('#').unwrap_or(link.len()));
        let mut parts: Vec<_> = page.split('/').collect();
        if !file.is_empty() {
            parts.pop();
            for part in file.split('/') {
                match part {
                    ".." => assert!(parts.pop().is_some(), "{page}: {link}"),
                    _ => parts.push(part),
                }
            }
        }
        Self { path: parts.join("/"), anchor: anchor.to_owned() }
    }
}

/// Gives `page` with each link `[text](target)` replaced by what `change` makes of its two parts.
fn map_links(path: &str, page: &str, mut change: impl FnMut(&str, Target) -> String) -> String {
    let (mut changed, mut rest) = (String::new(), page);
    while let Some((before, after)) = rest.split_once("](") {
        // The text may hold brackets of its own, as in `#[derive(Text)]`.
        let mut depth = 1;
        let start = before.rfind(|letter| {
            depth += i32::from(letter == ']') - i32::from(letter == '[');
            depth == 0
        });
        let (before, text) = before.split_at(start.unwrap());
        let (link, after) = after.split_once(')').unwrap();
        changed += before;
        changed += &change(&text[1..], Target::new(path, link));
        rest = after;
    }
    changed + rest
}

/// What links call the headings of a page.
fn anchors(page: &str) -> Vec<String> {
    let prose = page.split("\n```").step_by(2).flat_map(str::lines);
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        let is_dropped = |letter: char| !letter.is_alphanumeric() && !"-_".contains(letter);
        format!("#{}", words.replace(is_dropped, ""))
    };
    prose.filter(|line| line.starts_with('#')).map(anchor).collect()
}

/// The derive whose rustdoc a page is.
fn derive(path: &str) -> Option<&'static str> {
    DERIVES.iter().find(|(page, _)| *page == path).map(|(_, name)| *name)
}

/// The module of `enumaton::manual` that a page is, as `reference/graph`.
fn module(path: &str) -> Option<&str> {
    let name = path.strip_prefix("docs/")?.strip_suffix(".md")?;
    (name != "contributing" && derive(path).is_none()).then_some(name)
}

fn assert_copy(copy: &str, expected: &str) {
    let path = Path::new(copy);
    assert!(!path.is_symlink(), "{copy}");
    if std::env::var_os("SNAPSHOTS").is_some_and(|value| value == "overwrite") {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, expected).unwrap();
    }
    let is_true = fs::read_to_string(path).is_ok_and(|found| found == expected);
    assert!(is_true, "{copy} is stale; run this test with SNAPSHOTS=overwrite");
}

#[test]
fn every_page_is_listed_and_has_its_snippets_run() {
    let run = concat!(include_str!("support/manual.rs"), include_str!("../benches/src/lib.rs"));
    for (path, page) in files("docs", "md") {
        assert!(include_str!("../README.md").contains(&format!("({path})")), "{path}");
        assert!(!page.contains("```rust") || run.contains(&format!("{path}\"")), "{path}");
    }
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let readme = ("README.md".to_owned(), include_str!("../README.md").to_owned());
    for (path, page) in files("docs", "md").into_iter().chain([readme]) {
        map_links(&path, &page, |_, Target { path: file, anchor }| {
            assert!(Path::new(&file).exists(), "{path}: {file}");
            if !anchor.is_empty() {
                let headings = anchors(&fs::read_to_string(&file).unwrap());
                let count = headings.iter().filter(|&heading| *heading == anchor).count();
                assert_eq!(count, 1, "{path}: {file}{anchor}");
            }
            String::new()
        });
    }
}

/// rustdoc checks the item in a link, but not the anchor.
#[test]
fn the_front_page_leads_to_every_page() {
    let source = include_str!("../runtime/src/lib.rs");
    let front: String = source.lines().filter(|line| line.starts_with("//!")).collect();
    for (path, page) in files("docs", "md") {
        let Some(name) = module(&path) else { continue };
        assert!(source.contains(&format!("include_str!(\"../{path}\")")), "{path}");
        let link = format!("](manual::{}", name.replace('/', "::"));
        let ends = front.split(&link).skip(1).map(|rest| rest.split_once(')').unwrap().0);
        let (whole, parts): (Vec<_>, Vec<_>) = ends.partition(|end| end.is_empty());
        assert!(!whole.is_empty(), "{path}");
        for anchor in parts {
            assert!(anchors(&page).iter().any(|heading| heading == anchor), "{path}{anchor}");
        }
    }
}

/// The modules of `enumaton::manual` include copies of the pages, whose links name items. A link to
/// something that is not published becomes plain text.
#[test]
fn the_published_manual_is_true() {
    for (path, page) in files("docs", "md").iter().filter(|(path, _)| module(path).is_some()) {
        let copy = map_links(path, page, |text, Target { path: file, anchor }| {
            let item = match (derive(&file), module(&file)) {
                _ if file == *path => String::new(),
                (Some(name), _) => format!("derive@crate::{name}"),
                (_, Some(name)) => format!("crate::manual::{}", name.replace('/', "::")),
                _ => return text.to_owned(),
            };
            format!("[{text}]({item}{anchor})")
        });
        assert_copy(&format!("runtime/{path}"), &copy);
    }
}

/// The derives' package cannot name the items of `enumaton`, so its copies link to docs.rs, by labels.
/// The re-export in `enumaton` defines each label first, as the page beside it, which also works offline.
#[test]
fn the_derives_have_true_pages() {
    let site = concat!("https://docs.rs/enumaton/", env!("CARGO_PKG_VERSION"), "/enumaton/");
    let mut all = BTreeSet::new();
    let define = |labels: &BTreeSet<String>, root: &str| -> String {
        labels.iter().map(|label| format!("[{label}]: {root}{label}\n")).collect()
    };
    for (path, _) in DERIVES {
        let mut labels = BTreeSet::new();
        let page = fs::read_to_string(path).unwrap();
        let copy = map_links(path, &page, |text, Target { path: file, anchor }| {
            match (derive(&file), module(&file)) {
                _ if file == path => format!("[{text}]({anchor})"),
                (Some(name), _) => format!("[{text}](derive.{name}.html{anchor})"),
                (_, Some(name)) => {
                    let label = format!("manual/{name}/index.html{anchor}");
                    labels.insert(label.clone());
                    format!("[{text}][{label}]")
                }
                _ => text.to_owned(),
            }
        });
        assert_copy(&format!("macros/{path}"), &format!("{copy}\n{}", define(&labels, site)));
        all.extend(labels);
    }
    assert_copy("runtime/docs/labels.md", &define(&all, ""));
}

/// A package holds only what is in its folder, and a clone may lack symbolic links.
#[test]
fn the_packages_have_the_licences() {
    let derives = ["macros", "macros/model", "macros/read", "macros/write"];
    for package in derives.into_iter().chain(["runtime", "runtime/core", "runtime/format"]) {
        for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
            assert_copy(&format!("{package}/{licence}"), &fs::read_to_string(licence).unwrap());
        }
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
