//! `names = serde`, against what serde_json writes and reads.

use enumaton::{StateMachine, Text};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{Sample, prints, reads};

/// The text that has the names and keys of the value's JSON.
#[track_caller]
fn agrees<T: Sample + Serialize>(value: T) {
    let text = match serde_json::to_value(&value).unwrap() {
        Value::Object(tagged) => {
            let (name, fields) = tagged.into_iter().next().unwrap();
            let (key, field) = fields.as_object().unwrap().iter().next().unwrap();
            format!("{name} {key}={field}")
        }
        name => name.as_str().unwrap().to_owned(),
    };
    prints(value, &text);
}

#[test]
fn every_style_agrees_with_serde() {
    macro_rules! styles {
        ($($style:literal)*) => {$({
            #[derive(Debug, PartialEq, Serialize, Text)]
            #[text(names = serde)]
            #[serde(rename_all = $style, rename_all_fields = $style)]
            #[expect(non_snake_case, clippy::upper_case_acronyms)]
            enum Odd {
                HTTPServer { max_tls_13: u8 },
                TLS13 { _lead__gap_: u8 },
                X86_64 { userID: u8 },
                GrößeÄ { größe_ä: u8 },
                V2 { r#type: u8 },
                ABC,
            }

            agrees(Odd::HTTPServer { max_tls_13: 1 });
            agrees(Odd::TLS13 { _lead__gap_: 1 });
            agrees(Odd::X86_64 { userID: 1 });
            agrees(Odd::GrößeÄ { größe_ä: 1 });
            agrees(Odd::V2 { r#type: 1 });
            agrees(Odd::ABC);
        })*};
    }
    styles!("lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case" "SCREAMING_SNAKE_CASE" "kebab-case" "SCREAMING-KEBAB-CASE");
}

#[derive(Debug, PartialEq, Serialize, Deserialize, Text)]
#[text(names = serde, strict)]
#[serde(
    deny_unknown_fields,
    bound(serialize = ""),
    rename_all(serialize = "kebab-case", deserialize = "UPPERCASE")
)]
#[serde(rename_all_fields = "camelCase")]
enum Job {
    NotStarted,
    #[serde(rename = "busy", alias = "working", alias = "busy")]
    Running {
        #[serde(default, rename(serialize = "pid", deserialize = "process"), alias = "id")]
        process_id: u8,
    },
    #[serde(rename(serialize = "over"), rename_all = "SCREAMING_SNAKE_CASE")]
    Finished {
        exit_code: u8,
    },
    TimedOut {
        after_secs: u8,
    },
    #[serde(rename = "failed")]
    #[text(name = "broken")]
    Failed,
    #[text("retry #{try_count}")]
    Retry {
        try_count: u8,
    },
}

#[test]
fn what_serde_writes_is_printed() {
    agrees(Job::NotStarted);
    agrees(Job::Running { process_id: 1 });
    agrees(Job::Finished { exit_code: 1 });
    agrees(Job::TimedOut { after_secs: 1 });
}

#[test]
fn what_serde_reads_is_read() {
    for (name, key) in [
        ("busy", "process"),
        ("working", "id"),
        ("FINISHED", "EXIT_CODE"),
        ("TIMEDOUT", "afterSecs"),
    ] {
        let job: Job = serde_json::from_str(&format!(r#"{{"{name}": {{"{key}": 7}}}}"#)).unwrap();
        reads(job, &[&format!("{name} {key}=7")]);
    }
    assert!("Running process_id=7".parse::<Job>().is_err());
    assert!("busy pid=1 id=2".parse::<Job>().is_err());
}

#[test]
fn a_name_or_template_of_the_text_wins() {
    prints(Job::Failed, "broken");
    prints(Job::Retry { try_count: 2 }, "retry #2");
}

#[test]
fn a_machine_its_kind_and_its_events_take_them() {
    #[derive(Debug, PartialEq, Serialize, StateMachine)]
    #[text(names = serde)]
    #[serde(rename_all = "snake_case")]
    #[events(
        #![derive(PartialEq, Serialize)]
        #![text(names = serde)]
        #![serde(rename_all = "kebab-case")]
        SignIn { #[serde(rename = "user", alias = "user_name")] id: u8 },
    )]
    enum Session {
        #[on(SignIn { .. } => SignedIn)]
        SignedOut,
        #[state(terminal)]
        SignedIn,
    }

    agrees(Session::SignedOut);
    agrees(SessionEvent::SignIn { id: 1 });
    prints(SessionKind::SignedIn, "signed_in");
    reads(SessionEvent::SignIn { id: 1 }, &["signin UserName=1"]);
}

#[test]
fn a_struct_takes_its_keys() {
    #[derive(Debug, PartialEq, Serialize, Text)]
    #[text(names = serde, conversions)]
    #[serde(rename = "other", rename_all = "camelCase")]
    struct Limits {
        max_size: u8,
    }

    assert_eq!(serde_json::to_string(&Limits { max_size: 1 }).unwrap(), r#"{"maxSize":1}"#);
    prints(Limits { max_size: 1 }, "maxSize=1");
    assert_eq!(Limits::try_from("maxSize=2"), Ok(Limits { max_size: 2 }));
}
