use crate::{Run, empty_folder, failure, run, run_with_input, success};

fn edit(script: impl AsRef<[u8]>) -> Run {
    run_with_input("editor", &[], script.as_ref())
}

#[test]
fn runs_a_script() {
    assert_eq!(
        run("editor", &["examples/editor/script.txt"]),
        success("Shopping list\n  two apples\none café crème\nbread\n"),
    );
}

#[test]
fn saves_to_a_file() {
    let path = empty_folder("editor").join("my notes.txt");
    assert_eq!(edit(format!("add one\nsave {}\n", path.display())), success(""));
    assert_eq!(std::fs::read_to_string(path).unwrap(), "one\n");
}

#[test]
fn a_bad_line_is_reported_and_the_document_kept() {
    let messages = "\
line 2: unknown name `ad`; did you mean `add`?
line 3: invalid value `0` for field `0` of `delete`: number would be zero for non-zero type
line 4: there is no line 2
line 5: nothing to redo
line 6: this is not UTF-8; save the script as UTF-8
";
    let script = b"add one\nad two\ndelete 0\ndelete 2\nredo\nadd caf\xe9\nsave\n";
    assert_eq!(edit(script), failure("one\n", messages));
}

#[test]
fn a_failed_save_leaves_the_changes_unsaved() {
    let run = edit("add one\nsave no/such/folder/file\n");
    assert!(run.stderr.starts_with("line 2: cannot save: "), "{run:?}");
    assert!(run.stderr.ends_with("the commands ended with unsaved changes\n"), "{run:?}");
}

#[test]
fn unsaved_changes_take_a_second_quit() {
    let run = edit("add one\nquit\nq\nsave\n");
    assert_eq!(run.stdout, "");
    assert_eq!(run.stderr, "there are unsaved changes; `quit` again to discard them\n");
}

#[test]
fn forgives_how_a_script_was_typed_and_saved() {
    for script in [
        "\u{feff}add one two\nsave\n",
        "add one two\r\n\r\nsave\r\n",
        "add one two\rsave",
        "\n  ADD\u{a0}one two \t\n\n\tSave ",
    ] {
        assert_eq!(edit(script), success("one two\n"), "{script:?}");
    }
}

#[test]
fn names_an_encoding_that_it_does_not_read() {
    let message = "cannot read the commands: they are in UTF-16 or UTF-32; save them as UTF-8\n";
    for (script, bytes) in [
        ("\u{feff}add one\n", u16::to_le_bytes as fn(u16) -> [u8; 2]),
        ("add one\n", u16::to_be_bytes),
    ] {
        let script: Vec<u8> = script.encode_utf16().flat_map(bytes).collect();
        assert_eq!(edit(script), failure("", message));
    }
}

#[test]
fn lists_its_commands() {
    let help = edit("?\n").stdout;
    assert_eq!(help.lines().count(), 7);
    assert!(
        help.contains("\ndelete [number] (or del)  Deletes that line, or the last.\n"),
        "{help}"
    );
}
