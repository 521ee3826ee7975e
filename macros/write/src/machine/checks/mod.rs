//! Code that never runs, by which rustc checks what the derive cannot see.

mod assumptions;
mod exhaustive;
