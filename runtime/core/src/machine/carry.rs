//! Moving data out of a state that is only borrowed.

use core::marker::PhantomData;
use core::ops::Deref;

/// What stands in for a carried field when the enum has no unit variant to stand in for the state.
#[diagnostic::on_unimplemented(
    message = "this field cannot be carried: the enum has no unit variant, and `{Self}` has no `Default`",
    label = "something has to take this field's place while it moves",
    note = "add a variant without fields, such as `#[state(terminal, external)] Gone`, or implement `Default` for `{Self}`",
    note = "or write `*field` for a `Copy` type, `field.clone()`, or `move {{ .. }} else State`"
)]
pub trait Carry {
    fn placeholder() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default> Carry for T {
    #[inline]
    fn placeholder() -> Self {
        T::default()
    }
}

/// Moves fields whose types have the names of standard ones. If they have `Default` it takes them,
/// which an enum with `Drop` allows too. If not, `Deref` leads to a way that takes the state apart.
#[derive(Debug)]
pub struct Mover<Fields>(pub PhantomData<Fields>);

#[derive(Debug)]
pub struct Dismantler;

impl<Fields: Default> Mover<Fields> {
    #[inline]
    pub fn __enumaton_open<'s, State>(
        &self,
        state: &'s mut State,
        _: fn() -> State,
    ) -> &'s mut State {
        state
    }

    #[inline]
    pub fn __enumaton_take<Field: Default>(&self, field: &mut Field) -> Field {
        core::mem::take(field)
    }

    #[inline]
    pub fn __enumaton_close<State>(&self, state: &mut State, next: State) {
        *state = next;
    }
}

impl<Fields> Deref for Mover<Fields> {
    type Target = Dismantler;

    #[inline]
    fn deref(&self) -> &Dismantler {
        &Dismantler
    }
}

impl Dismantler {
    #[inline]
    pub fn __enumaton_open<State>(&self, state: &mut State, placeholder: fn() -> State) -> State {
        core::mem::replace(state, placeholder())
    }

    #[inline]
    pub fn __enumaton_take<Field>(&self, field: Field) -> Field {
        field
    }

    #[inline]
    pub fn __enumaton_close<State>(&self, state: &mut State, next: State) {
        overwrite(state, next);
    }
}

/// Replaces a variant without fields, and spares the code that would drop any other.
#[inline]
pub fn overwrite<State>(placeholder: &mut State, next: State) {
    core::mem::forget(core::mem::replace(placeholder, next));
}

/// Catches the `?` of a `move` block, so that the hooks of its `else` edge can run.
#[inline]
pub fn attempt<T, E>(block: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    block()
}
