//! The names that a machine and its nested machines know, numbered so that a `Refusal` can hold many.

use core::marker::PhantomData;

use crate::text::Text;

type Words = &'static [&'static str];

#[derive(Debug)]
pub struct Catalog {
    /// The variants and constants that the machine knows, by their identifiers. A position is called a column, and
    /// one more column stands for all other events.
    pub events: Words,
    /// Whether those are all the variants, so that a nested machine can add none.
    pub is_complete: bool,
    /// The event type's identifiers and their printed names, if it has `Text`.
    pub spelling: [Words; 2],
    /// Those of the rules that accept.
    pub guards: Words,
    pub children: &'static [&'static Catalog],
}

/// One of a catalog's lists, which goes on through those of its children.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum List {
    Events,
    Guards,
}

impl Catalog {
    /// The first entry that is `wanted`, which is also shown its number.
    fn find(
        &self,
        list: List,
        number: &mut usize,
        wanted: &dyn Fn(usize, &str) -> bool,
    ) -> Option<&'static str> {
        for &entry in if list == List::Events { self.events } else { self.guards } {
            if wanted(*number, entry) {
                return Some(entry);
            }
            *number += 1;
        }
        if list == List::Events && self.is_complete {
            return None;
        }
        self.children.iter().find_map(|child| child.find(list, number, wanted))
    }

    pub(super) fn entry(&self, list: List, number: usize) -> Option<&'static str> {
        self.find(list, &mut 0, &|own, _| own == number)
    }

    pub(super) fn number(&self, list: List, entry: &str) -> Option<usize> {
        let mut number = 0;
        self.find(list, &mut number, &|_, own| own == entry).map(|_| number)
    }

    pub(super) fn printed(&self, ident: &'static str) -> &'static str {
        let [idents, names] = self.spelling;
        idents.iter().zip(names).find(|(own, _)| **own == ident).map_or(ident, |(_, name)| name)
    }

    /// Each event, with its number. One that a child repeats comes once.
    pub(super) fn names(&'static self) -> impl Iterator<Item = (usize, Name)> {
        let own = self.events.iter().copied().enumerate();
        let others = (self.events.len()..)
            .map_while(|number| Some((number, self.entry(List::Events, number)?)))
            .filter(|&(number, ident)| self.number(List::Events, ident) == Some(number));
        own.chain(others)
            .map(|(number, ident)| (number, Name { ident, column: number.min(self.events.len()) }))
    }
}

/// A variant or a constant, and its column in one machine's catalog.
#[derive(Debug, Clone, Copy)]
pub struct Name {
    pub(super) ident: &'static str,
    pub column: usize,
}

impl Name {
    #[must_use]
    pub fn for_child(self, child: &Catalog) -> Self {
        let column = child.events.iter().position(|ident| *ident == self.ident);
        Self { column: column.unwrap_or(child.events.len()), ..self }
    }
}

/// Gives what `Text` knows of an event type, and through `Unspelt` nothing for a type without it.
#[derive(Debug)]
pub struct Spelling<Event: ?Sized>(PhantomData<Event>);

impl<Event: Text + ?Sized> Spelling<Event> {
    pub const OF_VARIANTS: [Words; 2] = [Event::__IDENTS, Event::NAMES];
    pub const OF_VALUE: fn(&Event) -> Option<&'static str> = |event| Some(event.variant_name());
}

pub trait Unspelt<Event: ?Sized> {
    const OF_VARIANTS: [Words; 2] = [&[]; 2];
    const OF_VALUE: fn(&Event) -> Option<&'static str> = |_| None;
}

impl<Event: ?Sized> Unspelt<Event> for Spelling<Event> {}
