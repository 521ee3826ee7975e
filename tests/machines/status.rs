use std::cell::Cell;
use std::time::Duration;

use enumaton::{Rejected, Runner, StateMachine};
use enumaton_suite::{block_on, pause};
use serde::{Deserialize, Serialize};

#[derive(Debug, StateMachine)]
#[machine(
    explain,
    kind(derive(Clone, Default, Serialize, Deserialize), serde(rename_all = "lowercase"))
)]
#[group(Open = Queued | Running, to = Cancelled)]
#[group(Ended = Failed | Done)]
#[verify(Done only after Running)]
enum Job {
    #[state(to = Running)]
    Queued,
    #[state(to = Ended | Done)]
    Running,
    #[state(to = Queued)]
    Failed { reason: String },
    #[state(terminal)]
    Done,
    #[state(terminal)]
    Cancelled,
}

fn job(kind: JobKind) -> Job {
    let text = if kind == JobKind::Failed { "failed reason=disk" } else { kind.variant_name() };
    text.parse().unwrap()
}

#[test]
fn every_way_of_asking_agrees_with_the_lists() {
    use JobKind::{Cancelled, Done, Failed, Queued, Running};
    const NEXT: [&[JobKind]; 5] =
        [&[Running, Cancelled], &[Failed, Done, Cancelled], &[Queued], &[], &[]];
    for (from, next) in JobKind::VARIANTS.into_iter().zip(NEXT) {
        assert_eq!(from.next_states(), next);
        assert!(job(from).allowed_events().eq(next.iter().map(JobKind::variant_name)));
        for to in JobKind::VARIANTS {
            let (mut current, is_listed) = (job(from), next.contains(&to));
            assert_eq!(to.previous_states().contains(&from), is_listed);
            assert_eq!(current.can_transition_to(&job(to)), is_listed);
            assert_eq!(current.why_not(&job(to)).is_none(), is_listed);
            assert_eq!(current.transition_to(job(to)).is_ok(), is_listed);
            assert_eq!(current.to_string(), job(if is_listed { to } else { from }).to_string());
        }
    }
    assert_eq!(const { Cancelled.previous_states() }, [Queued, Running]);
    assert_eq!(Job::GRAPH.shortest_path(Failed, Done).unwrap().len(), 3);
}

#[test]
fn a_refusal_hands_the_value_back_and_prints_both_states() {
    let refused = Job::Done.transition_to(job(JobKind::Failed)).unwrap_err();
    assert_eq!(refused.to_string(), r#"state Done refuses event Failed { reason: "disk" }"#);
    assert!(matches!(refused, Rejected { event: Job::Failed { reason }, .. } if reason == "disk"));
}

#[test]
fn the_kind_takes_attributes() {
    assert_eq!(serde_json::to_string(&JobKind::default()).unwrap(), r#""queued""#);
    assert_eq!(serde_json::from_str::<JobKind>(r#""failed""#).unwrap(), JobKind::Failed);
}

#[test]
fn the_value_moves_in_whole_whatever_the_enum_is() {
    #[derive(StateMachine)]
    enum Slot<'a, T> {
        #[state(to = B | r#OK)]
        A(&'a Cell<u8>),
        #[state(terminal)]
        B(&'a Cell<u8>, T),
        #[state(terminal)]
        r#OK,
    }

    impl<T> Drop for Slot<'_, T> {
        fn drop(&mut self) {
            if let Self::A(drops) | Self::B(drops, _) = self {
                drops.set(drops.get() + 1);
            }
        }
    }

    let drops = Cell::new(0);
    let mut slot = Slot::A(&drops);
    assert!(slot.transition_to(Slot::B(&drops, 7)).is_ok());
    assert!(
        matches!((&slot, drops.get()), (Slot::B(_, 7), 1)) && !slot.can_transition_to(&Slot::OK)
    );
}

macro_rules! lease {
    ($($next:ident)|*) => {
        #[derive(Debug, PartialEq, StateMachine)]
        #[machine(async, context = Vec<String>, error = String, rejected = |refused| refused.to_string())]
        #[machine(on_transition = |from, to| { pause().await; ctx.push(format!("{from} to {to}")) })]
        enum Lease {
            #[state(to = $($next)|*, after(Duration::from_secs(5)) => Lost, exit = ctx.push(format!("exit {_0}")))]
            Held(u8),
            #[state(terminal)]
            Lost,
        }
    };
}

lease!(Held | Lost);

#[test]
fn hooks_timers_and_a_runner_work_as_ever() {
    let (mut runner, mut log) = (Runner::resume(Lease::Held(1), Duration::ZERO), Vec::new());
    runner.push(Lease::Held(2)).unwrap();
    let steps =
        [3, 7, 8].map(|now| block_on(runner.step_async(Duration::from_secs(now), &mut log)));
    assert_eq!(steps, [Some(Ok(())), None, Some(Ok(()))]);
    assert_eq!(log, ["exit 1", "Held to Held", "exit 2", "Held to Lost"]);
    let refused = block_on(Lease::Lost.transition_to(Lease::Held(3), &mut log));
    assert_eq!(refused, Err("state Lost refuses event Held(3)".into()));
}

#[test]
fn serde_names_a_kind_as_it_names_the_state() {
    #[derive(StateMachine, Serialize)]
    #[machine(kind(derive(Serialize, Deserialize)))]
    #[serde(tag = "status", rename = "Loan", rename_all = "snake_case")]
    enum Book {
        #[state(to = OnLoan)]
        #[serde(rename = "shelved", alias = "in")]
        OnShelf,
        #[state(to = OnShelf)]
        #[serde(rename_all = "UPPERCASE")]
        OnLoan { to: u32 },
    }

    for book in [Book::OnShelf, Book::OnLoan { to: 1 }] {
        let name = &serde_json::to_value(&book).unwrap()["status"];
        assert_eq!(name, &serde_json::to_value(book.kind()).unwrap());
    }
    assert_eq!(serde_json::to_value(BookKind::OnLoan).unwrap(), "on_loan");
    assert_eq!(serde_json::from_str::<BookKind>(r#""in""#).unwrap(), BookKind::OnShelf);
}

#[test]
fn a_kind_takes_serde_s_names_only_where_it_has_the_derive_and_no_style() {
    #[derive(StateMachine, Serialize)]
    #[machine(kind(cfg_attr(any(), derive(Serialize))))]
    #[serde(rename_all = "snake_case")]
    enum Without {
        #[state(terminal)]
        OnShelf,
    }

    #[derive(StateMachine, Serialize)]
    #[machine(kind(derive(Serialize), serde(rename_all = "UPPERCASE")))]
    #[serde(rename_all = "snake_case")]
    enum Styled {
        #[state(terminal)]
        #[serde(rename = "shelved")]
        OnShelf,
    }

    #[derive(StateMachine, Serialize)]
    #[machine(kind(cfg_attr(true, derive(Serialize))))]
    #[serde(rename_all = "snake_case")]
    enum With {
        #[state(terminal)]
        OnShelf,
    }

    assert_eq!(serde_json::to_value(With::OnShelf.kind()).unwrap(), "on_shelf");
    assert_eq!(serde_json::to_value(Without::OnShelf).unwrap(), "on_shelf");
    assert_eq!(serde_json::to_value(Styled::OnShelf.kind()).unwrap(), "ONSHELF");
}
