//! A timer that is always due, on tokio's real clock and one thread. A runner that never yields
//! fails by the count of its steps, and not by hanging or by the time.

use std::time::Duration;

use enumaton::{Runner, StateMachine};
use tokio::sync::mpsc::{Receiver, channel};
use tokio::time::{Instant, timeout};

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = u32)]
#[on(Stop => Stopped)]
enum Hog {
    #[state(every(Duration::from_millis(1)) => Tick)]
    #[on(Tick => { block(ctx); stay })]
    Slow,
    #[state(external, after(Duration::ZERO) => Tick)]
    #[on(Tick => { block(ctx); Restless })]
    Restless,
    #[state(terminal)]
    Stopped,
}

fn block(steps: &mut u32) {
    *steps += 1;
    assert!(*steps < 1_000, "the runner never gives way");
    std::thread::sleep(Duration::from_micros(1_200));
}

/// Starts with the timer due, so that it never rests.
async fn by_waiting(hog: Hog, mut events: Receiver<HogEvent>) -> Hog {
    let (mut runner, mut steps) =
        (Runner::resume(hog, Instant::now() - Duration::from_millis(1)), 0);
    while runner.wait_async(&mut events, &mut steps).await.is_some() {}
    runner.into_parts().0
}

async fn by_stepping(hog: Hog) {
    let (mut runner, mut steps) = (Runner::new(hog), 0);
    loop {
        runner.step_async(Instant::now(), &mut steps).await;
    }
}

#[tokio::test]
async fn another_task_runs_and_its_event_is_read() {
    for hog in [Hog::Slow, Hog::Restless] {
        let (sender, events) = channel(1);
        tokio::spawn(async move { sender.send(HogEvent::Stop).await });
        assert_eq!(by_waiting(hog, events).await, Hog::Stopped);
    }
}

#[tokio::test]
async fn a_timeout_ends_it() {
    let limit = Duration::from_millis(5);
    for hog in [Hog::Slow, Hog::Restless] {
        let (_sender, events) = channel(1);
        assert!(timeout(limit, by_waiting(hog, events)).await.is_err());
    }
    assert!(timeout(limit, by_stepping(Hog::Restless)).await.is_err());
}

#[tokio::test]
async fn it_can_be_aborted() {
    let (_sender, events) = channel(1);
    let waiting = tokio::spawn(by_waiting(Hog::Slow, events));
    let stepping = tokio::spawn(by_stepping(Hog::Restless));
    tokio::task::yield_now().await;
    waiting.abort();
    stepping.abort();
    assert!(waiting.await.unwrap_err().is_cancelled());
    assert!(stepping.await.unwrap_err().is_cancelled());
}
