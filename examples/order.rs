//! An order that lives in a JSON file. Each run loads it, takes one event and saves it. It
//! offers the events that apply next, and says why it refuses another.
//!
//! ```text
//! cargo run -p enumaton-examples -F serde --example order -- order.json pay 1999
//! cargo run -p enumaton-examples -F serde --example order -- order.json ship tracking=ZX81
//! cargo run -p enumaton-examples -F serde --example order -- order.json --mermaid
//! ```

mod common;

use std::error::Error;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use enumaton::StateMachine;
use serde::{Deserialize, Serialize};

#[derive(Debug, Default, Serialize, Deserialize, StateMachine)]
#[serde(tag = "state", deny_unknown_fields)]
#[machine(explain)]
#[events(Pay(u32), Ship { tracking: String }, Deliver, Cancel, Return)]
#[verify(Shipped only after Paid)]
#[verify(Shipped never after Cancelled | Refunded)]
#[verify(Cancelled | Refunded always reachable)]
#[on(_ => reject)]
enum Order {
    #[default]
    #[on(Pay(cents) if cents > 0 => Paid { cents }, Cancel => Cancelled)]
    Pending,

    #[on(Ship { tracking } => Shipped { cents, tracking }, Cancel => Refunded { cents })]
    Paid { cents: u32 },

    #[on(Deliver => Delivered { cents }, Cancel => reject("the parcel has left; return it instead"))]
    Shipped { cents: u32, tracking: String },

    #[on(Return => Refunded { cents })]
    Delivered { cents: u32 },

    #[state(terminal)]
    Cancelled,

    #[state(terminal)]
    Refunded { cents: u32 },
}

fn main() -> ExitCode {
    if common::printed_diagram::<Order>() {
        return ExitCode::SUCCESS;
    }
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match &arguments[..] {
        [path, words @ ..] => run(Path::new(path), &words.join(" ")),
        [] => Err("give a file, and then an event, `--mermaid` or `--dot`".into()),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run(path: &Path, request: &str) -> Result<(), Box<dyn Error>> {
    let name = path.display();
    let mut order = load(path).map_err(|error| format!("cannot load {name}: {error}"))?;
    match request {
        "" => show(&order),
        "--mermaid" => print!("{}", Order::GRAPH.mermaid().highlight(order.kind())),
        "--dot" => print!("{}", Order::GRAPH.dot().highlight(order.kind())),
        event => {
            let event = event.parse()?;
            if let Some(refusal) = order.why_not(&event) {
                return Err(refusal.into());
            }
            order.handle(event)?;
            save(&order, path).map_err(|error| format!("cannot save {name}: {error}"))?;
            show(&order);
        }
    }
    Ok(())
}

fn show(order: &Order) {
    println!("{order}");
    let choices: Vec<_> = order.allowed_events().collect();
    if !choices.is_empty() {
        println!("next: {}", choices.join(", "));
    }
}

/// A file that does not exist yet is a new order.
fn load(path: &Path) -> io::Result<Order> {
    match fs::read_to_string(path) {
        Ok(json) => Ok(serde_json::from_str(json.trim_start_matches('\u{feff}'))?),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Order::default()),
        Err(error) => Err(error),
    }
}

/// A rename replaces the file in one step, so a crash leaves the old order or the new one.
fn save(order: &Order, path: &Path) -> io::Result<()> {
    let draft = path.with_extension(format!("{}.tmp", std::process::id()));
    let write = || {
        let mut file = File::create(&draft)?;
        writeln!(file, "{}", serde_json::to_string(order)?)?;
        file.sync_all()?;
        fs::rename(&draft, path)
    };
    write().inspect_err(|_| drop(fs::remove_file(&draft)))
}
