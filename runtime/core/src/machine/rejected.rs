use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

/// An event that a state refused, handed back whole.
///
/// ```
/// use enumaton::StateMachine;
///
/// #[derive(StateMachine)]
/// #[events(Open, Send(String))]
/// enum Link {
///     #[on(Open => Up, Send(_) => reject)]
///     Down,
///     #[state(terminal)]
///     #[on(Send(_) => stay)]
///     Up,
/// }
///
/// let mut link = Link::Down;
/// let rejected = link.send("hello".into()).unwrap_err();
/// assert_eq!(rejected.to_string(), r#"state Down refuses event Send("hello")"#);
///
/// link.open().unwrap();
/// link.handle(rejected.event).unwrap();
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Rejected<Kind, Event> {
    /// The state that refused, which the machine is still in.
    pub state: Kind,
    /// The event, untouched.
    pub event: Event,
}

// `Error` needs `Debug` anyway, so asking for no more makes this an error for the most event types.
impl<Kind: Debug, Event: Debug> Display for Rejected<Kind, Event> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "state {:?} refuses event {:?}", self.state, self.event)
    }
}

impl<Kind: Debug, Event: Debug> Error for Rejected<Kind, Event> {}
