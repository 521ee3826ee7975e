//! `GRAPH`: its data, its paths and its diagrams.

mod cover;
mod data;
mod diagrams;
mod escaping;
mod nesting;
mod paths;
mod pictures;
mod punctuation;

use enumaton::StateMachine;

#[derive(Debug, StateMachine)]
#[machine(event = JobEvent)]
enum Work {
    #[on(Tick => Over, _ => reject)]
    Going,
    #[state(terminal)]
    Over,
}

#[derive(Debug, StateMachine)]
#[text(rename_all = "lowercase")]
#[events(Start(u8), Tick, Stop, Kill)]
#[group(Alive = Queued | Busy)]
#[group(Busy = Running, on(Stop => move { Queued } else Failed))]
#[verify(Finished only after Busy, Alive never after Failed | Finished)]
#[on(Kill => Failed, _ => reject)]
enum Job {
    #[state(terminal)]
    Failed,
    #[state(initial)]
    #[on(Start(level) if level > 0 => Running(Work::Going), Tick | Stop => stay)]
    Queued,
    #[state(done = Finished)]
    Running(#[nested] Work),
    #[state(terminal)]
    Finished,
    #[state(external)]
    #[on(Tick => Queued, Kill => reject)]
    Imported,
}
