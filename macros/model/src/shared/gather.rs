//! `collect`, at a fraction of the cost to the compiler.
//!
//! `collect` is compiled anew for each chain of adapters, with its `fold`, `size_hint` and every way to
//! fill a collection. Users wait for that in a clean build. This needs only the chain's `next`.

pub trait Gather: Iterator + Sized {
    fn gather<Collection: FromIterator<Self::Item>>(mut self) -> Collection {
        Collection::from_iter(Erased(&mut self))
    }
}

impl<Items: Iterator> Gather for Items {}

/// `dyn Iterator` would need the chain's other methods too.
trait Next<Item> {
    fn next_item(&mut self) -> Option<Item>;
}

impl<Items: Iterator> Next<Items::Item> for Items {
    fn next_item(&mut self) -> Option<Items::Item> {
        self.next()
    }
}

struct Erased<'a, Item>(&'a mut dyn Next<Item>);

impl<Item> Iterator for Erased<'_, Item> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        self.0.next_item()
    }
}
