//! The real clock is only waited for, so nothing here depends on how fast it runs.

use std::sync::mpsc;
use std::time::{Duration, Instant};

use enumaton::{Runner, StateMachine};

use crate::drain;

const SHORT: Duration = Duration::from_millis(2);

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Option<Instant>)]
#[on(_ => reject)]
enum Oven {
    #[state(every(Duration::from_secs(3600)) => Blink)]
    #[on(Start => { std::thread::sleep(SHORT); *ctx = Some(Instant::now()); Baking }, Blink => stay, Unplug => Gone)]
    Cold,
    #[state(after(SHORT) => Ring)]
    #[on(Ring => Cold)]
    Baking,
    #[state(terminal)]
    Gone,
}

#[test]
fn a_closed_channel_waits_for_after_and_not_for_every() {
    let (sender, receiver) = mpsc::channel();
    let sending = std::thread::spawn(move || sender.send(OvenEvent::Start).unwrap());
    let (mut runner, mut body_ended) = (Runner::new(Oven::Cold), None);
    assert_eq!(drain(|| runner.wait(&receiver, &mut body_ended)), [Ok(()), Ok(())]);
    assert!(runner.entered_at().unwrap() >= body_ended.unwrap() + SHORT);
    sending.join().unwrap();
}

#[test]
fn a_terminal_machine_leaves_the_channel_alone() {
    let (sender, receiver) = mpsc::channel();
    sender.send(OvenEvent::Unplug).unwrap();
    sender.send(OvenEvent::Start).unwrap();
    let mut runner = Runner::new(Oven::Cold);
    assert_eq!(drain(|| runner.wait(&receiver, &mut None)), [Ok(())]);
    assert_eq!(receiver.try_recv(), Ok(OvenEvent::Start));
}
