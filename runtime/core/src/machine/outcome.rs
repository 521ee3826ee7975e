/// What would become of an event.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Accepts,
    Defers,
    Refuses,
}

impl Verdict {
    /// Of two regions. An event that one accepts is gone, so it is not also deferred.
    #[inline]
    pub fn beside(self, next: impl FnOnce() -> Self) -> Self {
        if self == Self::Accepts { self } else { self.with(next()) }
    }

    #[inline]
    pub fn with(self, other: Self) -> Self {
        if self == Self::Accepts || other == Self::Refuses { self } else { other }
    }
}

/// What became of an event, unless a body failed.
#[derive(Debug)]
pub enum Outcome<Output, Event> {
    Accepted(Output),
    Deferred(Event),
    Refused(Event),
}

impl<Output, Event> Outcome<Output, Event> {
    #[inline]
    pub fn verdict(self) -> Verdict {
        match self {
            Self::Accepted(_) => Verdict::Accepts,
            Self::Deferred(_) => Verdict::Defers,
            Self::Refused(_) => Verdict::Refuses,
        }
    }
}

/// The first result, unless only the later one is an error.
#[inline]
pub fn first_error<T, E>(first: Result<T, E>, later: Result<(), E>) -> Result<T, E> {
    first.and_then(|value| later.map(|()| value))
}
