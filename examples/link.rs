//! A link on tokio that reconnects with backoff, checks its peer with a heartbeat, and keeps what is
//! sent while it is down. A line written to a connection that then dies is not sent again.
//!
//! It starts its own server on the loopback interface, which misbehaves in three ways before it
//! works. The program sends two lines, and closes the link once a heartbeat is answered.
//!
//! ```text
//! cargo run -p enumaton-examples -F tokio --example link
//! ```

mod common;

use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::time::Duration;

use enumaton::{Runner, StateMachine};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader, Lines};
use tokio::net::tcp::{OwnedReadHalf, OwnedWriteHalf};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::mpsc;
use tokio::task::JoinHandle;
use tokio::time::timeout;

#[derive(Debug, StateMachine)]
#[machine(async, event = Event, context = Wire, output = String)]
#[machine(on_transition = |from, to| println!("{from} -> {to}"))]
#[group(Down = Dialing | Backoff, on(Send(_) => defer))]
#[on(Close => Closed)]
pub enum Link {
    #[state(then => Dialing { failures: 0, _dialer: ctx.dial() })]
    Starting,

    #[on(
        Connected(reader, writer) => Open { writer, is_pong_due: false, _reader: ctx.read(reader) },
        Lost(error) => { println!("  {error}"); Backoff { failures: *failures + 1 } }
        after(PATIENCE) => { println!("  no greeting"); Backoff { failures: *failures + 1 } }
        Received(_) => reject,
    )]
    Dialing { failures: u32, _dialer: Task },

    // A task may have reported just before it was cancelled. Such an event is refused here.
    #[on(
        after(backoff(*failures)) => Dialing { failures, _dialer: ctx.dial() },
        Connected(..) | Received(_) | Lost(_) => reject,
    )]
    Backoff { failures: u32 },

    #[on(
        Send(line) => { if wrote(writer, &line).await { stay } else { Backoff { failures: 0 } } }
        Received(line) => { *is_pong_due = false; (stay, line) }
        every(HEARTBEAT) => if std::mem::replace(is_pong_due, true) {
            println!("  no pong");
            Backoff { failures: 0 }
        } else if wrote(writer, "ping").await {
            stay
        } else {
            Backoff { failures: 0 }
        }
        Lost(error) => { println!("  {error}"); Backoff { failures: 0 } }
        Connected(..) => reject,
    )]
    Open { writer: OwnedWriteHalf, is_pong_due: bool, _reader: Task },

    #[state(terminal)]
    Closed,
}

#[derive(Debug)]
pub enum Event {
    // From the program.
    Send(String),
    Close,
    // From the tasks.
    Connected(Reader, OwnedWriteHalf),
    Received(String),
    Lost(io::Error),
}

type Reader = Lines<BufReader<OwnedReadHalf>>;

const PATIENCE: Duration = Duration::from_secs(2);
const HEARTBEAT: Duration = Duration::from_secs(1);

fn backoff(failures: u32) -> Duration {
    Duration::from_millis(100 << failures.min(8))
}

/// Work that belongs to a state. Leaving the state drops this, which cancels the work.
#[derive(Debug)]
pub struct Task(JoinHandle<()>);

impl Drop for Task {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// Starts the tasks. They do the waiting, so that timers and `Close` are seen to meanwhile.
pub struct Wire {
    pub server: SocketAddr,
    pub events: mpsc::Sender<Event>,
}

impl Wire {
    fn dial(&self) -> Task {
        let server = self.server;
        self.spawn(async move {
            let (reader, writer) = TcpStream::connect(server).await?.into_split();
            let mut reader = BufReader::new(reader).lines();
            let _greeting = next_line(&mut reader).await?;
            Ok(Event::Connected(reader, writer))
        })
    }

    fn read(&self, mut reader: Reader) -> Task {
        let events = self.events.clone();
        self.spawn(async move {
            loop {
                let line = next_line(&mut reader).await?;
                events.send(Event::Received(line)).await.map_err(io::Error::other)?;
            }
        })
    }

    fn spawn(&self, work: impl Future<Output = io::Result<Event>> + Send + 'static) -> Task {
        let events = self.events.clone();
        Task(tokio::spawn(async move {
            // This fails only once the link is gone, and then nobody is left to tell.
            let _ = events.send(work.await.unwrap_or_else(Event::Lost)).await;
        }))
    }
}

async fn next_line(reader: &mut Reader) -> io::Result<String> {
    reader.next_line().await?.ok_or_else(|| io::Error::other("the server hung up"))
}

/// A timer does not interrupt a rule that is running, so the write has a limit of its own.
async fn wrote(writer: &mut OwnedWriteHalf, line: &str) -> bool {
    println!("> {line}");
    let result = timeout(PATIENCE, writer.write_all(format!("{line}\n").as_bytes())).await;
    let result = result.unwrap_or_else(|elapsed| Err(elapsed.into()));
    result.inspect_err(|error| println!("  {error}")).is_ok()
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> io::Result<()> {
    if common::printed_diagram::<Link>() {
        return Ok(());
    }
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
    let (sender, mut events) = mpsc::channel(16);
    let mut wire = Wire { server: listener.local_addr()?, events: sender.clone() };
    tokio::spawn(serve(listener));
    tokio::spawn(async move {
        sender.send(Event::Send("one".into())).await?;
        sender.send(Event::Send("two".into())).await
    });

    let mut runner = Runner::new(Link::Starting);
    while let Some(result) = runner.wait_async(&mut events, &mut wire).await {
        match result {
            Ok(Some(line)) => {
                println!("< {line}");
                if line == "pong" {
                    runner.push(Event::Close).expect("deferred events leave one place free");
                }
            }
            Ok(None) => {}
            // A `Send` comes back here if too many are deferred already.
            Err(refused) => println!("  {refused}"),
        }
    }
    Ok(())
}

/// Hangs up on the first connection, never greets the second, and ignores the third one's pings.
async fn serve(listener: TcpListener) -> io::Result<()> {
    drop(listener.accept().await?);
    for connection in 2.. {
        let stream = listener.accept().await?.0;
        tokio::spawn(echo(stream, connection > 2, connection > 3));
    }
    Ok(())
}

async fn echo(stream: TcpStream, greets: bool, answers_pings: bool) -> io::Result<()> {
    let (reader, mut writer) = stream.into_split();
    if greets {
        writer.write_all(b"hello\n").await?;
    }
    let mut lines = BufReader::new(reader).lines();
    while let Some(line) = lines.next_line().await? {
        match line.as_str() {
            "ping" if answers_pings => writer.write_all(b"pong\n").await?,
            "ping" => {}
            _ => writer.write_all(format!("{line}\n").as_bytes()).await?,
        }
    }
    Ok(())
}
