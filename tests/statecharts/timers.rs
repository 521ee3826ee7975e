use std::time::Duration;

use enumaton::StateMachine;

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Duration)]
#[events(Retry { attempt: u32 }, Expire, Succeed)]
#[on(Succeed => Done, _ => reject)]
enum Backoff {
    #[state(after(*ctx * *tries) => Retry { attempt: *tries + 1 })]
    #[on(Retry { attempt } if attempt < 4 => Waiting { tries: attempt }, Retry { .. } => LastChance)]
    Waiting { tries: u32 },
    #[state(after(Duration::from_secs(60)) => Expire)]
    #[on(Expire => Done)]
    LastChance,
    #[state(terminal)]
    Done,
}

#[test]
fn a_timer_sees_the_fields_and_the_context() {
    let (mut backoff, mut unit) = (Backoff::Waiting { tries: 1 }, Duration::from_secs(5));
    let mut schedule = Vec::new();
    while let Some((delay, event)) = backoff.scheduled_event(&unit) {
        schedule.push(format!("{delay:?} {event}"));
        backoff.handle(event, &mut unit).unwrap();
    }
    assert_eq!(
        schedule,
        ["5s Retry attempt=2", "10s Retry attempt=3", "15s Retry attempt=4", "60s Expire"],
    );
    assert_eq!(backoff, Backoff::Done);
}
