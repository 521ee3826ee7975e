//! A connection that retries up to a limit. An event that comes too early is kept, and offered
//! again after each step.
//!
//! ```text
//! cargo run -p enumaton-examples --example connection
//! cargo run -p enumaton-examples --example connection -- "connect db" timeout timeout timeout
//! ```

mod common;

use std::process::ExitCode;

use enumaton::{ParseError, StateMachine};

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Limits)]
#[events(Connect { host: String }, Accepted(u64), Query(String), Timeout, Close)]
#[on(Close => Disconnected)]
enum Connection {
    #[on(
        Connect { host } if !host.is_empty() => Connecting { host, retries: 0 },
        _ => reject,
    )]
    Disconnected,

    #[on(
        Accepted(id) => Connected { host, id },
        Timeout if *retries < ctx.max_retries => { *retries += 1; stay }
        Timeout => Failed { host },
        Connect { .. } | Query(_) => reject,
    )]
    Connecting { host: String, retries: u32 },

    #[on(
        Query(query) => { println!("  {host} runs {query:?}"); stay }
        Timeout => Connecting { host, retries: 0 },
        Connect { .. } | Accepted(_) => reject,
    )]
    Connected { host: String, id: u64 },

    #[state(terminal)]
    Failed { host: String },
}

struct Limits {
    max_retries: u32,
}

const DEMO: [&str; 5] = ["connect db", "query select 1", "timeout", "accepted 7", "close"];

fn main() -> ExitCode {
    if common::printed_diagram::<Connection>() {
        return ExitCode::SUCCESS;
    }
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let events: Result<_, ParseError> = match &arguments[..] {
        [] => DEMO.into_iter().map(str::parse).collect(),
        _ => arguments.iter().map(|argument| argument.parse()).collect(),
    };
    match events.map(run) {
        Ok(connection) if !connection.is_failed() => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(events: Vec<ConnectionEvent>) -> Connection {
    let mut connection = Connection::Disconnected;
    let mut limits = Limits { max_retries: 2 };
    let mut kept = Vec::new();
    for event in events {
        kept.extend(offer(&mut connection, event, &mut limits));
        while let Some(ready) = kept.iter().position(|event| connection.can_handle(event, &limits))
        {
            offer(&mut connection, kept.remove(ready), &mut limits);
        }
    }
    connection
}

/// Gives the event back if it is refused.
fn offer(
    connection: &mut Connection,
    event: ConnectionEvent,
    limits: &mut Limits,
) -> Option<ConnectionEvent> {
    println!("> {event}");
    match connection.handle(event, limits) {
        Ok(()) => {
            println!("  {connection}");
            None
        }
        Err(rejected) => {
            println!("  {rejected}; kept for later");
            Some(rejected.event)
        }
    }
}
