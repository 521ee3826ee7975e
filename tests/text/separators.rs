//! Lists that are one value.

use enumaton::StateMachine;

use crate::samples::Job;
use crate::{prints, reads, refusal};

#[derive(Debug, PartialEq, StateMachine)]
#[events(#![derive(PartialEq)] Scan(#[text(separator = "+")] Vec<u16>, bool))]
#[on(Scan(ports, _) => Open { ports })]
enum Host {
    Open {
        #[text(separator = ",", default)]
        ports: Vec<u16>,
    },
}

#[test]
fn stand_in_machines_and_events() {
    prints(Host::Open { ports: vec![22, 80] }, "Open ports=22,80");
    prints(HostEvent::Scan(vec![22, 80], true), "Scan 22+80 true");
}

#[test]
fn items_may_have_spaces_and_quotes_around_them() {
    reads(Host::Open { ports: vec![22, 80] }, &["open 22 , 80", "open ports=22,'80'"]);
    reads(Host::Open { ports: vec![] }, &["open", "open ports=''"]);
    reads(Job::Copy(vec!["a".into(), "".into(), r"b\n".into()], "c".into()), &[r"copy a,,b\n c"]);
}

#[test]
fn errors_name_the_item_or_the_cause() {
    for (text, cause) in [
        ("open 22,http", "`http`"),
        ("open 22,'80", "not closed"),
        ("open 22,'8'0", "expected the separator"),
        (r#"open 22,"\q""#, "invalid escape"),
    ] {
        let message = refusal::<Host>(text);
        assert!(message.contains(cause), "{message}");
    }
}
