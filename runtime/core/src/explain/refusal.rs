use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

use super::catalog::{Catalog, List};

/// Why a machine would not accept an event. `why_not` gives it, under `#[machine(explain)]`.
///
/// It prints as one sentence, allocates nothing and borrows nothing.
///
/// ```
/// use enumaton::StateMachine;
///
/// #[derive(StateMachine)]
/// #[machine(explain)]
/// #[events(Pay(u32), Ship)]
/// enum Order {
///     #[on(
///         Pay(0) => reject("nothing is free"),
///         Pay(cents) if cents <= 50_000 => Paid,
///         Pay(_) | Ship => reject,
///     )]
///     Pending,
///     #[state(terminal)]
///     Paid,
/// }
///
/// let why = |event| Order::Pending.why_not(&event).unwrap();
/// assert_eq!(why(OrderEvent::Ship).to_string(), "state Pending never takes Ship; it takes Pay");
/// assert_eq!(why(OrderEvent::Pay(0)).reason(), Some("nothing is free"));
/// assert!(why(OrderEvent::Pay(90_000)).guards().eq(["cents <= 50_000"]));
/// ```
#[derive(Clone)]
pub struct Refusal {
    pub(super) catalog: &'static Catalog,
    pub(super) state: &'static str,
    pub(super) event: Option<&'static str>,
    pub(super) cause: Cause,
    /// In the list that the cause speaks of.
    pub(super) numbers: Numbers,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    Terminal,
    Never,
    /// As `Never`, but a nested machine may take the event in another of its states.
    NotAtPresent,
    Deferred,
    FalseGuards,
    /// That of a `reject` without words.
    TrueGuard(&'static str),
    Reason(&'static str),
}

impl Refusal {
    /// The words of the `reject("..")` that refused the event, if one did.
    #[must_use]
    pub fn reason(&self) -> Option<&'static str> {
        match self.cause {
            Cause::Reason(reason) => Some(reason),
            _ => None,
        }
    }

    /// The false guards of the rules that would have accepted the event, as they are written and in
    /// the order that they were tried. It keeps the first 24.
    pub fn guards(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.entries(List::Guards)
    }

    fn entries(&self, list: List) -> impl Iterator<Item = &'static str> + use<> {
        let is_about_events =
            matches!(self.cause, Cause::Terminal | Cause::Never | Cause::NotAtPresent);
        let count = if is_about_events == (list == List::Events) { self.numbers.kept } else { 0 };
        let catalog = self.catalog;
        let numbers = self.numbers.first.into_iter().take(count.into());
        numbers.filter_map(move |number| catalog.entry(list, number.into()))
    }

    fn taken_events(&self) -> impl Iterator<Item = &'static str> {
        self.entries(List::Events).map(|ident| self.catalog.printed(ident))
    }

    /// "a, b and c", with each between two `quotes`.
    fn write_list(
        &self,
        f: &mut Formatter<'_>,
        entries: &mut dyn Iterator<Item = &'static str>,
        quotes: &str,
    ) -> fmt::Result {
        let Numbers { kept, has_more, .. } = self.numbers;
        for (position, entry) in (1..).zip(entries) {
            let lead = match position {
                1 => "",
                _ if position == kept && !has_more => " and ",
                _ => ", ",
            };
            write!(f, "{lead}{quotes}{entry}{quotes}")?;
        }
        f.write_str(if has_more { " and others" } else { "" })
    }
}

impl Display for Refusal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let event = self.event.unwrap_or("this event");
        let data =
            if self.taken_events().any(|taken| taken == event) { " with this data" } else { "" };
        write!(f, "state {} ", self.state)?;
        match self.cause {
            Cause::Deferred => return write!(f, "defers {event} until the next transition"),
            Cause::Reason(reason) => return write!(f, "refuses {event}: {reason}"),
            Cause::TrueGuard(guard) => return write!(f, "refuses {event}: `{guard}` is true"),
            Cause::FalseGuards => {
                write!(f, "refuses {event}: ")?;
                self.write_list(f, &mut self.guards(), "`")?;
                return f.write_str(if self.numbers.kept == 1 {
                    " is false"
                } else {
                    " are false"
                });
            }
            Cause::Terminal => write!(f, "is terminal, and refuses {event}{data}")?,
            Cause::Never => write!(f, "never takes {event}{data}")?,
            Cause::NotAtPresent => write!(f, "does not take {event}{data} at present")?,
        }
        if !self.numbers.is_empty() {
            f.write_str("; it takes ")?;
            self.write_list(f, &mut self.taken_events(), "")?;
        }
        Ok(())
    }
}

impl Debug for Refusal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Refusal").field(&format_args!("{self}")).finish()
    }
}

impl PartialEq for Refusal {
    fn eq(&self, other: &Self) -> bool {
        (self.state, self.event, self.cause) == (other.state, other.event, other.cause)
            && self.numbers.has_more == other.numbers.has_more
            && self.guards().eq(other.guards())
            && self.taken_events().eq(other.taken_events())
    }
}

impl Eq for Refusal {}

impl Error for Refusal {}

/// So few that a `Refusal` stays under the size at which clippy objects to an error type.
const CAPACITY: usize = 24;

/// A set that keeps its order.
#[derive(Debug, Clone, Copy)]
pub(super) struct Numbers {
    first: [u16; CAPACITY],
    kept: u8,
    has_more: bool,
}

impl Numbers {
    pub(super) const NONE: Self = Self { first: [0; CAPACITY], kept: 0, has_more: false };

    pub(super) fn is_empty(&self) -> bool {
        self.kept == 0 && !self.has_more
    }

    pub(super) fn insert(&mut self, number: usize) {
        let (kept, free) = self.first.split_at_mut(self.kept.into());
        match (u16::try_from(number), free) {
            (Ok(number), _) if kept.contains(&number) => {}
            (Ok(number), [place, ..]) => (*place, self.kept) = (number, self.kept + 1),
            _ => self.has_more = true,
        }
    }
}
