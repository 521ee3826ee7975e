//! The traits that every machine implements.

#[doc(hidden)]
pub(crate) mod assumptions;
#[doc(hidden)]
pub(crate) mod capacity;
#[doc(hidden)]
pub(crate) mod carry;
#[doc(hidden)]
pub(crate) mod dismantle;
#[doc(hidden)]
pub(crate) mod listener;
#[doc(hidden)]
pub(crate) mod nested;
#[doc(hidden)]
pub(crate) mod outcome;
#[doc(hidden)]
pub(crate) mod outline;
#[doc(hidden)]
pub(crate) mod refusal;
pub(crate) mod rejected;
#[doc(hidden)]
pub(crate) mod runnable;
#[doc(hidden)]
pub(crate) mod stand_in;
pub(crate) mod stopped;
#[doc(hidden)]
pub(crate) mod table;

use core::fmt::{Debug, Display};
use core::hash::Hash;

use crate::graph::Graph;

/// What a machine can say about its states, whatever its events are.
///
/// The derive of the same name implements it.
///
/// ```
/// use enumaton::StateMachine;
///
/// #[derive(StateMachine)]
/// enum Job {
///     #[on(Finish => Done)]
///     Running { pid: u32 },
///     #[state(terminal)]
///     Done,
/// }
///
/// fn describe<M: StateMachine>(machine: &M) -> String {
///     let end = if machine.is_terminal() { "over" } else { "going on" };
///     format!("{} ({end})", machine.kind())
/// }
///
/// assert_eq!(describe(&Job::Running { pid: 7 }), "Running (going on)");
/// assert_eq!(Job::GRAPH.states().len(), 2);
/// ```
pub trait StateMachine {
    /// The states without their data.
    type Kind: Copy + Ord + Hash + Debug + Display + Send + Sync + 'static;

    /// The states and the edges between them.
    const GRAPH: Graph<Self::Kind>;

    /// Which state this is.
    fn kind(&self) -> Self::Kind;

    /// Whether this state is marked `#[state(terminal)]`.
    fn is_terminal(&self) -> bool;
}

/// Steps a machine from code that is generic over machines.
///
/// A machine without a context takes `&mut ()`.
///
/// ```
/// use enumaton::{Handle, StateMachine};
///
/// #[derive(Debug, PartialEq, StateMachine)]
/// enum Lamp {
///     #[on(Toggle => On)]
///     Off,
///     #[on(Toggle => Off)]
///     On,
/// }
///
/// fn replay<E, M: Handle<E>>(machine: &mut M, events: Vec<E>) -> Result<(), M::Error> {
///     for event in events {
///         machine.handle_with(event, &mut ())?;
///     }
///     Ok(())
/// }
///
/// let mut lamp = Lamp::Off;
/// replay(&mut lamp, vec![LampEvent::Toggle; 3]).unwrap();
/// assert_eq!(lamp, Lamp::On);
/// ```
pub trait Handle<Event, Context: ?Sized = ()> {
    /// `Option<T>` with `#[machine(output = T)]`, and `()` otherwise.
    type Output;

    /// `E` with `#[machine(error = E)]`, and [`Rejected`](crate::Rejected) otherwise.
    type Error;

    /// Runs the first rule that matches `event`.
    ///
    /// # Errors
    ///
    /// If the state refuses the event, or the rule's body fails.
    fn handle_with(&mut self, event: Event, ctx: &mut Context)
    -> Result<Self::Output, Self::Error>;

    /// Whether the state would accept `event`. Runs guards and nothing else.
    fn can_handle_with(&self, event: &Event, ctx: &Context) -> bool;
}

/// [`Handle`] for a machine marked `#[machine(async)]`.
///
/// ```
/// use enumaton::{AsyncHandle, StateMachine};
///
/// #[derive(Debug, PartialEq, StateMachine)]
/// #[machine(async)]
/// enum Lamp {
///     #[on(Toggle => { std::future::ready(()).await; On })]
///     Off,
///     #[on(Toggle => Off)]
///     On,
/// }
///
/// async fn offer<E, M: AsyncHandle<E>>(machine: &mut M, event: E) -> bool {
///     machine.handle_with(event, &mut ()).await.is_ok()
/// }
///
/// # use std::task::{Context, Waker};
/// # let _ = std::pin::pin!(async {
/// let mut lamp = Lamp::Off;
/// assert!(offer(&mut lamp, LampEvent::Toggle).await);
/// assert_eq!(lamp, Lamp::On);
/// # }).poll(&mut Context::from_waker(Waker::noop()));
/// ```
pub trait AsyncHandle<Event, Context: ?Sized = ()> {
    /// `Option<T>` with `#[machine(output = T)]`, and `()` otherwise.
    type Output;

    /// `E` with `#[machine(error = E)]`, and [`Rejected`](crate::Rejected) otherwise.
    type Error;

    /// Runs the first rule that matches `event`.
    ///
    /// # Errors
    ///
    /// If the state refuses the event, or the rule's body fails.
    fn handle_with(
        &mut self,
        event: Event,
        ctx: &mut Context,
    ) -> impl Future<Output = Result<Self::Output, Self::Error>>;

    /// Whether the state would accept `event`. Runs guards and nothing else.
    fn can_handle_with(&self, event: &Event, ctx: &Context) -> bool;
}
