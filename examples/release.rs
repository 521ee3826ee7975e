//! Takes a software release from draft to published, a command at a time. Between two commands it is
//! a line in a file. Inside one it is a type, so `upload` cannot be given what is not signed.
//!
//! ```text
//! cargo run -p enumaton-examples --example release -- release.txt draft 1.2.0
//! cargo run -p enumaton-examples --example release -- release.txt approve ann
//! cargo run -p enumaton-examples --example release -- release.txt approve bo
//! cargo run -p enumaton-examples --example release -- release.txt publish
//! ```

mod common;

use std::error::Error;
use std::fs::{self, File};
use std::io::Write;
use std::process::ExitCode;

use enumaton::StateMachine;

#[derive(Debug, StateMachine)]
#[machine(typestate)]
#[events(Approve(String), Sign { key: u32 }, Publish)]
#[verify(Published only after Approved)]
#[on(_ => reject)]
enum Release {
    /// Needs two different people to approve it.
    #[on(
        Approve(name) if first.as_ref() == Some(&name) => reject,
        Approve(name) => match first.take() {
            None => { *first = Some(name); stay }
            Some(first) => Approved { version, by: format!("{first} and {name}") },
        },
    )]
    Draft { version: String, first: Option<String> },

    #[on(Sign { key } => Signed { version, key })]
    Approved { version: String, by: String },

    #[on(Publish => Published { version })]
    Signed { version: String, key: u32 },

    #[state(terminal)]
    Published { version: String },
}

const KEY: u32 = 0x5eed;

fn upload(release: &ReleaseSigned) {
    println!("uploading {}, signed with key {:x}", release.version, release.key);
}

fn approve(stored: Release, name: &str) -> Result<Release, Box<dyn Error>> {
    let draft = ReleaseDraft::try_from(stored).map_err(|other| misfit(&other, "Draft"))?;
    let next = draft.approve(name.into()).map_err(|_| format!("{name} has approved it already"))?;
    if let ReleaseDraftApprove::Draft(_) = next {
        println!("one more has to approve it");
    }
    Ok(next.into())
}

fn publish(stored: Release) -> Result<Release, Box<dyn Error>> {
    let approved = ReleaseApproved::try_from(stored).map_err(|other| misfit(&other, "Approved"))?;
    println!("approved by {}", approved.by);
    let signed = approved.sign(KEY);
    upload(&signed);
    Ok(signed.publish().into())
}

fn misfit(release: &Release, wanted: &str) -> String {
    format!("the release is {}, not {wanted}", release.kind())
}

fn run(arguments: &[&str]) -> Result<(), Box<dyn Error>> {
    let load = |path: &str| -> Result<Release, Box<dyn Error>> {
        let text =
            fs::read_to_string(path).map_err(|error| format!("cannot load {path}: {error}"))?;
        Ok(text.parse()?)
    };
    let (path, release) = match *arguments {
        [path, "draft", version] => {
            File::create_new(path).map_err(|error| format!("cannot create {path}: {error}"))?;
            (path, ReleaseDraft { version: version.into(), first: None }.into())
        }
        [path, "approve", name] => (path, approve(load(path)?, name)?),
        [path, "publish"] => (path, publish(load(path)?)?),
        _ => {
            return Err("give a file, and then `draft VERSION`, `approve NAME` or `publish`".into());
        }
    };
    writeln!(File::create(path)?, "{release}")?;
    println!("{release}");
    Ok(())
}

fn main() -> ExitCode {
    if common::printed_diagram::<Release>() {
        return ExitCode::SUCCESS;
    }
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match run(&Vec::from_iter(arguments.iter().map(String::as_str))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
