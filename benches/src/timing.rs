//! Interleaved rounds, so that a change in the machine's speed reaches every contender alike.

use std::fmt::Debug;
use std::hint::black_box;
use std::time::Instant;

const ROUNDS: usize = 41;

/// The median seconds of each contender.
pub fn interleave<const N: usize>(rounds: usize, contenders: [&dyn Fn(); N]) -> [f64; N] {
    let mut times = [const { Vec::new() }; N];
    for round in 0..rounds {
        for turn in (0..N).map(|turn| (turn + round) % N) {
            let start = Instant::now();
            contenders[turn]();
            times[turn].push(start.elapsed().as_secs_f64());
        }
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[rounds / 2]
    })
}

/// The median nanoseconds for each of `items`, once all contenders have given the same result.
pub fn race<T: PartialEq + Debug, const N: usize>(
    items: usize,
    contenders: [&dyn Fn() -> T; N],
) -> [f64; N] {
    let results = contenders.map(|contender| contender());
    assert!(results.iter().all(|result| *result == results[0]), "{results:?}");
    let runs = contenders.map(|contender| move || drop(black_box(contender())));
    let seconds = interleave(ROUNDS, runs.each_ref().map(|run| run as &dyn Fn()));
    seconds.map(|seconds| seconds * 1e9 / items as f64)
}
