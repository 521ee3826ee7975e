//! `GRAPH`, and the captions of its diagrams.

mod captions;
mod constant;
