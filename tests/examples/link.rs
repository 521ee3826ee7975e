//! Drives the example's machine over real sockets on a made-up clock, so that no timer can race them.

#[path = "../../examples/link.rs"]
#[expect(dead_code, reason = "its `main` runs as a program")]
#[expect(clippy::duplicate_mod, reason = "each example declares `common`")]
mod example;

use std::net::Ipv4Addr;
use std::time::Duration;

use enumaton::{Runner, StateMachine};
use example::{Event, Link, LinkKind, Wire};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::mpsc;

struct Rig {
    runner: Runner<Link, Event, Duration>,
    now: Duration,
    wire: Wire,
    events: mpsc::Receiver<Event>,
    listener: TcpListener,
}

impl Rig {
    async fn dialing() -> Self {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await.unwrap();
        let (sender, events) = mpsc::channel(1);
        let wire = Wire { server: listener.local_addr().unwrap(), events: sender };
        let runner = Runner::new(Link::Starting);
        let mut rig = Self { runner, now: Duration::ZERO, wire, events, listener };
        assert_eq!(rig.run().await, LinkKind::Dialing);
        rig
    }

    async fn run(&mut self) -> LinkKind {
        while let Some(result) = self.runner.step_async(self.now, &mut self.wire).await {
            result.unwrap();
        }
        self.runner.machine().kind()
    }

    async fn push(&mut self, event: Event) -> LinkKind {
        self.runner.push(event).unwrap();
        self.run().await
    }

    async fn hear_from_task(&mut self) -> LinkKind {
        let event = self.events.recv().await.unwrap();
        self.push(event).await
    }

    /// Goes to the next deadline, and gives the milliseconds that passed.
    async fn skip(&mut self) -> (u128, LinkKind) {
        let before = std::mem::replace(&mut self.now, self.runner.deadline().unwrap());
        ((self.now - before).as_millis(), self.run().await)
    }

    async fn accept(&self) -> TcpStream {
        self.listener.accept().await.unwrap().0
    }

    async fn open(&mut self) -> TcpStream {
        let mut peer = self.accept().await;
        peer.write_all(b"hello\n").await.unwrap();
        assert_eq!(self.hear_from_task().await, LinkKind::Open);
        peer
    }
}

/// All that the link wrote before it hung up. The limit only keeps a fault from hanging the tests.
async fn written_to(mut peer: TcpStream) -> String {
    let mut text = String::new();
    let read = tokio::time::timeout(Duration::from_secs(60), peer.read_to_string(&mut text));
    read.await.expect("the link kept the connection").unwrap();
    text
}

#[tokio::test]
async fn the_delay_doubles_to_a_limit_and_starts_anew_after_a_success() {
    let mut rig = Rig::dialing().await;
    for delay in [200, 400, 800, 1_600, 3_200, 6_400, 12_800, 25_600, 25_600] {
        drop(rig.accept().await);
        assert_eq!(rig.hear_from_task().await, LinkKind::Backoff);
        assert_eq!(rig.skip().await, (delay, LinkKind::Dialing));
    }
    drop(rig.open().await);
    assert_eq!(rig.hear_from_task().await, LinkKind::Backoff);
    assert_eq!(rig.skip().await, (100, LinkKind::Dialing));
}

#[tokio::test]
async fn leaving_a_state_cancels_its_task() {
    let mut rig = Rig::dialing().await;
    let peer = rig.accept().await;
    assert_eq!(rig.skip().await, (2_000, LinkKind::Backoff));
    assert_eq!(written_to(peer).await, "");
    assert!(rig.events.is_empty());
}

#[tokio::test]
async fn lines_wait_in_order_until_the_link_is_open() {
    let mut rig = Rig::dialing().await;
    rig.push(Event::Send("one".into())).await;
    drop(rig.accept().await);
    assert_eq!(rig.hear_from_task().await, LinkKind::Backoff);
    rig.push(Event::Send("two".into())).await;
    rig.skip().await;
    let peer = rig.open().await;
    rig.push(Event::Send("three".into())).await;
    assert_eq!(rig.push(Event::Close).await, LinkKind::Closed);
    assert_eq!(written_to(peer).await, "one\ntwo\nthree\n");
}

#[tokio::test]
async fn an_unanswered_heartbeat_drops_the_connection() {
    let mut rig = Rig::dialing().await;
    let mut peer = rig.open().await;
    assert_eq!(rig.skip().await, (1_000, LinkKind::Open));
    peer.write_all(b"pong\n").await.unwrap();
    rig.hear_from_task().await;
    assert_eq!(rig.skip().await, (1_000, LinkKind::Open));
    assert_eq!(rig.skip().await, (1_000, LinkKind::Backoff));
    assert_eq!(written_to(peer).await, "ping\nping\n");
}

/// A busy computer may add attempts, so this asks only for what every run has.
#[test]
fn the_program_outlasts_its_server_s_faults() {
    let run = crate::run("link", &[]);
    let sent = run.stdout.lines().filter(|line| line.starts_with('>') && *line != "> ping");
    assert_eq!(sent.collect::<Vec<_>>(), ["> one", "> two"], "{run:?}");
    assert!(run.stdout.matches("Backoff -> Dialing\n").count() >= 3, "{run:?}");
    assert!(run.is_success && run.stdout.contains("< pong\n"), "{run:?}");
    assert!(run.stdout.ends_with(" -> Closed\n"), "{run:?}");
}
