use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

use super::StateMachine;

/// A typed step that was refused or failed, under `#[machine(typestate)]`. It hands the machine back.
///
/// ```
/// use enumaton::{StateMachine, Stopped};
///
/// #[derive(Debug, PartialEq, StateMachine)]
/// #[machine(typestate)]
/// #[events(Pay(u32))]
/// enum Order {
///     #[on(Pay(cents) if cents >= *price => Paid, Pay(_) => reject)]
///     Pending { price: u32 },
///     #[state(terminal)]
///     Paid,
/// }
///
/// let Stopped { machine, error } = OrderPending { price: 500 }.pay(20).unwrap_err();
/// assert_eq!(machine, Order::Pending { price: 500 });
/// assert!(matches!(error.event, OrderEvent::Pay(20)));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stopped<Machine, Error> {
    /// In the state that `handle` would have left it in.
    pub machine: Machine,
    /// What `handle` would have given.
    pub error: Error,
}

/// Shows the machine's kind, so that `unwrap` works whatever its states hold.
impl<Machine: StateMachine, Failure: Debug> Debug for Stopped<Machine, Failure> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let kind = self.machine.kind();
        f.debug_struct("Stopped").field("machine", &kind).field("error", &self.error).finish()
    }
}

impl<Machine, Failure: Display> Display for Stopped<Machine, Failure> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

// `Box<dyn Error>` is no `Error`, so asking for that would leave out a common `error` type.
impl<Machine: StateMachine, Failure: Debug + Display> Error for Stopped<Machine, Failure> {}
