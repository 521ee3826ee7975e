//! Small crates that are written in order to be compiled.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const HOME: &str = env!("CARGO_MANIFEST_DIR");

pub const ENUMATON: &str = "enumaton = { path = '../../../../runtime' }";
pub const PEERS: &str = "statig = '=0.4.1'\nstrum = { version = '=0.28.0', features = ['derive'] }";

pub struct Probe {
    pub folder: PathBuf,
}

impl Probe {
    pub fn new(name: &str, dependencies: &str) -> Self {
        let folder = Path::new(HOME).join("target/probes").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let package = "[package]\nname = 'probe'\nedition = '2024'\n[workspace]";
        fs::write(folder.join("Cargo.toml"), format!("{package}\n[dependencies]\n{dependencies}"))
            .unwrap();
        fs::copy(Path::new(HOME).join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self { folder }
    }

    pub fn write(&self, file: &str, source: &str) {
        fs::write(self.folder.join("src").join(file), source).unwrap();
    }

    pub fn cargo(&self, arguments: &[&str]) {
        cargo(&self.folder, arguments);
    }
}

/// Without incremental compilation, which would make every build after the first nearly free.
pub fn cargo(folder: &Path, arguments: &[&str]) {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(folder).env("CARGO_INCREMENTAL", "0").env_remove("CARGO_TARGET_DIR");
    assert!(command.arg("--quiet").args(arguments).status().unwrap().success());
}
