//! Iterators at a fraction of the cost to the compiler, which users wait for in a clean build.
//!
//! Each use of a chain of adapters compiles its `fold`, `try_fold` and `size_hint` anew through every
//! layer. Behind a pointer, only its `next` is compiled, and only once.

pub trait Gather: Iterator + Sized {
    /// As `collect`.
    fn gather<Collection: FromIterator<Self::Item>>(mut self) -> Collection {
        Collection::from_iter(Borrowed(&mut self))
    }

    fn erased<'a>(self) -> Items<'a, Self::Item>
    where
        Self: 'a,
    {
        Items(Box::new(self))
    }
}

impl<Chain: Iterator> Gather for Chain {}

/// `dyn Iterator` would need the chain's other methods too.
trait Next<Item> {
    fn next_item(&mut self) -> Option<Item>;
}

impl<Chain: Iterator> Next<Chain::Item> for Chain {
    fn next_item(&mut self) -> Option<Chain::Item> {
        self.next()
    }
}

pub struct Items<'a, Item>(Box<dyn Next<Item> + 'a>);

impl<Item> Iterator for Items<'_, Item> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        self.0.next_item()
    }
}

/// Spares `gather` a box, and the code that drops one.
struct Borrowed<'a, Item>(&'a mut dyn Next<Item>);

impl<Item> Iterator for Borrowed<'_, Item> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        self.0.next_item()
    }
}
