use std::net::Ipv4Addr;
use std::time::Duration;

use enumaton::{Runner, StateMachine};
use futures_util::{StreamExt, stream};
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio_util::codec::{Framed, LinesCodec};

use crate::secs;

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Vec<String>)]
#[events(Line(String), Broken)]
#[on(Broken => Closed)]
enum Chat {
    #[on(Line(line) if line == "hello" => Talking, Line(_) => defer)]
    Greeting,
    #[on(Line(line) => { ctx.push(line); stay }, every(Duration::ZERO) => stay)]
    Talking,
    #[state(external)]
    #[on(Line(line) => { ctx.push(line); stay }, after(secs(5)) => Closed)]
    Draining,
    #[state(terminal)]
    Closed,
}

/// `Talking` always has a timer due, so the socket is read only in the turns between its firings.
#[tokio::test]
async fn lines_from_a_socket_arrive_in_order_and_in_a_spawned_task() {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await.unwrap();
    let mut peer = TcpStream::connect(listener.local_addr().unwrap()).await.unwrap();
    let socket = listener.accept().await.unwrap().0;
    let chat = tokio::spawn(async move {
        let lines = Framed::new(socket, LinesCodec::new_with_max_length(16));
        let mut events = lines.map(|line| line.map_or(ChatEvent::Broken, ChatEvent::Line));
        let (mut runner, mut heard) = (Runner::new(Chat::Greeting), Vec::new());
        while let Some(result) = runner.wait_stream(&mut events, &mut heard).await {
            result.unwrap();
        }
        (runner.into_parts().0, heard)
    });
    for part in ["early\nhel", "lo\none\ntw", "o\n", "a line that is far too long\n"] {
        peer.write_all(part.as_bytes()).await.unwrap();
        tokio::task::yield_now().await;
    }
    let (chat, heard) = chat.await.unwrap();
    assert_eq!((chat, heard.join(" ")), (Chat::Closed, "early one two".into()));
}

#[tokio::test(start_paused = true)]
async fn after_its_end_the_runner_waits_for_an_after_timer() {
    let (mut runner, mut heard) = (Runner::new(Chat::Draining), Vec::new());
    let (mut events, start) =
        (stream::iter([ChatEvent::Line("last".into())]), tokio::time::Instant::now());
    while runner.wait_stream(&mut events, &mut heard).await.is_some() {}
    assert_eq!((runner.machine(), heard.len(), start.elapsed()), (&Chat::Closed, 1, secs(5)));
}

#[tokio::test]
async fn a_stream_that_is_always_ready_gives_way() {
    let other = tokio::spawn(async {});
    let (mut runner, mut heard) = (Runner::new(Chat::Draining), Vec::new());
    let mut events = stream::repeat_with(|| ChatEvent::Line(String::new()));
    while !other.is_finished() {
        runner.wait_stream(&mut events, &mut heard).await.unwrap().unwrap();
        assert!(heard.len() < 1_000, "the runner never gives way");
    }
}
