//! An async client that moves a `TcpStream` through its states, and retries with a growing delay.
//!
//! It starts its own server on the loopback interface. The argument says how many connections the
//! server drops before it answers one.
//!
//! ```text
//! cargo run -p enumaton-examples -F tokio --example client -- 2
//! ```

mod common;

use std::error::Error;
use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::process::ExitCode;
use std::time::Duration;

use enumaton::{Runner, StateMachine};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::mpsc;
use tokio::time::timeout;

#[derive(Debug, StateMachine)]
#[machine(async, context = Session, error = Box<dyn Error>)]
#[machine(on_transition = |from, to| println!("{from} -> {to}"))]
#[verify(Answered only after Connected)]
enum Client {
    #[state(enter = ctx.attempts += 1)]
    #[state(then => move { Connected(connect(ctx.server).await?) } else Waiting)]
    Connecting,

    #[state(then => move { Asked(send(_0, "ping").await?) } else Waiting)]
    Connected(TcpStream),

    #[state(then => move { Answered(receive(_0).await?) } else Waiting)]
    Asked(TcpStream),

    #[state(after(ctx.delay()) => Timeout)]
    #[on(Timeout if ctx.attempts == MOST_ATTEMPTS => GaveUp, Timeout => Connecting)]
    Waiting,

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

// A timer does not interrupt a rule that is running, so a slow call has a limit of its own.
async fn connect(server: SocketAddr) -> io::Result<TcpStream> {
    timeout(PATIENCE, TcpStream::connect(server)).await?
}

async fn send(mut stream: TcpStream, line: &str) -> io::Result<TcpStream> {
    stream.write_all(format!("{line}\n").as_bytes()).await?;
    Ok(stream)
}

async fn receive(stream: TcpStream) -> io::Result<String> {
    let line = timeout(PATIENCE, BufReader::new(stream).lines().next_line()).await??;
    line.ok_or_else(|| io::Error::other("the server hung up"))
}

async fn run(session: &mut Session) -> Client {
    let (_sender, mut events) = mpsc::channel(1);
    let mut runner = Runner::new(Client::Connecting);
    while let Some(result) = runner.wait_async(&mut events, session).await {
        if let Err(error) = result {
            println!("  {error}\n  waiting {:?}", session.delay());
        }
    }
    runner.into_parts().0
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
