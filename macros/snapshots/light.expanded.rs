/// The states of `Light` without their data.
#[derive(
    ::core::fmt::Debug,
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
    ::core::hash::Hash
)]
#[derive(::core::cmp::PartialOrd, ::core::cmp::Ord)]
enum LightKind {
    /// The state `Light::Red`.
    Red,
    /// The state `Light::Green`.
    Green,
}
/// The events of `Light`.
#[derive(
    ::core::fmt::Debug,
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
    ::core::hash::Hash
)]
enum LightEvent {
    /// The event `Next`.
    Next,
}
const _: () = {
    use ::enumaton::__private as __rt;
    use LightEvent as __Event;
    const __NAMES: __rt::Names = __rt::Names {
        printed: &["Red", "Green"],
        aliases: &[],
        strict: false,
        index: __rt::Index {
            words: 1usize,
            multiplier: 11400714819323198485u64,
            displacements: b"\x01\0",
            records: b"greereen\x05\0\x01\0reddredd\x03\0\0\0",
            is_complete: true,
        },
    };
    const __KINDS: &[LightKind; 2usize] = &LightKind::VARIANTS;
    impl Light {
        #[inline]
        const fn __kind(&self) -> LightKind {
            match *self {
                Self::Red { .. } => LightKind::Red,
                Self::Green { .. } => LightKind::Green,
            }
        }
        #[inline]
        const fn __from_kind(__kind: LightKind) -> Self {
            match __kind {
                LightKind::Red => Self::Red {},
                LightKind::Green => Self::Green {},
            }
        }
    }
    const _: () = {
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar::of_names(__NAMES);
        impl LightKind {
            /// Every variant, in source order.
            const VARIANTS: [Self; 2usize] = [Self::Red {}, Self::Green {}];
            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            const fn variant_name(&self) -> &'static __rt::str {
                __NAMES.printed[*self as __rt::usize]
            }
        }
        #[automatically_derived]
        impl __rt::Text for LightKind {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                Self::variant_name(self)
            }
        }
        #[automatically_derived]
        impl __rt::fmt::Display for LightKind {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __rt::fmt::Formatter::pad(__f, Self::variant_name(self))
            }
        }
        #[automatically_derived]
        impl __rt::FromStr for LightKind {
            type Err = __rt::ParseError;
            #[inline]
            fn from_str(__input: &__rt::str) -> __rt::Result<Self, __rt::ParseError> {
                let __index = __GRAMMAR.read_name(__input)?;
                __rt::Ok(__KINDS[__index])
            }
        }
    };
    const _: () = {
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar::of_names(__NAMES);
        impl Light {
            /// Every variant, in source order.
            const VARIANTS: [Self; 2usize] = [Self::Red {}, Self::Green {}];
            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            const fn variant_name(&self) -> &'static __rt::str {
                __NAMES.printed[Self::__kind(self) as __rt::usize]
            }
        }
        #[automatically_derived]
        impl __rt::Text for Light {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                Self::variant_name(self)
            }
        }
        #[automatically_derived]
        impl __rt::fmt::Display for Light {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __rt::fmt::Formatter::pad(__f, Self::variant_name(self))
            }
        }
        #[automatically_derived]
        impl __rt::FromStr for Light {
            type Err = __rt::ParseError;
            #[inline]
            fn from_str(__input: &__rt::str) -> __rt::Result<Self, __rt::ParseError> {
                let __index = __GRAMMAR.read_name(__input)?;
                __rt::Ok(Self::__from_kind(__KINDS[__index]))
            }
        }
    };
    const _: () = {
        const __NAMES: __rt::Names = __rt::Names {
            printed: &["Next"],
            aliases: &[],
            strict: false,
            index: __rt::Index {
                words: 1usize,
                multiplier: 11400714819323198485u64,
                displacements: b"\0\0",
                records: b"nextnext\x04\0\0\0",
                is_complete: true,
            },
        };
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar::of_names(__NAMES);
        impl LightEvent {
            /// Every variant, in source order.
            const VARIANTS: [Self; 1usize] = [Self::Next {}];
            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            const fn variant_name(&self) -> &'static __rt::str {
                __NAMES
                    .printed[match *self {
                    Self::Next { .. } => 0,
                }]
            }
        }
        #[automatically_derived]
        impl __rt::Text for LightEvent {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                Self::variant_name(self)
            }
        }
        #[automatically_derived]
        impl __rt::fmt::Display for LightEvent {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __rt::fmt::Formatter::pad(__f, Self::variant_name(self))
            }
        }
        #[automatically_derived]
        impl __rt::FromStr for LightEvent {
            type Err = __rt::ParseError;
            #[inline]
            fn from_str(__input: &__rt::str) -> __rt::Result<Self, __rt::ParseError> {
                let __index = __GRAMMAR.read_name(__input)?;
                __rt::Ok(
                    match __index {
                        _ => Self::Next {},
                    },
                )
            }
        }
    };
    static __TABLE: __rt::Table<LightKind, 2usize, 1usize> = __rt::table(
        __KINDS,
        &[[0, 0, 1], [0, 1, 0]],
        &[],
    );
    impl Light {
        #[inline]
        fn __step(
            &mut self,
            __event: LightEvent,
            __ctx: &mut (),
        ) -> __rt::Result<__rt::Result<(), LightEvent>, __rt::Infallible> {
            let (__next, __outcome) = __TABLE[match __event {
                __Event::Next => 0usize,
                _ => 0usize,
            }][Self::__kind(self) as __rt::usize];
            if !__rt::needs_drop::<Self>()
                || __rt::matches!(__outcome, __rt::Outcome::Moved)
            {
                *self = Self::__from_kind(__next);
            }
            __rt::Ok(
                match __outcome {
                    __rt::Outcome::Refused => __rt::Err(__event),
                    _ => __rt::Ok(()),
                },
            )
        }
        #[inline]
        fn __accepts(&self, __event: &LightEvent, __ctx: &()) -> __rt::bool {
            !__rt::matches!(
                __TABLE[match * __event { __Event::Next => 0usize, _ => 0usize, }]
                [Self::__kind(self) as __rt::usize].1, __rt::Outcome::Refused
            )
        }
    }
    const _: () = {
        const fn ctx() {}
        const fn event() {}
        impl Light {
            /**Runs the first rule of the current state that matches `event`.

| State | Event | Next state |
|---|---|---|
| `Red` | `Next` | `Green` |
| `Green` | `Next` | `Red` |
*/
            ///
            /// # Errors
            ///
            /// If the state refuses the event. The state is then unchanged, and the error holds the event.
            #[inline]
            fn handle(
                &mut self,
                event: LightEvent,
            ) -> __rt::Result<(), __rt::Rejected<LightKind, LightEvent>> {
                match Self::__step(self, event, &mut ()) {
                    __rt::Ok(__rt::Ok(__output)) => __rt::Ok(__output),
                    __rt::Ok(__rt::Err(event)) => {
                        __rt::Err(__rt::Rejected {
                            state: Self::__kind(self),
                            event: event,
                        })
                    }
                    __rt::Err(__error) => match __error {}
                }
            }
            /// Whether the current state would accept `event`. Runs guards and nothing else.
            #[inline]
            #[must_use]
            fn can_handle(&self, event: &LightEvent) -> __rt::bool {
                Self::__accepts(self, event, &())
            }
            /// Handles the event `Next`.
            #[inline]
            fn next(&mut self) {
                let _ = Self::handle(self, __Event::Next {});
            }
            /// Whether the state is `Red`.
            #[inline]
            #[must_use]
            const fn is_red(&self) -> __rt::bool {
                Self::__is(self, 0usize)
            }
            /// Whether the state is `Green`.
            #[inline]
            #[must_use]
            const fn is_green(&self) -> __rt::bool {
                Self::__is(self, 1usize)
            }
            #[inline]
            const fn __is(&self, __state: __rt::usize) -> __rt::bool {
                Self::__kind(self) as __rt::usize == __state
            }
        }
    };
    #[automatically_derived]
    impl __rt::StateMachine for Light {
        type Kind = LightKind;
        const GRAPH: __rt::Graph<LightKind> = __rt::GraphTables::graph(
            &__rt::GraphTables {
                title: "Light",
                kinds: __KINDS,
                names: __NAMES.printed,
                initial: 0usize,
                marked: &[],
                groups: &[],
                labels: &[("Next", __rt::None, __rt::EdgeKind::Transition)],
                edges: &[[0, 1, 0], [1, 0, 0]],
            },
        );
        #[inline]
        fn kind(&self) -> LightKind {
            Self::__kind(self)
        }
        #[inline]
        fn is_terminal(&self) -> __rt::bool {
            false
        }
    }
    #[automatically_derived]
    impl __rt::Handle<LightEvent, ()> for Light {
        type Output = ();
        type Error = __rt::Rejected<LightKind, LightEvent>;
        #[inline]
        fn handle_with(
            &mut self,
            __event: LightEvent,
            __ctx: &mut (),
        ) -> __rt::Result<(), __rt::Rejected<LightKind, LightEvent>> {
            Self::handle(self, __event)
        }
        #[inline]
        fn can_handle_with(&self, __event: &LightEvent, __ctx: &()) -> __rt::bool {
            Self::__accepts(self, __event, __ctx)
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl __rt::Blocking for Light {}
    #[doc(hidden)]
    #[automatically_derived]
    #[diagnostic::do_not_recommend]
    impl __rt::Nested<LightEvent, (), (), __rt::Infallible> for Light {
        #[inline]
        fn step(
            &mut self,
            __event: LightEvent,
            __ctx: &mut (),
        ) -> __rt::Result<__rt::Result<(), LightEvent>, __rt::Infallible> {
            Self::__step(self, __event, __ctx)
        }
        #[inline]
        fn enter(&mut self, __ctx: &mut ()) {}
        #[inline]
        fn exit(&mut self, __ctx: &mut ()) {}
        #[inline]
        fn accepts(&self, __event: &LightEvent, __ctx: &()) -> __rt::bool {
            Self::__accepts(self, __event, __ctx)
        }
        #[inline]
        fn is_finished(&self) -> __rt::bool {
            __rt::StateMachine::is_terminal(self)
        }
    }
};
