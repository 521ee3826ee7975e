use std::fs;
use std::path::{Path, PathBuf};

use crate::{Run, empty_folder, failure, run, success};

fn order(path: &Path, request: &str) -> Run {
    run("order", &[path.to_str().unwrap(), request])
}

fn file_holding(folder: &str, json: &str) -> PathBuf {
    let path = empty_folder(folder).join("order.json");
    fs::write(&path, json).unwrap();
    path
}

#[test]
fn each_run_goes_on_from_the_last() {
    let folder = empty_folder("order-steps");
    let path = folder.join("order.json");
    assert_eq!(order(&path, "pay 1999"), success("Paid cents=1999\nnext: Ship, Cancel\n"));
    assert_eq!(
        order(&path, "ship ZX 81"),
        success("Shipped cents=1999 tracking=\"ZX 81\"\nnext: Deliver\n")
    );
    let too_late = "error: state Shipped refuses Cancel: the parcel has left; return it instead\n";
    assert_eq!(order(&path, "cancel"), failure("", too_late));
    assert_eq!(order(&path, "deliver"), success("Delivered cents=1999\nnext: Return\n"));
    assert_eq!(order(&path, "return"), success("Refunded cents=1999\n"));
    let ended = "error: state Refunded is terminal, and refuses Cancel\n";
    assert_eq!(order(&path, "cancel"), failure("", ended));
    assert_eq!(fs::read_to_string(path).unwrap(), "{\"state\":\"Refunded\",\"cents\":1999}\n");
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}

#[test]
fn a_refused_or_mistyped_event_leaves_the_file() {
    let json = r#"{ "state": "Pending" }"#;
    let path = file_holding("order-refused", json);
    for (event, message) in [
        ("ship x", "state Pending never takes Ship; it takes Pay and Cancel"),
        ("pay 0", "state Pending refuses Pay: `cents > 0` is false"),
        (
            "pay 19.99",
            "invalid value `19.99` for field `0` of `Pay`: invalid digit found in string",
        ),
    ] {
        assert_eq!(order(&path, event), failure("", &format!("error: {message}\n")));
        assert_eq!(fs::read_to_string(&path).unwrap(), json);
    }
}

#[test]
fn a_damaged_file_is_named_and_left() {
    let json = r#"{"state":"Paid","cen"#;
    let path = file_holding("order-damaged", json);
    let cause = "EOF while parsing a string at line 1 column 20";
    let message = format!("error: cannot load {}: {cause}\n", path.display());
    assert_eq!(order(&path, "cancel"), failure("", &message));
    assert_eq!(fs::read_to_string(&path).unwrap(), json);
}

#[test]
fn the_diagram_marks_the_stored_state() {
    let path = file_holding("order-diagram", r#"{"state":"Paid","cents":5}"#);
    let mermaid = order(&path, "--mermaid").stdout;
    assert!(
        mermaid.contains("Paid --> Shipped: Ship\n") && mermaid.ends_with("class Paid current\n")
    );
    assert!(order(&path, "--dot").stdout.contains("Paid [style=\"rounded,filled"));
}
