//! How a diagram gets from a `#[nested]` field to the machine in it.

use core::any::type_name;
use core::marker::PhantomData;

use super::StateMachine;
use crate::graph::tables::Found;

/// Finds a child's outline, and through `NoOutline` none for a parameter without the bound.
#[derive(Debug)]
pub struct OutlineOf<Child>(PhantomData<Child>);

impl<Child: StateMachine> OutlineOf<Child> {
    pub fn find() -> Option<Found> {
        Some((&Child::GRAPH.tables.outline, type_name::<Child>()))
    }
}

pub trait NoOutline {
    fn find() -> Option<Found> {
        None
    }
}

impl<Child> NoOutline for OutlineOf<Child> {}
