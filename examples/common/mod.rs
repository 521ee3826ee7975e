//! What every example shares.

use enumaton::StateMachine;

/// Prints the machine's diagram if the first argument is `--mermaid` or `--dot`, and says so.
pub fn printed_diagram<M: StateMachine>() -> bool {
    match std::env::args_os().nth(1) {
        Some(flag) if flag == "--mermaid" => print!("{}", M::GRAPH.mermaid()),
        Some(flag) if flag == "--dot" => print!("{}", M::GRAPH.dot()),
        _ => return false,
    }
    true
}
