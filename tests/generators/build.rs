//! Writes the enums that are too many or too long to keep as source.

#[path = "../oracle/chart/mod.rs"]
mod chart;
mod matches;
mod oracle;
#[path = "../support/random.rs"]
mod random;
mod scans;
mod specs;
mod typed;

use std::path::PathBuf;

use random::Random;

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
    let ring = |at| format!("#[on(Next => S{}, Jam => reject)] S{at},\n", (at + 1) % 5_000);
    let chain = |at| {
        format!(
            "#[state(enter = *ctx += 1)] #[on(Next => S{}(_0))] S{at}(String),\n",
            (at + 1) % 500
        )
    };
    format!(
        "#[derive(StateMachine)] enum Ring {{ {} }}
        #[derive(StateMachine)] #[machine(context = u32)] enum Chain {{ {} }}",
        (0..5_000).map(ring).collect::<String>(),
        (0..500).map(chain).collect::<String>(),
    )
}
