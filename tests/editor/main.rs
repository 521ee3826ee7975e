//! Drives rust-analyzer over a machine that is whole, lacks rules, or has a half-typed one.
//!
//! It needs rust-analyzer, so it runs only when asked: `cargo test --test editor -- --ignored`.

pub mod machine;
mod probes;
mod server;

use probes::{completions, definitions, diagnostics, hover, references, renamed};

const WHOLE: &str = include_str!("machine.rs");

/// The machine in each of its conditions, with `old` replaced by `new`, which has the cursor.
fn edited(old: &str, new: &str) -> [String; 3] {
    assert!(WHOLE.contains(old), "{old}");
    let source = WHOLE.replacen(old, new, 1);
    let half_typed = source.replace("    Idle,", "    #[on(Up { .. } if ctx. =>)]\n    Idle,");
    [source.replace("#[on(_ => reject)]", ""), half_typed, source]
}

/// The same, for some text of the machine with the cursor in it.
fn at(place: &str) -> [String; 3] {
    edited(&place.replace('$', ""), place)
}

/// Gathers the failures of many probes, since the server takes long to start.
#[derive(Default)]
struct Faults(Vec<String>);

impl Faults {
    fn expect(&mut self, holds: bool, probe: &str, found: &dyn std::fmt::Debug) {
        self.0.extend((!holds).then(|| format!("`{probe}` gives {found:?}")));
    }

    fn assert_none(mut self) {
        self.0.dedup();
        assert!(self.0.is_empty(), "\n{}", self.0.join("\n"));
    }
}

#[test]
#[ignore = "needs rust-analyzer"]
fn names_have_a_hover_and_a_definition() {
    let mut faults = Faults::default();
    for (place, shown, definition) in [
        ("=> Dia$ling { host", "Waits for the other side", "Dialing { host: String"),
        ("(Do$wn, *tries)", "Link", "Down,"),
        ("_ => Op$en(host)", "Open(String)", "Open(String),"),
        ("else { Do$wn }", "Link", "Down,"),
        ("else Do$wn,", "Link", "Down,"),
        ("Hangup => Do$wn", "Link", "Down,"),
        ("= Dia$ling | Open", "Waits for the other side", "Dialing { host: String"),
        ("after Dia$ling", "Waits for the other side", "Dialing { host: String"),
        ("after Bu$sy", "`Dialing` and `Open`", "Busy = Dialing"),
        ("Di$al(name)", "Dial(String)", "Dial(String)"),
        ("on(Hang$up", "LinkEvent", "Hangup)]"),
        ("=> Time$out, enter", "LinkEvent", "Timeout, Hangup"),
        ("Pac$ket(Packet { size })", "Packet(Packet)", "Packet(Packet), Up"),
        ("Packet(Pac$ket { size })", "struct Packet", "Packet {"),
        ("Do$wn::Gently", "Is called as a state is", "Down {"),
        ("if *tr$ies <", "&mut u32", "tries: u32 },"),
        ("from(*tr$ies)", "&mut u32", "tries: u32 },"),
        ("ho$st: name", "host: String", "host: String"),
        ("Open(_$0 +", "_0: String", "String),"),
        ("host: na$me", "name: String", "name) if"),
        ("match spe$ed", "speed: u32", "speed } =>"),
        ("< c$tx.limit", "&mut Wire", "Wire, output"),
        ("exit = c$tx", "&mut Wire", "Wire, output"),
        ("ctx.fl$ush()", "fn flush", "flush(&mut self)"),
        ("ctx.se$nt", "Vec<u8", "sent: Vec<u8>"),
    ] {
        for source in at(place) {
            let (hover, found) = (hover(&source), definitions(&source));
            faults.expect(hover.contains(shown) && !hover.contains("__"), place, &hover);
            faults.expect(
                matches!(&found[..], [only] if only.starts_with(definition)),
                place,
                &found,
            );
        }
    }
    for (place, shown) in [("st$ay }", "without leaving"), ("_ => re$ject", "hands it back")] {
        let hover = hover(&at(place)[2]);
        faults.expect(hover.contains(shown), place, &hover);
    }
    faults.assert_none();
}

