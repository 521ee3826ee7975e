use enumaton::StateMachine;
use enumaton_suite::{Drops, Payload, block_on, pause, poll_times};

#[test]
fn hooks_and_then_rules_run_and_decide_the_type() {
    #[derive(StateMachine)]
    #[machine(typestate, context = String)]
    #[events(Submit(u8), Reset)]
    #[group(Judged = Passed | Failed, on(Reset => Waiting), enter = *ctx += "judged ")]
    #[on(_ => reject)]
    enum Exam {
        #[state(exit = *ctx += "begun ")]
        #[on(Submit(marks) => Marking(marks))]
        Waiting,
        #[state(then if *_0 > 50 => Passed, then => Failed)]
        Marking(u8),
        Passed,
        Failed,
    }

    let mut log = String::new();
    let passed = match ExamWaiting.submit(70, &mut log) {
        ExamWaitingSubmit::Passed(passed) => passed,
        ExamWaitingSubmit::Failed(_) => panic!("70 passes"),
    };
    let ExamWaiting = passed.reset(&mut log);
    assert_eq!(log, "begun judged ");
}

#[test]
fn a_nested_machine_may_take_or_defer_any_event() {
    #[derive(Debug, StateMachine)]
    #[machine(event = DeckEvent)]
    enum Song {
        #[on(Tick => Over, Stop => defer)]
        Intro,
        #[state(terminal)]
        Over,
    }

    #[derive(Debug, StateMachine)]
    #[machine(typestate)]
    #[events(Tick, Stop)]
    enum Deck<Child> {
        #[state(done = Silent)]
        #[on(Stop => Silent, Tick => reject)]
        Playing(#[nested] Child),
        #[state(terminal)]
        Silent,
    }

    let stopped = DeckPlaying(Song::Intro).stop().unwrap_err();
    assert!(stopped.machine.is_playing() && stopped.error.event == DeckEvent::Stop);
    match DeckPlaying(Song::Intro).tick().unwrap() {
        DeckPlayingTick::Silent(DeckSilent) => {}
        DeckPlayingTick::Playing(playing) => panic!("{playing:?} has ended"),
    }
}

#[test]
fn an_async_step_awaits_and_a_dropped_one_drops_its_state() {
    #[derive(StateMachine)]
    #[machine(typestate, async, context = bool)]
    enum Upload {
        #[on(Send => { pause().await; Sent(_0) }, Retry if *ctx => { pause().await; stay }, Retry => reject)]
        Ready(Payload),
        #[state(terminal)]
        Sent(Payload),
        #[state(terminal, external)]
        Lost,
    }

    let drops = Drops::default();
    let Ok(ready) = block_on(UploadReady(drops.payload(4)).retry(&mut true)) else {
        panic!("it stays")
    };
    let sent: UploadSent = block_on(ready.send(&mut true));
    assert_eq!((sent.0.id, drops.count()), (4, 0));
    assert!(poll_times(1, UploadReady(drops.payload(5)).send(&mut true)).is_pending());
    assert!(poll_times(1, UploadReady(drops.payload(6)).retry(&mut true)).is_pending());
    assert_eq!(drops.count(), 2);
}
