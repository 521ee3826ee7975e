//! Run with `SNAPSHOTS=overwrite` after a change, and read the differences.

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

#[test]
fn a_flat_machine_has_nothing_of_a_statechart() {
    let expansion = machine("enum M { #[on(E => A(1))] A(u8) }").to_string();
    assert!(expansion.contains("__enumaton_step"));
    for part in [
        "__enumaton_enter",
        "__enumaton_exit",
        "__enumaton_go_on",
        "__enumaton_timer",
        "run_entry_hooks",
        "async",
    ] {
        assert!(!expansion.contains(part), "{part}");
    }
}
