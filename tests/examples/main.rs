//! Runs the examples as their users do.

mod editor;
mod order;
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

#[test]
fn the_traffic_light_goes_round_from_the_given_phase() {
    assert_eq!(
        run("traffic_light", &[]),
        success("   0 s  Red 30\n  30 s  Green 20\n  50 s  Yellow 3\n  53 s  Red 30\n"),
    );
    assert_eq!(
        run("traffic_light", &["green", "45"]),
        success("   0 s  Green 45\n  45 s  Yellow 3\n  48 s  Red 30\n  78 s  Green 20\n"),
    );
    assert!(run("traffic_light", &["YELLOW"]).stdout.starts_with("   0 s  Yellow 3\n"));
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
    let attempt = "Waiting -> Connected\nConnected -> Asked\n";
    let dropped =
        |delay| format!("{attempt}Asked -> Waiting\n  the server hung up\n  waiting {delay}ms\n");
    let answered = format!("{attempt}Asked -> Answered\nthe server says pong\n");
    assert_eq!(run("client", &["0"]), success(&answered));
    assert_eq!(run("client", &["2"]), success(&(dropped(10) + &dropped(30) + &answered)));
    let gave_up = [10, 30, 70, 150].map(dropped).concat() + "Waiting -> GaveUp\n";
    assert_eq!(run("client", &["9"]), failure(&gave_up, ""));
}

#[test]
fn the_readme_shows_the_real_diagram() {
    let diagram = run("order", &["--mermaid"]).stdout;
    let readme = include_str!("../../README.md").replace("\r\n", "\n");
    assert!(readme.contains(&format!("```mermaid\n{diagram}```")), "expected:\n{diagram}");
}
