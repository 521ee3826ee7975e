//! Writes enums of 4, 32 and 256 names for each way of parsing them.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::PathBuf;

const WORDS: &str = "Ack Add Bind Buffer Cache Close Commit Connect Data Delete Error Fetch File \
    Flush Get Header Idle Index Key List Lock Merge Node Open Ping Query Read Ready Reset Retry \
    Send Set Stream Sync Table Timeout Update User Wait Write";

const DERIVES: [(&str, &str); 4] = [
    ("Forgiving", "enumaton::Text)]"),
    ("Strict", "enumaton::Text)] #[text(strict)]"),
    ("StrumAnyCase", "strum::EnumString)] #[strum(ascii_case_insensitive)]"),
    ("Strum", "strum::EnumString, strum::Display, strum::VariantArray)]"),
];

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let words: Vec<_> = WORDS.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut source = String::new();
    for count in [4, 32, 256] {
        let mut names = BTreeSet::new();
        while names.len() < count {
            let parts = 0..1 + names.len() % 3;
            let name: String = parts.map(|_| words[random.usize(..words.len())]).collect();
            names.extend((name.len() <= 19).then_some(name));
            // There are too few single words for a third of 256 names.
            if count > words.len() && names.len() % 3 == 0 && names.len() > words.len() {
                names.insert((0..2).map(|_| words[random.usize(..words.len())]).collect());
            }
        }
        let variants = Vec::from_iter(names.into_iter().take(count)).join(", ");
        for (name, derive) in DERIVES {
            let _ = writeln!(
                source,
                "#[derive(Clone, Copy, {derive} pub enum {name}{count} {{ {variants} }}"
            );
        }
    }
    std::fs::write(
        PathBuf::from(std::env::var_os("OUT_DIR").unwrap_or_default()).join("names.rs"),
        source,
    )
}
