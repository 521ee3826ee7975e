//! Run with `SNAPSHOTS=overwrite` after a change, and read the differences.

use std::collections::BTreeMap;
use std::path::Path;

use proc_macro2::TokenStream;

use super::machine;

fn assert_snapshot(name: &str, derive: fn(TokenStream) -> TokenStream) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("snapshots");
    let read = |path| std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    let input = read(folder.join(format!("{name}.rs")));
    let expansion = prettyplease::unparse(&syn::parse2(derive(input.parse().unwrap())).unwrap());
    let snapshot = folder.join(format!("{name}.expanded.rs"));
    if std::env::var_os("SNAPSHOTS").is_some_and(|value| value == "overwrite") {
        std::fs::write(&snapshot, &expansion).unwrap();
    }
    assert!(read(snapshot) == expansion, "`{name}` now expands to:\n{expansion}");
}

#[test]
fn a_machine_of_plain_moves() {
    assert_snapshot("light", crate::machine::derive);
}

#[test]
fn a_machine_with_data() {
    assert_snapshot("connection", crate::machine::derive);
}

#[test]
fn commands() {
    assert_snapshot("command", crate::text::derive);
}

#[test]
fn only_plain_moves_compile_to_a_table() {
    for (source, has_table) in [
        ("enum M { #[on(E => B)] A, #[on(E => A)] B }", true),
        ("#[machine(event = Own)] enum M { #[on(E(_) => A, F => stay, _ => reject)] A }", true),
        ("#[group(G = A | B, on(E => B))] enum M { A, #[on(E => A)] B }", true),
        ("enum M { #[on(E if ready() => A, E => stay)] A }", false),
        ("enum M { #[on(E => { log(); A })] A }", false),
        ("enum M { #[on(E => A(1))] A(u8) }", false),
        ("enum M { #[state(enter = log())] #[on(E => A)] A }", false),
    ] {
        assert_eq!(super::errors(machine(source)), [""; 0]);
        assert_eq!(machine(source).to_string().contains("__TABLE"), has_table, "{source}");
    }
}

#[test]
fn an_inherited_body_is_written_once() {
    let source = "#[on(Reset => { log_reset(); A })] \
        enum M { #[on(E => B)] A, #[on(E => C)] B, #[on(E => A)] C }";
    assert_eq!(machine(source).to_string().matches("log_reset").count(), 1);
}

/// How many times each function that an expansion defines is named in it.
fn functions(source: &str) -> BTreeMap<String, usize> {
    assert_eq!(super::errors(machine(source)), [""; 0], "{source}");
    let expansion = machine(source).to_string();
    let words = Vec::from_iter(expansion.split(|c: char| !c.is_alphanumeric() && c != '_'));
    let names = words.windows(2).filter(|pair| pair[0] == "fn").map(|pair| pair[1]);
    names.map(|name| (name.into(), words.iter().filter(|&&word| word == name).count())).collect()
}

#[test]
fn a_flat_machine_has_nothing_of_a_statechart() {
    let with = |on_enum: &str, on_state: &str| {
        format!("{on_enum} enum M {{ {on_state} #[on(E => B(1))] A, #[on(E => A)] B(u8) }}")
    };
    let flat = with("", "");
    assert!(!machine(&flat).to_string().contains("async"));
    let flat = functions(&flat);
    for method in ["run_entry_hooks", "settle", "scheduled_event"] {
        assert!(!flat.contains_key(method), "{method}");
    }
    // If a feature adds no function to call, the flat machine has that function already.
    for (on_enum, on_state) in [
        ("", "#[state(enter = log())]"),
        ("", "#[state(exit = log())]"),
        ("", "#[state(after(SECOND) => E)]"),
        ("", "#[state(then if ready() => B(2))]"),
        ("#[group(G = A, exit = log())]", ""),
    ] {
        let chart = functions(&with(on_enum, on_state));
        let adds_one = chart.iter().any(|(name, &uses)| uses > 1 && !flat.contains_key(name));
        assert!(adds_one, "{on_enum}{on_state}");
    }
}
