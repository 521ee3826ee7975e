//! How a parent drives a `#[nested]` child.
//!
//! `Handle` will not do: it turns a refusal into the user's error type, which loses the event.
//! All four types are parameters, so that a mismatch in any of them gets the same clear message.

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a machine that can be nested here",
    label = "this field is marked `#[nested]`",
    note = "derive `StateMachine` for it with the parent's `event`, `context`, `error` and `output`",
    note = "the parent's event is `{Event}`, and only an `async` parent can hold an `async` child"
)]
pub trait Nested<Event, Context: ?Sized, Output, Error> {
    /// The inner `Err` is a refused event.
    fn step(&mut self, event: Event, ctx: &mut Context) -> Result<Result<Output, Event>, Error>;
    fn enter(&mut self, ctx: &mut Context);
    fn exit(&mut self, ctx: &mut Context);
    fn accepts(&self, event: &Event, ctx: &Context) -> bool;
    fn is_finished(&self) -> bool;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a machine that can be nested here",
    label = "this field is marked `#[nested]`",
    note = "derive `StateMachine` for it with the parent's `event`, `context`, `error` and `output`",
    note = "the parent's event is `{Event}`"
)]
#[expect(async_fn_in_trait, reason = "`Send` is inferred for each machine")]
pub trait AsyncNested<Event, Context: ?Sized, Output, Error> {
    async fn step(
        &mut self,
        event: Event,
        ctx: &mut Context,
    ) -> Result<Result<Output, Event>, Error>;
    async fn enter(&mut self, ctx: &mut Context);
    async fn exit(&mut self, ctx: &mut Context);
    fn accepts(&self, event: &Event, ctx: &Context) -> bool;
    fn is_finished(&self) -> bool;
}

/// Marks a machine that is not `async`. Having no parameters, it lets coherence tell the impl
/// below from that of an `async` machine with a generic event.
pub trait Blocking {}

#[diagnostic::do_not_recommend]
impl<Child, Event, Context: ?Sized, Output, Error> AsyncNested<Event, Context, Output, Error>
    for Child
where
    Child: Blocking + Nested<Event, Context, Output, Error>,
{
    async fn step(
        &mut self,
        event: Event,
        ctx: &mut Context,
    ) -> Result<Result<Output, Event>, Error> {
        Nested::step(self, event, ctx)
    }

    async fn enter(&mut self, ctx: &mut Context) {
        Nested::enter(self, ctx);
    }

    async fn exit(&mut self, ctx: &mut Context) {
        Nested::exit(self, ctx);
    }

    fn accepts(&self, event: &Event, ctx: &Context) -> bool {
        Nested::accepts(self, event, ctx)
    }

    fn is_finished(&self) -> bool {
        Nested::is_finished(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "parallel regions each get a clone of the event, but `{Self}` is not `Clone`",
    label = "this is one of several `#[nested]` fields",
    note = "derive `Clone` for the event type; in `#[events(..)]`, start with `#![derive(Clone)]`"
)]
pub trait Broadcast {
    fn copy(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Event: Clone> Broadcast for Event {
    #[inline]
    fn copy(&self) -> Self {
        self.clone()
    }
}
