//! Every event that waits. A timer's deferred event has a place outside the queue, so that no flood
//! can leave it without one.

use super::queue::Queue;

pub(super) struct Waiting<Event, Places, const CAPACITY: usize> {
    pub queue: Queue<Event, CAPACITY>,
    /// The timers' events, oldest first.
    places: Places,
    len: usize,
    /// How many of them still wait for a transition. Those after them are released.
    held: usize,
}

pub(super) struct DeferredTimer<Event> {
    event: Event,
    timer: u32,
    /// How many of the queue's deferred events are older.
    behind: usize,
}

/// Where the event in hand came from.
#[derive(Clone, Copy)]
pub(super) enum Source {
    Queue,
    Timer { number: u32, reports_refusal: bool },
}

impl<Event, Places, const CAPACITY: usize> Waiting<Event, Places, CAPACITY> {
    pub fn new(places: Places) -> Self {
        Self { queue: Queue::new(), places, len: 0, held: 0 }
    }

    pub fn resized<const NEW: usize>(self) -> Waiting<Event, Places, NEW> {
        let Self { queue, places, len, held } = self;
        Waiting { queue: queue.resized(), places, len, held }
    }

    pub fn len(&self) -> usize {
        self.queue.len() + self.len
    }

    pub fn iter(&self) -> impl Iterator<Item = &Event>
    where
        Places: AsRef<[Option<DeferredTimer<Event>>]>,
    {
        (0..=self.queue.len()).flat_map(|at| {
            let timers =
                self.places.as_ref().iter().flatten().filter(move |timer| timer.behind == at);
            timers.map(|timer| &timer.event).chain(self.queue.get(at))
        })
    }

    #[inline]
    pub fn release(&mut self) {
        self.queue.release();
        self.held = 0;
    }
}

impl<Event, Places, const CAPACITY: usize> Waiting<Event, Places, CAPACITY>
where
    Places: AsMut<[Option<DeferredTimer<Event>>]>,
{
    #[inline]
    pub fn take_released(&mut self) -> Option<(Event, Source)> {
        let older = self.queue.held();
        let released = &mut self.places.as_mut()[self.held..self.len];
        let first = released.first_mut();
        if let Some(next) = first.and_then(|first| first.take_if(|next| next.behind <= older)) {
            released.rotate_left(1);
            self.len -= 1;
            return Some((next.event, Source::Timer { number: next.timer, reports_refusal: true }));
        }
        let event = self.queue.take_released()?;
        released.iter_mut().flatten().for_each(|later| later.behind -= 1);
        Some((event, Source::Queue))
    }

    /// Holds the event that was last taken, in its old place if it was released.
    pub fn defer(&mut self, event: Event, source: Source) -> Result<(), Event> {
        let places = self.places.as_mut();
        if let Source::Timer { number: timer, .. } = source {
            if places.iter().flatten().any(|waiting| waiting.timer == timer) {
                return Ok(());
            }
            // Only a nested machine of a generic type can have more timers than there are places.
            if self.len < places.len() {
                places[self.len] = Some(DeferredTimer { event, timer, behind: self.queue.held() });
                places[self.held..=self.len].rotate_right(1);
                (self.len, self.held) = (self.len + 1, self.held + 1);
                return Ok(());
            }
        }
        self.queue.defer(event)?;
        places[self.held..].iter_mut().flatten().for_each(|later| later.behind += 1);
        Ok(())
    }

    pub fn into_events(mut self) -> impl Iterator<Item = Event> {
        self.release();
        core::iter::from_fn(move || {
            self.take_released().map(|(event, _)| event).or_else(|| self.queue.take_pushed())
        })
    }
}
