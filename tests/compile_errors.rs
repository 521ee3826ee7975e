//! Pins the errors. After a change, run with `TRYBUILD=overwrite` and read the differences.

#[test]
fn in_the_derives_words() {
    let cases = trybuild::TestCases::new();
    for topic in ["machine", "statechart", "text", "verify"] {
        cases.compile_fail(format!("tests/ui/{topic}/*.rs"));
    }
}

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots hold the wording of rustc 1.95")]
#[test]
fn in_rustcs_words() {
    trybuild::TestCases::new().compile_fail("tests/ui/rustc/*.rs");
}
