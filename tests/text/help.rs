//! `help`, `description` and `completions`.

use std::path::PathBuf;

use enumaton::{StateMachine, Text};

#[derive(Debug, PartialEq, Text)]
#[text(help, rename_all = "kebab-case")]
enum Command {
    /// Leaves.
    ///
    /// At once.
    #[text(alias = "q", alias = "exit")]
    Quit,
    /**
     * Goes somewhere.
     */
    Move {
        x: i32,
        #[text(default)]
        y: i32,
    },
    #[doc = concat!("Saves ", "a copy.")]
    SaveAs(PathBuf, Option<bool>),
    Sum(Vec<u8>),
    /// Is never completed by its name.
    #[text("rgb({0}, {1})")]
    Colour(u8, u8),
    Tag {
        names: Vec<String>,
    },
    /// Says it.
    #[text(other)]
    Say(String),
}

#[test]
fn help_is_aligned() {
    let lines = [
        "quit (or q, exit)            Leaves.",
        "move <x> [y]                 Goes somewhere.",
        "save-as <path> [true|false]  Saves a copy.",
        "sum [number]...",
        "rgb(<number>, <number>)      Is never completed by its name.",
        "tag [names=<text>]...",
        "<text>                       Says it.",
    ];
    assert_eq!(Command::help().to_string(), lines.join("\n"));
}

#[test]
fn a_description_is_the_first_line() {
    assert_eq!(Command::Quit.description(), "Leaves.");
    assert_eq!(Command::Sum(Vec::new()).description(), "");
}

#[test]
fn completions_are_as_loose_as_names() {
    for (typed, names) in [
        ("", "quit q exit move save-as sum rgb( tag"),
        ("E", "exit"),
        (" S", "save-as sum"),
        ("SaveA", "save-as"),
        ("save_", "save-as"),
        ("RG", "rgb("),
        ("col", ""),
        ("quits", ""),
    ] {
        assert_eq!(Command::completions(typed).collect::<Vec<_>>().join(" "), names, "{typed}");
    }
}

#[test]
fn a_machine_its_kind_and_its_events_have_it() {
    #[derive(StateMachine)]
    #[text(help, strict)]
    #[events(#![text(help)] #[doc = "Pays."] Coin(u32))]
    enum Gate {
        /// Waits.
        #[on(Coin(cents) => Open { cents })]
        Locked,
        /// Lets one pass.
        #[state(terminal)]
        Open { cents: u32 },
    }

    assert_eq!(Gate::help().to_string(), "Locked        Waits.\nOpen <cents>  Lets one pass.");
    assert_eq!(GateKind::Open.description(), "Lets one pass.");
    assert_eq!(GateEvent::help().to_string(), "Coin <number>  Pays.");
    assert_eq!(["L", "l"].map(|typed| Gate::completions(typed).count()), [1, 0]);
}

#[derive(Debug, PartialEq, Text)]
#[text(help, rename_all = "lowercase")]
enum Shell {
    Ls {
        dir: String,
        tags: Vec<String>,
        limit: Option<u8>,
    },
    Log(Option<u8>, String),
    Head(Option<String>, Option<u8>),
    #[text("set {0}={1}", alias = "let")]
    Set(Option<String>, Option<u8>),
    #[text("set {0}!")]
    Flag(String),
}

#[test]
fn usage_shows_where_a_key_or_a_dash_is_needed() {
    let lines = [
        "ls <dir> [tags=<text>]... [limit=<number>]",
        "log <number|-> <text>",
        "head [text [number]]",
        "set <text|->=[number] (or let)",
        "set <text>!",
    ];
    assert_eq!(Shell::help().to_string(), lines.join("\n"));
    crate::reads(Shell::Ls { dir: ".".into(), tags: vec![], limit: Some(5) }, &["ls . limit=5"]);
    crate::reads(Shell::Log(None, "hello".into()), &["log - hello"]);
}

#[test]
fn completions_have_each_name_and_alias_once() {
    assert_eq!(Vec::from_iter(Shell::completions("")), ["ls", "log", "head", "set", "let"]);
}
