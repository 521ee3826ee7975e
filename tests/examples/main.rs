//! Runs the examples as their users do.

mod editor;
mod link;
mod order;
mod oven;
mod release;
mod strip_escapes;
mod tcp;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

#[derive(Debug, PartialEq)]
struct Run {
    is_success: bool,
    stdout: String,
    stderr: String,
}

fn run_with_input(example: &str, arguments: &[&str], input: &[u8]) -> Run {
    let mut child = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--example", example, "--"])
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        is_success: output.status.success(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

fn run(example: &str, arguments: &[&str]) -> Run {
    run_with_input(example, arguments, b"")
}

fn success(stdout: &str) -> Run {
    Run { is_success: true, stdout: stdout.into(), stderr: String::new() }
}

fn failure(stdout: &str, stderr: &str) -> Run {
    Run { is_success: false, stdout: stdout.into(), stderr: stderr.into() }
}

fn empty_folder(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

/// A busy computer may make a phase late, and nothing may make it early.
fn assert_phases(start: &str, expected: [(u64, &str); 4]) {
    let arguments: Vec<_> = start.split_whitespace().chain(["--fast"]).collect();
    let run = run("traffic_light", &arguments);
    assert!(run.is_success && run.stdout.lines().count() == expected.len(), "{run:?}");
    for (line, (earliest, phase)) in run.stdout.lines().zip(expected) {
        let (second, light) = line.trim_start().split_once(" s  ").unwrap();
        assert!(light == phase && second.parse::<u64>().unwrap() >= earliest, "{run:?}");
    }
}

#[test]
fn the_traffic_light_goes_round_from_the_given_phase() {
    assert_phases("", [(0, "Red 30"), (30, "Green 20"), (50, "Yellow 3"), (53, "Red 30")]);
    assert_phases(
        "green 45",
        [(0, "Green 45"), (45, "Yellow 3"), (48, "Red 30"), (78, "Green 20")],
    );
    assert_phases("YELLOW", [(0, "Yellow 3"), (3, "Red 30"), (33, "Green 20"), (53, "Yellow 3")]);
    assert_eq!(
        run("traffic_light", &["gren"]),
        failure("", "error: unknown name `gren`; did you mean `Green`?\n"),
    );
}

#[test]
fn the_connection_reuses_a_refused_event() {
    let expected = r#"> Connect host=db
  Connecting host=db retries=0
> Query "select 1"
  state Connecting refuses event Query("select 1"); kept for later
> Timeout
  Connecting host=db retries=1
> Accepted 7
  Connected host=db id=7
> Query "select 1"
  db runs "select 1"
  Connected host=db id=7
> Close
  Disconnected
"#;
    assert_eq!(run("connection", &[]), success(expected));
}

#[test]
fn the_connection_fails_past_its_limit() {
    let run = run("connection", &["connect db", "timeout", "timeout", "timeout"]);
    assert!(!run.is_success);
    assert!(run.stdout.ends_with("retries=2\n> Timeout\n  Failed host=db\n"), "{run:?}");
}

#[test]
fn the_player_resumes_where_it_paused() {
    let expected = r#"> Power
  display on
  [Stopped]
> Play
  disc spins up
  sound on
  [Playing Intro]
> Tick
  lyrics of verse 1
  [Playing "Verse 1"]
> Pause
  sound off
  [Paused "Verse 1"]
> Tick
  ignored while Paused
> Play
  sound on
  lyrics of verse 1
  [Playing "Verse 1"]
> Tick
  lyrics of verse 2
  [Playing "Verse 2"]
> Tick
  sound off
  disc spins down
  [Stopped]
> Power
  display off
  [Off]
"#;
    assert_eq!(run("player", &[]), success(expected));
}

#[test]
fn the_client_retries_until_it_is_answered_or_gives_up() {
    let attempt = "Connecting -> Connected\nConnected -> Asked\n";
    let dropped =
        |delay| format!("{attempt}Asked -> Waiting\n  the server hung up\n  waiting {delay}ms\n");
    let answered = format!("{attempt}Asked -> Answered\nthe server says pong\n");
    assert_eq!(run("client", &["0"]), success(&answered));
    let retry = "Waiting -> Connecting\n";
    assert_eq!(run("client", &["2"]), success(&[dropped(10), dropped(30), answered].join(retry)));
    let gave_up = [10, 30, 70, 150].map(dropped).join(retry) + "Waiting -> GaveUp\n";
    assert_eq!(run("client", &["9"]), failure(&gave_up, ""));
}

#[test]
fn the_readme_shows_the_real_diagram() {
    let diagram = run("order", &["--mermaid"]).stdout;
    let readme = include_str!("../../README.md").replace("\r\n", "\n");
    assert!(readme.contains(&format!("```mermaid\n{diagram}```")), "expected:\n{diagram}");
}