#[test]
#[ignore = "needs rust-analyzer"]
fn completion_offers_what_fits() {
    const EVENTS: &str = "Dial Packet Up Timeout Hangup";
    const ENDINGS: &str = "Idle Dialing Open Down stay";
    const RULE: &str = "Timeout => (Down, *tries),";
    let mut faults = Faults::default();
    for (old, new, wanted, unwanted) in [
        (RULE, "$", EVENTS, "Idle"),
        (RULE, "Ti$", EVENTS, "Idle"),
        (RULE, "ti$ => Down,", EVENTS, "Idle"),
        (RULE, "Timeout | $ => Down,", EVENTS, "Idle"),
        ("Open(host) },", "Open(host) }, $", EVENTS, "Idle"),
        ("#[on(_ => reject)]", "#[on($)]", EVENTS, "Idle"),
        ("on(Hangup => Down)", "on(H$)", EVENTS, "Idle"),
        ("=> Timeout, enter", "=> $, enter", EVENTS, "Idle"),
        (RULE, "Up { $ } => Down,", "speed", "Idle"),
        (RULE, "Timeout => $,", "Idle Dialing Open Down stay reject ctx host tries", "Hangup"),
        (RULE, "Timeout => D$,", "Dialing Down reject defer", "Hangup"),
        (RULE, "Timeout => { ctx.flush(); $ }", ENDINGS, "Hangup"),
        (RULE, "Timeout => if true { Down } else { s$ },", ENDINGS, "reject"),
        (RULE, "Timeout => match 1 { _ => $ },", ENDINGS, "reject"),
        (RULE, "Timeout => (D$, 1),", ENDINGS, "Hangup"),
        ("else Down,", "else $,", "Idle Down", "stay"),
        ("Hangup => Down", "Hangup => $", "Idle Down stay reject ctx", "tries"),
        ("#[state(terminal)]", "#[state(done = $)]", "Idle Open", "stay"),
        ("enter = ctx.sent.clear()", "then if $ => Down", "ctx host tries", "Idle"),
        ("enter = ctx.sent.clear()", "then if true => D$", "Dialing Down", "stay"),
        ("exit = ctx.flush()", "every(Duration::MAX) => T$", EVENTS, "Idle"),
        (RULE, "after(Duration::MAX) => $,", "Idle Dialing Open Down stay ctx host", "reject"),
        (RULE, "every(Duration::from_secs(t$)) => stay,", "tries", "Hangup"),
        (RULE, "Timeout => { if true { return $; } stay }", "Idle Dialing Down stay", "reject"),
        (RULE, "Timeout => Down.then(T$),", EVENTS, "Idle"),
        ("enter = ctx.sent.clear()", "to = Idle | D$", "Dialing Down", "stay"),
        (RULE, "after(ctx.$) => Down,", "sent limit", "len"),
        (RULE, "Timeout => Dialing { $ },", "host tries", "Idle"),
        (RULE, "Timeout if $ => Down,", "ctx host tries", "Idle"),
        (RULE, "Up { speed } if s$", "speed ctx host", "stay"),
        (RULE, "Timeout => { ctx.$; stay }", "sent limit flush", "len"),
        (RULE, "Timeout => { ctx.$ }", "sent limit flush", "len"),
        (RULE, "Timeout if ctx.$ => Down,", "sent limit flush", "len"),
        (RULE, "Timeout => Open(host.$),", "to_uppercase", "flush"),
        (RULE, "Packet(packet) if packet.$", "size", "flush"),
        (RULE, "Timeout if self.$ => Down,", "is_busy kind", "view"),
        ("enter = ctx.sent.clear()", "enter = ctx.$", "sent limit flush", "len"),
        ("enter = ctx.sent.clear()", "enter = $", "ctx host tries", "Idle"),
        ("exit = ctx.flush()", "exit = ctx.$", "sent limit flush", "len"),
        ("Dialing | Open,", "Dialing | $,", "Idle Open", "Hangup"),
        ("only after Dialing", "only after D$", "Dialing Down", "Hangup"),
        ("link.up(1, wire)", "link.$", "up handle can_handle is_busy kind", "view"),
        ("link.up(1, wire)", "Link::$", "Idle handle GRAPH", "view"),
        ("link.up(1, wire)", "$", "LinkEvent LinkKind", "Attributes"),
    ] {
        for source in edited(old, new) {
            let offered = completions(&source);
            let missing = wanted.split(' ').filter(|name| !offered.iter().any(|own| own == name));
            let clutter = offered
                .iter()
                .filter(|own| *own == unwanted || own.starts_with("__") || *own == "Attributes");
            let wrong: Vec<_> =
                missing.map(|name| format!("no {name}")).chain(clutter.cloned()).collect();
            faults.expect(wrong.is_empty(), new, &wrong);
        }
    }
    faults.assert_none();
}

