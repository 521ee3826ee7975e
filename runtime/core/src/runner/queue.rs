//! The waiting events: the deferred ones, and behind them the pushed ones.

/// A ring, so that taking an event moves only the deferred ones before it.
pub(super) struct Queue<Event, const CAPACITY: usize> {
    places: [Option<Event>; CAPACITY],
    start: usize,
    len: usize,
    deferred: usize,
    /// How many of the deferred events still wait for a transition. Those after them are released.
    held: usize,
}

impl<Event, const CAPACITY: usize> Queue<Event, CAPACITY> {
    pub fn new() -> Self {
        const { assert!(CAPACITY > 0, "a `Runner` needs room for at least one event") };
        Self { places: [const { None }; CAPACITY], start: 0, len: 0, deferred: 0, held: 0 }
    }

    /// # Panics
    ///
    /// If the events do not fit, or the deferred ones would take the last place.
    pub fn resized<const NEW: usize>(mut self) -> Queue<Event, NEW> {
        assert!(self.len <= NEW, "more events are waiting than the new capacity holds");
        assert!(
            self.deferred < NEW,
            "the new capacity has to exceed the number of deferred events"
        );
        let mut resized = Queue::new();
        for at in 0..self.len {
            resized.places[at] = self.place(at).take();
        }
        Queue { len: self.len, deferred: self.deferred, held: self.held, ..resized }
    }

    #[inline]
    fn place(&mut self, at: usize) -> &mut Option<Event> {
        &mut self.places[(self.start + at) % CAPACITY]
    }

    pub fn get(&self, at: usize) -> Option<&Event> {
        self.places[(self.start + at) % CAPACITY].as_ref().filter(|_| at < self.len)
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn has_pushed(&self) -> bool {
        self.deferred < self.len
    }

    #[inline]
    pub fn push(&mut self, event: Event) -> Result<(), Event> {
        if self.len == CAPACITY {
            return Err(event);
        }
        *self.place(self.len) = Some(event);
        self.len += 1;
        Ok(())
    }

    /// For an event from a channel. Deferred events leave a place free, so there is room whenever no
    /// pushed event is waiting.
    #[inline]
    pub fn admit(&mut self, event: Event) {
        assert!(self.push(event).is_ok(), "the deferred events took the last place");
    }

    #[inline]
    pub fn held(&self) -> usize {
        self.held
    }

    #[inline]
    pub fn release(&mut self) {
        self.held = 0;
    }

    #[inline]
    pub fn take_released(&mut self) -> Option<Event> {
        if self.held == self.deferred {
            return None;
        }
        self.deferred -= 1;
        self.remove(self.held)
    }

    #[inline]
    pub fn take_pushed(&mut self) -> Option<Event> {
        if self.has_pushed() { self.remove(self.deferred) } else { None }
    }

    /// `take_pushed` for a machine that never defers.
    #[inline]
    pub fn take_first(&mut self) -> Option<Event> {
        if self.len == 0 { None } else { self.remove(0) }
    }

    /// Holds the event that was last taken, or a timer's. One that was released gets its place back,
    /// and any other comes when none is released, so the deferred events keep their order.
    pub fn defer(&mut self, event: Event) -> Result<(), Event> {
        if self.len == CAPACITY || self.deferred + 1 == CAPACITY {
            return Err(event);
        }
        self.start = (self.start + CAPACITY - 1) % CAPACITY;
        for at in 0..self.held {
            *self.place(at) = self.place(at + 1).take();
        }
        *self.place(self.held) = Some(event);
        (self.len, self.deferred, self.held) = (self.len + 1, self.deferred + 1, self.held + 1);
        Ok(())
    }

    #[inline]
    fn remove(&mut self, at: usize) -> Option<Event> {
        let event = self.place(at).take();
        for at in (0..at).rev() {
            *self.place(at + 1) = self.place(at).take();
        }
        (self.start, self.len) = ((self.start + 1) % CAPACITY, self.len - 1);
        event
    }
}
