//! What generated code names so that rustc confirms the derive's reading of a name or a type.

use core::marker::PhantomData;

/// The type of a pattern that asks for no type, as only a variable does. It has a value, or Rust
/// before 1.92 would call the code after the probe unreachable.
#[derive(Debug)]
pub struct Anything;

#[diagnostic::on_unimplemented(
    message = "this name reads as a variable, but it is a constant or a variant of `{Type}`",
    label = "a variable would match everything",
    note = "to compare with it, write its path, as in `self::name` or `Enum::name`; to bind a variable, choose another name"
)]
pub trait Variable<Type: ?Sized> {}

#[diagnostic::do_not_recommend]
impl Variable<Anything> for () {}

/// Learns the type that a pattern asks for. Never runs.
#[derive(Debug)]
pub struct Probe<Type>(pub PhantomData<Type>);

impl<Type> Probe<Type> {
    pub fn value(&self) -> Type {
        unreachable!()
    }

    pub fn __enumaton_is_variable(self)
    where
        (): Variable<Type>,
    {
    }
}

#[diagnostic::on_unimplemented(
    message = "this name is a field of the state, but a macro or an item in the body binds it anew",
    label = "this would carry the field, and lose the new `{Self}`",
    note = "to use the new value, give it another name, or write it in braces: `State {{ name: {{ name }} }}`"
)]
pub trait StillTheField<Field> {}

#[diagnostic::do_not_recommend]
impl<Field> StillTheField<Field> for &mut Field {}

/// Never runs. Its result is assigned to the name, which compiles even if the name was moved from.
pub fn the_field<Field, Name: StillTheField<Field>>() -> Name {
    unreachable!()
}

#[doc(hidden)]
pub trait HasTerminalState {}

/// `HasTerminalState`, without rustc's list of the other machines that have one. `ID` tells
/// apart the bounds that differ only in a lifetime.
#[diagnostic::on_unimplemented(
    message = "`done` would wait for ever: `{Self}` is not a machine with a terminal state",
    label = "`done` waits for this machine to end",
    note = "mark one of its states `#[state(terminal)]`, or remove `done`"
)]
pub trait Finite<const ID: usize> {
    fn confirm() {}
}

#[diagnostic::do_not_recommend]
impl<Machine: HasTerminalState, const ID: usize> Finite<ID> for Machine {}

/// What a `panic!` or its like is given as its type, which only code that never returns can have.
#[derive(Debug)]
pub enum StateOrPanic {}
