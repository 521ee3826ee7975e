//! One clear error for `typestate` on an enum with `Drop`, where rustc would give one for each field.

use core::marker::PhantomData;

/// Gives `HasDrop` for a type that implements `Drop`, and through `WithoutDrop` `()` for any other.
#[derive(Debug)]
pub struct DropOf<Machine>(PhantomData<Machine>);

#[derive(Debug)]
pub struct HasDrop;

#[expect(drop_bounds, reason = "this is about the trait, and not about needing to be dropped")]
impl<Machine: Drop> DropOf<Machine> {
    pub const ANSWER: HasDrop = HasDrop;
}

pub trait WithoutDrop {
    const ANSWER: () = ();
}

impl<Machine> WithoutDrop for DropOf<Machine> {}

#[diagnostic::on_unimplemented(
    message = "`typestate` moves the fields out of the enum, which it cannot do with one that implements `Drop`",
    label = "remove this key, or move the `Drop` to the type of a field",
    note = "the same goes for a generic event enum, if a step has only some of its parameters"
)]
pub trait Dismantles {
    #[inline]
    fn confirm(&self) {}
}

#[diagnostic::do_not_recommend]
impl Dismantles for () {}
