use super::{errors, machine};

fn repeat(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

#[test]
fn too_many_variants() {
    let source = format!("enum M {{ {} }}", repeat(10_001, |index| format!("S{index},")));
    assert_eq!(
        errors(machine(&source)),
        ["`M` has 10001 variants, and `StateMachine` takes at most 10000; split the enum"],
    );
}

#[test]
fn too_many_events() {
    let with = |count| {
        errors(machine(&format!(
            "enum M {{ #[on({})] A }}",
            repeat(count, |at| format!("E{at} => A,"))
        )))
    };
    assert_eq!(with(1_000), [""; 0]);
    assert_eq!(
        with(1_001),
        ["a machine takes at most 1000 events; gather related ones into one event with a field"],
    );
}

#[test]
fn groups_too_deep() {
    let with = |depth| {
        let groups = repeat(depth, |level| format!("#[group(G{} = G{level})]", level + 1));
        errors(machine(&format!("{groups} enum M {{ #[on(E => G0)] G0 }}")))
    };
    assert_eq!(with(32), [""; 0]);
    assert_eq!(
        with(33),
        [
            "groups nest at most 32 deep, and `G1` is deeper; use a nested machine for the inner levels"
        ],
    );
}

#[test]
fn too_many_edges() {
    let rules = repeat(500, |index| format!("E{index} => S{index},"));
    let states = repeat(500, |index| format!("S{index},"));
    assert_eq!(
        errors(machine(&format!("#[on({rules})] enum M {{ {states} }}"))),
        [
            "`M` has more than 200000 edges once its inherited rules are spelled out; split it into nested machines"
        ],
    );
}
