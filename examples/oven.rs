//! An oven that survives a power cut. It keeps its state and its timers in a JSON file, so kill it at
//! any moment and start it again: it goes on where it was, and the time in between counts.
//!
//! ```text
//! cargo run -p enumaton-examples -F serde --example oven -- oven.json 20
//! ```

mod common;

use std::collections::BTreeMap;
use std::error::Error;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::time::{Duration, SystemTime};

use enumaton::{Runner, StateMachine};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Serialize, Deserialize, StateMachine)]
#[machine(on_transition = |from, to| println!("{from} -> {to}"))]
#[group(Hot = Preheating | Baking, on(after(LONGEST) => Off))]
enum Oven {
    #[on(after(Duration::from_millis(300)) => Baking { seconds, turns: 0 })]
    Preheating { seconds: u64 },
    #[on(
        every(secs(2)) => { *turns += 1; println!("turn {turns}"); stay }
        after(secs(*seconds)) => Off,
    )]
    Baking { seconds: u64, turns: u32 },
    #[state(terminal)]
    Off,
}

const LONGEST: Duration = secs(4 * 3600);

const fn secs(seconds: u64) -> Duration {
    Duration::from_secs(seconds)
}

/// Unlike an `Instant`, a `SystemTime` means the same to the next process.
#[derive(Serialize, Deserialize)]
struct Saved {
    oven: Oven,
    timers: BTreeMap<String, Option<SystemTime>>,
}

type OvenRunner = Runner<Oven, OvenEvent, SystemTime>;

fn main() -> Result<(), Box<dyn Error>> {
    if common::printed_diagram::<Oven>() {
        return Ok(());
    }
    let [file, seconds] = &Vec::from_iter(std::env::args().skip(1))[..] else {
        return Err("give a file, and the seconds to bake for".into());
    };
    let (path, seconds) = (Path::new(file), seconds.parse()?);
    let mut runner = load(path)?.unwrap_or_else(|| Runner::new(Oven::Preheating { seconds }));
    println!("starting in {}", runner.machine());
    loop {
        // A kill between a step and its saving repeats that step, so its effects have to allow that.
        let has_stepped = runner.step(SystemTime::now(), &mut ()).is_some();
        save(&runner, path)?;
        match runner.deadline() {
            _ if has_stepped => {}
            Some(due) => {
                std::thread::sleep(due.duration_since(SystemTime::now()).unwrap_or_default())
            }
            None => return Ok(fs::remove_file(path)?),
        }
    }
}

fn load(path: &Path) -> io::Result<Option<OvenRunner>> {
    let Saved { oven, timers } = match fs::read(path) {
        Ok(json) => serde_json::from_slice(&json)?,
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        Err(error) => return Err(error),
    };
    Ok(Some(Runner::restore(oven, timers)))
}

/// Writes beside the file and renames, so that a kill leaves the old contents or the new.
fn save(runner: &OvenRunner, path: &Path) -> io::Result<()> {
    let timers = runner.timers().map(|(name, due)| (name.to_string(), due)).collect();
    let json = serde_json::to_vec_pretty(&Saved { oven: runner.machine().clone(), timers })?;
    let draft = path.with_extension("draft");
    let mut file = File::create(&draft)?;
    file.write_all(&json)?;
    file.sync_all()?;
    fs::rename(draft, path)
}
