use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::{empty_folder, run};

/// `cargo run` becomes the program on Unix, so killing one kills the other.
#[cfg(unix)]
#[test]
fn it_goes_on_where_it_was_killed() {
    let path = empty_folder("oven").join("oven.json");
    let arguments = [path.to_str().unwrap(), "3600"];
    let saved = || serde_json::from_slice::<Value>(&fs::read(&path).unwrap()).unwrap();
    let run_until = |line: &str| {
        let mut command = Command::new(env!("CARGO"));
        command.args(["run", "--quiet", "--example", "oven", "--"]).args(arguments);
        let mut oven = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(oven.stdout.take().unwrap()).lines().map(Result::unwrap);
        let first = lines.next().unwrap();
        assert!(lines.any(|own| own.starts_with(line)));
        oven.kill().unwrap();
        oven.wait().unwrap();
        first
    };

    assert_eq!(run_until("turn"), "starting in Preheating seconds=3600");
    let before = saved();
    assert!(run_until("turn").starts_with("starting in Baking seconds=3600"));
    let mut after = saved();
    for name in ["Hot#0", "Baking#1"] {
        assert!(
            before["timers"][name].is_object() && before["timers"][name] == after["timers"][name]
        );
    }

    after["timers"]["Baking#1"]["secs_since_epoch"] = 0.into();
    fs::write(&path, after.to_string()).unwrap();
    let run = run("oven", &arguments);
    assert!(
        run.is_success && run.stdout.ends_with("\nBaking -> Off\n") && !path.exists(),
        "{run:?}"
    );
}
