//! The functions behind `handle`: they find the rule, run it and change the state.

mod arms;
pub mod body;
mod carry;
mod consume;
pub mod dispatch;
pub mod follow_up;
mod hooks;
mod replaced;
mod settle;
pub mod transition;
