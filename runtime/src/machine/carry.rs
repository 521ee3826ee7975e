//! Moving data out of a state that is only borrowed.

/// What stands in for a carried field when the enum has no unit variant to stand in for the state.
#[diagnostic::on_unimplemented(
    message = "this field cannot be carried: the enum has no unit variant, and `{Self}` has no `Default`",
    label = "something has to take this field's place while it moves",
    note = "add a variant without fields to the enum, or implement `Default` for `{Self}`",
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
