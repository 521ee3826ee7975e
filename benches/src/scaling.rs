//! How reading grows with the length of hostile input.

use std::hint::black_box;

use crate::row;
use crate::timing::interleave;

#[derive(enumaton::Text)]
enum Command {
    Zoom(f32),
    Tag {
        names: Vec<u8>,
    },
    #[text("{0} to {1}!")]
    Route(String, String),
}

pub fn report() {
    let inputs = |megabytes: usize| {
        let runs = [
            ("zoom ", "9"),
            ("tag ", "names=1 "),
            ("x", " t"),
            ("x", "_"),
            ("x", " "),
            ("x", "\"\\"),
        ];
        runs.map(|(start, piece)| {
            format!("{start}{}x", piece.repeat(megabytes * 1_000_000 / piece.len()))
        })
    };
    let read = |inputs: &[String]| {
        for input in inputs {
            let message = black_box(input).parse::<Command>().err().map(|error| error.to_string());
            assert!(message.is_some_and(|message| message.len() < 200));
        }
    };
    let (small, large) = (inputs(1), inputs(10));
    let [small, large] = interleave(5, [&|| read(&small), &|| read(&large)]);
    row(
        "Refusing six hostile inputs of 1 MB",
        "ms",
        small * 1e3,
        ("the same at 10 MB", large * 1e3),
    );
}
