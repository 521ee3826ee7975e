//! `Nested` and `AsyncNested` under numbered names, for generic children that have a lifetime.
//! rustc cannot choose between two bounds that differ only in one.

use super::nested::{AsyncNested, Nested};

macro_rules! numbered {
    ($name:ident, $plain:ident $(, $async:ident, $await:ident, $lint:meta)?) => {
        #[diagnostic::on_unimplemented(
            message = "`{Self}` is not a machine that can be nested here",
            label = "this field is marked `#[nested]`",
            note = "derive `StateMachine` for it with the parent's `event`, `context`, `error` and `output`",
            note = "the parent's event is `{Event}`, and only an `async` parent can hold an `async` child"
        )]
        $(#[$lint])?
        pub trait $name<Event, Context: ?Sized, Output, Error, const SITE: usize> {
            $($async)? fn step(
                &mut self,
                event: Event,
                ctx: &mut Context,
            ) -> Result<Result<Output, Event>, Error>;
            $($async)? fn enter(&mut self, ctx: &mut Context);
            $($async)? fn exit(&mut self, ctx: &mut Context);
            fn accepts(&self, event: &Event, ctx: &Context) -> bool;
            fn is_finished(&self) -> bool;
        }

        #[diagnostic::do_not_recommend]
        impl<Child, Event, Context: ?Sized, Output, Error, const SITE: usize>
            $name<Event, Context, Output, Error, SITE> for Child
        where
            Child: $plain<Event, Context, Output, Error>,
        {
            #[inline]
            $($async)? fn step(
                &mut self,
                event: Event,
                ctx: &mut Context,
            ) -> Result<Result<Output, Event>, Error> {
                $plain::step(self, event, ctx) $(.$await)?
            }

            #[inline]
            $($async)? fn enter(&mut self, ctx: &mut Context) {
                $plain::enter(self, ctx) $(.$await)?;
            }

            #[inline]
            $($async)? fn exit(&mut self, ctx: &mut Context) {
                $plain::exit(self, ctx) $(.$await)?;
            }

            #[inline]
            fn accepts(&self, event: &Event, ctx: &Context) -> bool {
                $plain::accepts(self, event, ctx)
            }

            #[inline]
            fn is_finished(&self) -> bool {
                $plain::is_finished(self)
            }
        }
    };
}

numbered!(NestedAt, Nested);
numbered!(
    AsyncNestedAt,
    AsyncNested,
    async,
    await,
    expect(async_fn_in_trait, reason = "`Send` is inferred for each machine")
);
