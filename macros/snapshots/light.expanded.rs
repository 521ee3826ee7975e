/// The states of `Light` without their data.
#[derive(
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
    ::core::hash::Hash,
    ::core::cmp::PartialOrd,
    ::core::cmp::Ord
)]
enum LightKind {
    /// The state `Light::Red`.
    Red,
    /// The state `Light::Green`.
    Green,
}
/// The events of `Light`.
#[derive(
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
    ::core::hash::Hash,
    ::core::fmt::Debug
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
        alphabet: &__rt::Alphabet::ASCII,
        index: __rt::Index {
            words: 1usize,
            hashed_words: 1usize,
            multiplier: 9203924665217950777u64,
            bits: 1u32,
            displacements: b"",
            records: b"reddredd\x03\0\0\0greereen\x05\0\x01\0",
            is_complete: true,
        },
    };
    const __KINDS: &[LightKind; 2usize] = &LightKind::VARIANTS;
    #[automatically_derived]
    impl __rt::fmt::Debug for LightKind {
        #[inline]
        fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
            let __names: &[&__rt::str] = __NAMES.printed;
            __rt::fmt::Formatter::write_str(__f, __names[*self as __rt::usize])
        }
    }
    const _: () = {
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar::of_names(__NAMES);
        #[automatically_derived]
        impl __rt::fmt::Display for LightKind {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __rt::fmt::Formatter::pad(__f, self.variant_name())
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
        impl LightKind {
            /// Every variant, in source order.
            const VARIANTS: [Self; 2usize] = [LightKind::Red {}, LightKind::Green {}];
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
            const __IS_WORD: __rt::bool = true;
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                self.variant_name()
            }
        }
    };
    const _: () = {
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar::of_names(__NAMES);
        #[automatically_derived]
        impl __rt::fmt::Display for Light {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __rt::fmt::Formatter::pad(__f, self.variant_name())
            }
        }
        #[automatically_derived]
        impl __rt::FromStr for Light {
            type Err = __rt::ParseError;
            #[inline]
            fn from_str(__input: &__rt::str) -> __rt::Result<Self, __rt::ParseError> {
                let __index = __GRAMMAR.read_name(__input)?;
                __rt::Ok(Self::__enumaton_from_kind(__KINDS[__index]))
            }
        }
        impl Light {
            /// Every variant, in source order.
            const VARIANTS: [Self; 2usize] = [Light::Red {}, Light::Green {}];
            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            const fn variant_name(&self) -> &'static __rt::str {
                __NAMES.printed[Self::__enumaton_kind(self) as __rt::usize]
            }
        }
        #[automatically_derived]
        impl __rt::Text for Light {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            const __IS_WORD: __rt::bool = true;
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                self.variant_name()
            }
        }
    };
    const _: () = {
        const __NAMES: __rt::Names = __rt::Names {
            printed: &["Next"],
            aliases: &[],
            strict: false,
            alphabet: &__rt::Alphabet::ASCII,
            index: __rt::Index {
                words: 1usize,
                hashed_words: 1usize,
                multiplier: 11400714819323198485u64,
                bits: 1u32,
                displacements: b"",
                records: b"nextnext\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                is_complete: true,
            },
        };
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar::of_names(__NAMES);
        #[automatically_derived]
        impl __rt::fmt::Display for LightEvent {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __rt::fmt::Formatter::pad(__f, self.variant_name())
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
        impl LightEvent {
            /// Every variant, in source order.
            const VARIANTS: [Self; 1usize] = [LightEvent::Next {}];
            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            const fn variant_name(&self) -> &'static __rt::str {
                __NAMES
                    .printed[match *self {
                    LightEvent::Next { .. } => 0,
                }]
            }
        }
        #[automatically_derived]
        impl __rt::Text for LightEvent {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            const __IS_WORD: __rt::bool = true;
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                self.variant_name()
            }
        }
    };
    static __TABLE: [__rt::Column<LightKind, 2usize>; 1usize] = __rt::table(
        __KINDS,
        __rt::Rows(b"\0\0\0\0\0\0\x01\0\0\0\0\0\x01\0\0\0\0\0"),
    );
    impl Light {
        #[inline]
        const fn __enumaton_kind(&self) -> LightKind {
            match *self {
                Light::Red { .. } => LightKind::Red,
                Light::Green { .. } => LightKind::Green,
            }
        }
        #[inline]
        const fn __enumaton_from_kind(__kind: LightKind) -> Self {
            match __kind {
                LightKind::Red => Light::Red {},
                LightKind::Green => Light::Green {},
            }
        }
        #[inline]
        fn __enumaton_step(
            &mut self,
            __event: LightEvent,
            __ctx: &mut (),
            __listener: &mut impl __rt::Listener,
        ) -> __rt::Result<__rt::Outcome<(), LightEvent>, __rt::Infallible> {
            let __column = &__TABLE[match __event {
                __Event::Next => 0,
            }];
            let __state = Self::__enumaton_kind(self) as __rt::usize;
            if __column.stores::<Self>(__state) {
                *self = Self::__enumaton_from_kind(__column.next[__state]);
            }
            __rt::Ok(__column.outcome(__state, __event, (), __listener, 0..0))
        }
        #[inline]
        fn __enumaton_verdict(&self, __event: &LightEvent, __ctx: &()) -> __rt::Verdict {
            let __column = &__TABLE[match *__event {
                __Event::Next => 0,
            }];
            let __state = Self::__enumaton_kind(self) as __rt::usize;
            __column.verdict(__state)
        }
    }
    const _: () = {
        const fn event() {}
        const fn ctx() {}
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
            #[doc(alias("process_event", "dispatch", "consume", "send", "transition"))]
            #[inline]
            fn handle(
                &mut self,
                event: LightEvent,
            ) -> __rt::Result<(), __rt::Rejected<LightKind, LightEvent>> {
                let __step = Self::__enumaton_step(self, event, &mut (), &mut ());
                <Self as __rt::Runnable<LightEvent, ()>>::result_of(self, __step)
            }
            /// Whether the current state would accept `event`. Runs guards and nothing else.
            #[inline]
            #[must_use]
            fn can_handle(&self, event: &LightEvent) -> __rt::bool {
                Self::__enumaton_verdict(self, event, &()) == __rt::Verdict::Accepts
            }
            /// Handles the event `Next`.
            #[inline]
            fn next(&mut self) {
                let _ = self.handle(__Event::Next {});
            }
            /// Whether the state is `Red`.
            #[inline]
            #[must_use]
            const fn is_red(&self) -> __rt::bool {
                Self::__enumaton_kind(self) as __rt::usize
                    == LightKind::Red as __rt::usize
            }
            /// Whether the state is `Green`.
            #[inline]
            #[must_use]
            const fn is_green(&self) -> __rt::bool {
                Self::__enumaton_kind(self) as __rt::usize
                    == LightKind::Green as __rt::usize
            }
        }
    };
    __rt::absent_methods!([explain scan help to wrapper] { impl Light where });
    #[automatically_derived]
    impl __rt::StateMachine for Light {
        type Kind = LightKind;
        const GRAPH: __rt::Graph<LightKind> = __rt::GraphTables::graph(
            &__rt::GraphTables {
                kinds: __KINDS,
                labels: &[("Next", __rt::None, __rt::EdgeKind::Transition)],
                edges: __rt::Rows(b"\0\0\0\x01\0\0\0\0\0\x01\0\0\0\0\0\0\0\0"),
                outline: __rt::Outline {
                    title: "Light",
                    names: __NAMES.printed,
                    initial: 0usize,
                    marked: &[],
                    groups: &[],
                    captions: __rt::Rows(b"\0\0\0\x01\0\0\0\0\0\x01\0\0\0\0\0\0\0\0"),
                    text: "Next\0",
                    children: &[],
                },
            },
        );
        #[inline]
        fn kind(&self) -> LightKind {
            Self::__enumaton_kind(self)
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
            self.handle(__event)
        }
        #[inline]
        fn can_handle_with(&self, __event: &LightEvent, __ctx: &()) -> __rt::bool {
            self.can_handle(__event)
        }
    }
    #[automatically_derived]
    impl __rt::Timed for Light {
        type Slots = __rt::Length<0>;
        type DeferredTimers = __rt::Length<0>;
        type TurnWords = __rt::Length<0>;
    }
    #[automatically_derived]
    impl __rt::Runnable<LightEvent, ()> for Light {
        type Output = ();
        type Failure = __rt::Infallible;
        type Error = __rt::Rejected<LightKind, LightEvent>;
        #[inline]
        fn verdict_on(&self, __event: &LightEvent, __ctx: &()) -> __rt::Verdict {
            Self::__enumaton_verdict(self, __event, __ctx)
        }
        #[inline]
        fn error_for_refusal(
            &self,
            __event: LightEvent,
        ) -> __rt::Rejected<LightKind, LightEvent> {
            __rt::Rejected {
                state: Self::__enumaton_kind(self),
                event: __event,
            }
        }
    }
    #[automatically_derived]
    impl __rt::Blocking for Light {}
    #[automatically_derived]
    impl __rt::Nested<LightEvent, (), (), __rt::Infallible> for Light {
        #[inline]
        fn take_step(
            &mut self,
            __event: LightEvent,
            __ctx: &mut (),
            __listener: &mut impl __rt::Listener,
        ) -> __rt::Result<__rt::Outcome<(), LightEvent>, __rt::Infallible> {
            Self::__enumaton_step(self, __event, __ctx, __listener)
        }
    }
};
