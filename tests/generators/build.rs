//! Writes the enums that are too many or too long to keep as source.

#[path = "../oracle/chart/mod.rs"]
mod chart;
mod matches;
mod oracle;
#[path = "../support/random.rs"]
mod random;
mod scans;
#[path = "../support/size.rs"]
mod size;
mod specs;
mod typed;

use std::path::PathBuf;

use random::Random;
use size::size;

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=tests/generators");
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").unwrap_or_default());
    std::fs::write(folder.join("oracle.rs"), oracle::source())?;
    std::fs::write(folder.join("typed_oracle.rs"), oracle::typed_source())?;
    std::fs::write(folder.join("specs.rs"), specs::source())?;
    std::fs::write(folder.join("matches.rs"), matches::source())?;
    std::fs::write(folder.join("scans.rs"), scans::source())?;
    std::fs::write(folder.join("large.rs"), large())
}

fn large() -> String {
    let (ring_states, chain_states) = (size(500, 5_000), size(100, 500));
    let ring = |at| format!("#[on(Next => S{}, Jam => reject)] S{at},\n", (at + 1) % ring_states);
    let chain = |at| {
        format!(
            "#[state(enter = *ctx += 1)] #[on(Next => S{}(_0))] S{at}(String),\n",
            (at + 1) % chain_states
        )
    };
    format!(
        "const RING_STATES: usize = {ring_states};
        const CHAIN_STATES: u32 = {chain_states};
        #[derive(StateMachine)] enum Ring {{ {} }}
        #[derive(StateMachine)] #[machine(context = u32)] enum Chain {{ {} }}",
        (0..ring_states).map(ring).collect::<String>(),
        (0..chain_states).map(chain).collect::<String>(),
    )
}
