//! An async client that moves a `TcpStream` through its states, and retries with a growing delay.
//!
//! It starts its own server on the loopback interface. The argument says how many connections the
//! server drops before it answers one.
//!
//! ```text
//! cargo run --example client -- 2
//! ```

mod common;

use std::error::Error;
use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::process::ExitCode;
use std::time::Duration;

use enumaton::StateMachine;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};

#[derive(Debug, StateMachine)]
#[machine(async, context = Session, error = Box<dyn Error>)]
#[machine(on_transition = |from, to| println!("{from} -> {to}"))]
#[verify(Answered only after Connected)]
enum Client {
    #[state(after(ctx.delay()) => Proceed)]
    #[on(
        Proceed if ctx.attempts == MOST_ATTEMPTS => GaveUp,
        Proceed => { ctx.attempts += 1; Connected(TcpStream::connect(ctx.server).await?) }
    )]
    Waiting,

    #[on(Proceed => move { Asked(send(_0, "ping").await?) } else Waiting)]
    Connected(TcpStream),

    #[on(Proceed => move { Answered(receive(_0).await?) } else Waiting)]
    Asked(TcpStream),

    #[state(terminal)]
    Answered(String),

    #[state(terminal)]
    GaveUp,
}

const MOST_ATTEMPTS: u32 = 4;
const PATIENCE: Duration = Duration::from_secs(30);

struct Session {
    server: SocketAddr,
    attempts: u32,
}

impl Session {
    fn delay(&self) -> Duration {
        Duration::from_millis(10) * ((1 << self.attempts) - 1)
    }
}

async fn send(mut stream: TcpStream, line: &str) -> io::Result<TcpStream> {
    stream.write_all(format!("{line}\n").as_bytes()).await?;
    Ok(stream)
}

async fn receive(stream: TcpStream) -> io::Result<String> {
    let line = BufReader::new(stream).lines().next_line().await?;
    line.ok_or_else(|| io::Error::other("the server hung up"))
}

async fn run(session: &mut Session) -> Client {
    let mut client = Client::Waiting;
    while !client.is_terminal() {
        let (delay, event) =
            client.scheduled_event(session).unwrap_or((Duration::ZERO, ClientEvent::Proceed));
        if !delay.is_zero() {
            println!("  waiting {delay:?}");
            tokio::time::sleep(delay).await;
        }
        // A step that times out is dropped halfway, which leaves the client in its `else` state.
        match tokio::time::timeout(PATIENCE, client.handle(event, session)).await {
            Ok(Ok(())) => {}
            Ok(Err(error)) => println!("  {error}"),
            Err(_) => println!("  no answer in {PATIENCE:?}"),
        }
    }
    client
}

async fn serve(listener: TcpListener, connections_to_drop: u32) -> io::Result<()> {
    for connection in 0.. {
        let mut stream = BufReader::new(listener.accept().await?.0);
        stream.read_line(&mut String::new()).await?;
        if connection >= connections_to_drop {
            send(stream.into_inner(), "pong").await?;
        }
    }
    Ok(())
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> io::Result<ExitCode> {
    if common::printed_diagram::<Client>() {
        return Ok(ExitCode::SUCCESS);
    }
    let argument = std::env::args().nth(1).unwrap_or_else(|| "2".into());
    let Ok(connections_to_drop) = argument.parse() else {
        eprintln!("error: expected how many connections to drop, and found `{argument}`");
        return Ok(ExitCode::FAILURE);
    };
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
    let mut session = Session { server: listener.local_addr()?, attempts: 0 };
    tokio::spawn(serve(listener, connections_to_drop));
    Ok(match run(&mut session).await {
        Client::Answered(answer) => {
            println!("the server says {answer}");
            ExitCode::SUCCESS
        }
        _ => ExitCode::FAILURE,
    })
}
