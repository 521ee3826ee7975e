use enumaton::{Runner, StateMachine};
use enumaton_suite::{pause, poll_times};
use tokio::sync::mpsc::{Receiver, Sender, channel};
use tokio::time::{Instant, advance, sleep};

use crate::secs;
use JobEvent::{Expire, Note, Start, Swap};

#[derive(Debug, PartialEq, StateMachine)]
#[machine(async, context = Vec<u8>)]
#[events(#![derive(PartialEq)] Start, Swap, Note(u8), Expire)]
#[on(Note(note) => { ctx.push(note); stay }, _ => reject)]
enum Job {
    #[on(Start => { sleep(secs(4)).await; Working }, Note(9) => defer)]
    Idle,
    #[state(after(secs(10)) => Expire, exit = pause().await)]
    #[on(Expire => Idle, Swap => move { pause().await; Resting(20) } else Resting(30))]
    Working,
    #[state(after(secs(*_0)) => Expire, enter = pause().await)]
    #[on(Expire => Over)]
    Resting(u64),
    #[state(terminal)]
    Over,
}

fn holding<const N: usize>(events: [JobEvent; N]) -> (Sender<JobEvent>, Receiver<JobEvent>) {
    let (sender, receiver) = channel(8);
    events.into_iter().for_each(|event| sender.try_send(event).unwrap());
    (sender, receiver)
}

#[tokio::test(start_paused = true)]
async fn a_timer_counts_from_the_end_of_a_slow_body_and_the_future_is_send() {
    let ((_, mut events), start) = (holding([Note(9), Start]), Instant::now());
    let task = tokio::spawn(async move {
        let (mut runner, mut notes, mut times) = (Runner::new(Job::Idle), Vec::new(), Vec::new());
        while let Some(result) = runner.wait_async(&mut events, &mut notes).await {
            result.unwrap();
            times.push(start.elapsed().as_secs());
        }
        (notes, times)
    });
    assert_eq!(task.await.unwrap(), (vec![9], vec![4, 4, 14]));
}

/// It waits for the channel alone, for the channel and a timer, or for a timer alone.
#[tokio::test(start_paused = true)]
async fn dropping_a_wait_loses_no_event_and_no_timer() {
    for (job, closes) in [(Job::Idle, false), (Job::Working, false), (Job::Working, true)] {
        let (mut runner, mut notes) = (Runner::new(job), Vec::new());
        let (sender, mut events) = holding([]);
        assert!(poll_times(3, runner.wait_async(&mut events, &mut notes)).is_pending());
        let deadline = runner.deadline();
        for note in 1..=3 {
            let mut waiting = Box::pin(runner.wait_async(&mut events, &mut notes));
            assert!(poll_times(1, waiting.as_mut()).is_pending());
            sender.try_send(Note(note)).unwrap();
            drop(waiting);
            advance(secs(1)).await;
            assert_eq!(runner.wait_async(&mut events, &mut notes).await, Some(Ok(())));
        }
        let _sender = (!closes).then_some(sender);
        assert!(poll_times(3, runner.wait_async(&mut events, &mut notes)).is_pending());
        assert_eq!((&notes[..], runner.deadline()), (&[1, 2, 3][..], deadline));
        if deadline.is_some() {
            assert_eq!(runner.wait_async(&mut events, &mut notes).await, Some(Ok(())));
            assert_eq!((runner.machine(), runner.entered_at()), (&Job::Idle, deadline));
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_step_dropped_at_any_await_has_the_timer_of_the_state_that_it_leaves() {
    let outcomes = [(Job::Working, 10), (Job::Resting(30), 31), (Job::Resting(20), 21)];
    for (polls, (job, due)) in (1..).zip(outcomes) {
        let (mut runner, mut notes, start) =
            (Runner::new(Job::Working), Vec::new(), Instant::now());
        assert_eq!(runner.step_async(start, &mut notes).await, None);
        advance(secs(1)).await;
        let (_sender, mut events) = holding([Swap, Note(1)]);
        assert!(poll_times(polls, runner.wait_async(&mut events, &mut notes)).is_pending());
        assert_eq!(runner.wait_async(&mut events, &mut notes).await, Some(Ok(())));
        assert_eq!((runner.machine(), &notes[..]), (&job, &[1][..]));
        assert_eq!(runner.deadline(), Some(start + secs(due)));
    }
}

#[tokio::test(start_paused = true)]
async fn an_event_taken_from_the_channel_outlives_a_timers_dropped_step() {
    let (mut runner, mut notes) = (Runner::resume(Job::Working, Instant::now()), Vec::new());
    assert_eq!(runner.step_async(Instant::now(), &mut notes).await, None);
    advance(secs(10)).await;
    let (_sender, mut events) = holding([Expire]);
    assert!(poll_times(1, runner.wait_async(&mut events, &mut notes)).is_pending());
    assert_eq!(runner.into_parts().1.collect::<Vec<_>>(), [Expire]);
}

#[tokio::test(start_paused = true)]
async fn a_slow_heartbeat_does_not_starve_the_channel() {
    #[derive(Debug, StateMachine)]
    #[machine(async)]
    enum Heart {
        #[state(every(secs(1)) => Beat)]
        #[on(Beat => { sleep(secs(2)).await; stay }, Stop => Stopped)]
        Beating,
        #[state(terminal)]
        Stopped,
    }

    let ((sender, mut events), mut runner) = (channel(1), Runner::new(Heart::Beating));
    runner.wait_async(&mut events, &mut ()).await.unwrap().unwrap();
    sender.try_send(HeartEvent::Stop).unwrap();
    for _ in 0..2 {
        runner.wait_async(&mut events, &mut ()).await.unwrap().unwrap();
    }
    assert!(runner.machine().is_stopped());
}

#[tokio::test(start_paused = true)]
async fn a_slow_entry_hook_does_not_use_up_the_delay() {
    #[derive(Debug, StateMachine)]
    #[machine(async)]
    enum Retry {
        #[state(enter = sleep(secs(15)).await, after(secs(10)) => Again)]
        #[on(Again => Trying, Stop => Stopped)]
        Trying,
        #[state(terminal)]
        Stopped,
    }

    let ((sender, mut events), start) = (channel(1), Instant::now());
    let mut runner = Runner::new(Retry::Trying);
    runner.wait_async(&mut events, &mut ()).await.unwrap().unwrap();
    assert_eq!((start.elapsed(), runner.deadline()), (secs(40), Some(start + secs(50))));
    sender.try_send(RetryEvent::Stop).unwrap();
    runner.wait_async(&mut events, &mut ()).await.unwrap().unwrap();
    assert!(runner.machine().is_stopped());
}