/// The source with each whole word `old` replaced.
fn with_word(source: &str, old: &str, new: &str) -> String {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let words = source.split_inclusive(|letter| !is_in_word(letter));
    let replace = |piece: &str| match piece.trim_end_matches(|letter| !is_in_word(letter)) == old {
        true => piece.replacen(old, new, 1),
        false => piece.to_owned(),
    };
    words.map(replace).collect()
}

#[test]
#[ignore = "needs rust-analyzer"]
fn renaming_and_references_reach_every_rule() {
    let mut faults = Faults::default();
    for (place, name) in [
        ("Dia$ling { host: String", "Dialing"),
        ("=> Dia$ling {", "Dialing"),
        ("Link::Dia$ling", "Dialing"),
        ("Op$en(String),", "Open"),
        ("Time$out, Hangup", "Timeout"),
        ("Time$out if", "Timeout"),
        ("LinkEvent::Time$out", "Timeout"),
        ("Di$al(String)", "Dial"),
        ("Bu$sy =", "Busy"),
        ("tr$ies: u32", "tries"),
        ("if *tr$ies <", "tries"),
        ("{ tr$ies: 0, ..", "tries"),
        ("Dial(na$me)", "name"),
    ] {
        for source in at(place) {
            let text = source.replace('$', "");
            let (expected, found) = (with_word(&text, name, "Fresh"), renamed(&source, "Fresh"));
            let wrong: Vec<_> = found.lines().filter(|line| !expected.contains(line)).collect();
            faults.expect(found == expected, place, &wrong);
            let count = references(&source);
            faults.expect(count == expected.matches("Fresh").count(), place, &count);
        }
    }
    for source in at("    Do$wn,\n}") {
        let found = renamed(&source, "Fresh");
        let kept: Vec<_> = found.lines().filter(|line| line.contains("Down")).collect();
        faults.expect(kept.len() == 2 && found.matches("Fresh").count() == 5, "Down", &kept);
    }
    faults.assert_none();
}

#[test]
#[ignore = "needs rust-analyzer"]
fn a_correct_machine_gets_no_diagnostic() {
    let mut faults = Faults::default();
    for (name, source) in [
        ("machine", WHOLE),
        ("fixture", include_str!("../crates/fixture.rs")),
        ("connection", include_str!("../../examples/connection.rs")),
        ("order", include_str!("../../examples/order.rs")),
        ("player", include_str!("../../examples/player.rs")),
        ("tcp", include_str!("../../examples/tcp.rs")),
        ("traffic_light", include_str!("../../examples/traffic_light.rs")),
        ("carrying", include_str!("../machines/carrying.rs")),
        ("events", include_str!("../machines/events.rs")),
        ("failures", include_str!("../machines/failures.rs")),
        ("generics", include_str!("../machines/generics.rs")),
        ("rules", include_str!("../machines/rules.rs")),
        ("asynchronous", include_str!("../statecharts/asynchronous.rs")),
        ("nesting", include_str!("../statecharts/nesting.rs")),
        ("conditions", include_str!("../pitfalls/conditions.rs")),
        ("hygiene", include_str!("../pitfalls/hygiene.rs")),
        ("spelling", include_str!("../pitfalls/spelling.rs")),
    ] {
        let found = diagnostics(&source.replace("mod common;", ""));
        faults.expect(found.is_empty(), name, &found);
    }
    faults.assert_none();
}

#[test]
#[ignore = "needs rust-analyzer"]
fn one_mistake_gets_one_diagnostic() {
    let mut faults = Faults::default();
    for (old, new, message) in [
        ("(Down, *tries),", "Dwon,", "did you mean `Down`"),
        ("(Down, *tries),", ",", ""),
        ("Timeout => (Down, *tries),", "Timeout if ctx. => Down,", ""),
        ("Timeout => (Down, *tries),", "Timeuot => Down,", "did you mean `Timeout`"),
        ("tries: 0 })", "tries: \"none\" })", "expected"),
        ("*tries < ctx.limit", "ctx.limit", "expected bool"),
        ("only after Dialing", "only after Dailing", "did you mean `Dialing`"),
        ("enter = ctx.sent.clear()", "enter = ctx.", ""),
    ] {
        let found = diagnostics(&WHOLE.replacen(old, new, 1));
        let is_right =
            matches!(&found[..], [(line, text)] if line.contains(new) && text.contains(message));
        faults.expect(is_right, new, &found);
    }
    let lacking = "#[derive(enumaton::StateMachine)]\nenum Lamp {\n#[on(Flip => On, Dim => stay)]\nOff,\n\
        #[on(Flip => Off)]\nOn,\n}\nfn dim(lamp: &mut Lamp) -> bool { lamp.dim().is_ok() && lamp.is_on() }";
    let found = diagnostics(lacking);
    faults.expect(matches!(&found[..], [(line, _)] if line == "On,"), "a lacking rule", &found);
    faults.assert_none();
}

#[test]
#[ignore = "needs rust-analyzer"]
fn a_generated_method_reads_as_if_written_by_hand() {
    let mut faults = Faults::default();
    for (call, signature) in [
        (
            "u$p(1, wire)",
            "pub fn up(&mut self, speed: u32, ctx: &mut Wire) -> Result<Option<u32>, Rejected<LinkKind, LinkEvent>>",
        ),
        (
            "can_$handle(todo!(), wire)",
            "pub fn can_handle(&self, event: &LinkEvent, ctx: &Wire) -> bool",
        ),
        (
            "scheduled_$event(wire)",
            "pub fn scheduled_event(&self, ctx: &Wire) -> Option<(Duration, LinkEvent)>",
        ),
        ("is_$busy()", "pub const fn is_busy(&self) -> bool"),
        ("variant_$name()", "pub const fn variant_name(&self) -> &'static str"),
    ] {
        let hover = hover(&WHOLE.replace("up(1, wire)", call));
        faults.expect(hover.contains(signature) && !hover.contains("__"), call, &hover);
    }
    faults.assert_none();
}

#[test]
#[ignore = "needs rust-analyzer"]
fn other_sorts_of_machine_have_the_same() {
    const INFERRED: &str = "#[derive(enumaton::StateMachine)]
        enum Lamp { #[on(Flip => On, Dim => stay)] Off, #[on(RULE)] On }";
    const OWN: &str = "mod keys { pub enum Key<'a> { Enter, Text(&'a str) } }
        mod forms {
            use super::keys;
            #[derive(enumaton::StateMachine)]
            #[machine(async, event = keys::Key<'_>, context = Vec<T>, error = Box<dyn std::error::Error>)]
            #[on(_ => reject)]
            enum Form<T: Clone> { #[on(RULE)] Empty { draft: T }, #[state(terminal)] Sent }
        }";
    let mut faults = Faults::default();
    for (machine, rule, wanted) in [
        (INFERRED, "$", "Dim"),
        (INFERRED, "Flip => Off, D$", "Dim"),
        (INFERRED, "Flip => $", "Off"),
        (OWN, "$", "Enter"),
        (OWN, "Text(text) if text.$", "trim"),
        (OWN, "Enter => { draft.$ }", "clone"),
        (OWN, "Enter => { #[cfg(unix)] ctx.clear(); ctx.$; Sent }", "push"),
        (OWN, "Enter => { println!(\"{}\", ctx.$); Sent }", "len"),
    ] {
        let offered = completions(&machine.replace("RULE", rule));
        faults.expect(offered.iter().any(|name| name == wanted), rule, &offered.len());
    }
    for (machine, rule, name) in [
        (INFERRED, "Fl$ip => Off", "Flip"),
        (INFERRED, "Flip => O$ff", "Off"),
        (INFERRED, "_ => stay, after(std::time::Duration::MAX) => O$ff", "Off"),
        (INFERRED, "Flip => { let 1 = 2 else { return O$ff }; stay }", "Off"),
        (OWN, "En$ter => Sent", "Enter"),
        (OWN, "Enter => { #[cfg(unix)] ctx.clear(); Se$nt }", "Sent"),
        (OWN, "oth$er => { drop(other); Sent }", "other"),
    ] {
        let source = machine.replace("RULE", rule);
        let found = renamed(&source, "Fresh");
        faults.expect(found == with_word(&source.replace('$', ""), name, "Fresh"), rule, &found);
    }
    faults.assert_none();
}
