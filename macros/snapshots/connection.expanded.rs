/// The states of `Connection` without their data.
#[derive(
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
    ::core::hash::Hash,
    ::core::cmp::PartialOrd,
    ::core::cmp::Ord
)]
enum ConnectionKind {
    /// The state `Connection::Connecting`.
    Connecting,
    /// The state `Connection::Connected`.
    Connected,
    /// The state `Connection::Closed`.
    Closed,
}
const _: () = {
    use ::enumaton::__private as __rt;
    use Event as __Event;
    const __NAMES: __rt::Names = __rt::Names {
        printed: &["Connecting", "Connected", "Closed"],
        aliases: &[],
        strict: false,
        alphabet: &__rt::Alphabet::ASCII,
        index: __rt::Index {
            words: 2usize,
            hashed_words: 1usize,
            multiplier: 9358606643086146097u64,
            bits: 2u32,
            displacements: b"",
            records: b"clososedosedosed\x06\0\x02\0conntingectiting\n\0\0\0connctedectected\t\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
            is_complete: true,
        },
    };
    const __KINDS: &[ConnectionKind; 3usize] = &ConnectionKind::VARIANTS;
    #[automatically_derived]
    impl __rt::fmt::Debug for ConnectionKind {
        #[inline]
        fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
            let __names: &[&__rt::str] = __NAMES.printed;
            __rt::fmt::Formatter::write_str(__f, __names[*self as __rt::usize])
        }
    }
    const _: () = {
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar::of_names(__NAMES);
        #[automatically_derived]
        impl __rt::fmt::Display for ConnectionKind {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __rt::fmt::Formatter::pad(__f, self.variant_name())
            }
        }
        #[automatically_derived]
        impl __rt::FromStr for ConnectionKind {
            type Err = __rt::ParseError;
            #[inline]
            fn from_str(__input: &__rt::str) -> __rt::Result<Self, __rt::ParseError> {
                let __index = __GRAMMAR.read_name(__input)?;
                __rt::Ok(__KINDS[__index])
            }
        }
        impl ConnectionKind {
            /// Every variant, in source order.
            const VARIANTS: [Self; 3usize] = [
                ConnectionKind::Connecting {},
                ConnectionKind::Connected {},
                ConnectionKind::Closed {},
            ];
            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            const fn variant_name(&self) -> &'static __rt::str {
                __NAMES.printed[*self as __rt::usize]
            }
        }
        #[automatically_derived]
        impl __rt::Text for ConnectionKind {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            const __IS_WORD: __rt::bool = true;
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                self.variant_name()
            }
        }
    };
    const _: () = {
        use __rt::{ProbeDefaults as _, NotImplemented as _};
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar {
            names: __NAMES,
            forms: &[
                __rt::Form::keyed(
                    &[
                        __rt::Field::new("host").prefix(" host="),
                        __rt::Field::new("retries").prefix(" retries="),
                    ],
                ),
                __rt::Form::keyed(
                    &[
                        __rt::Field::new("host").prefix(" host="),
                        __rt::Field::new("id").prefix(" id="),
                    ],
                ),
                __rt::Form::UNIT,
            ],
            templates: &[],
            other: __rt::None,
            spaced_names: false,
        };
        impl Connection {
            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            const fn variant_name(&self) -> &'static __rt::str {
                __NAMES.printed[Self::__enumaton_kind(self) as __rt::usize]
            }
        }
        #[automatically_derived]
        impl __rt::Text for Connection {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                self.variant_name()
            }
        }
    };
    impl Connection {
        #[inline]
        const fn __enumaton_kind(&self) -> ConnectionKind {
            match *self {
                Connection::Connecting { .. } => ConnectionKind::Connecting,
                Connection::Connected { .. } => ConnectionKind::Connected,
                Connection::Closed { .. } => ConnectionKind::Closed,
            }
        }
        #[inline]
        fn __enumaton_step(
            &mut self,
            __event: Event,
            __ctx: &mut Limits,
            __listener: &mut impl __rt::Listener,
        ) -> __rt::Result<__rt::Outcome<(), Event>, __rt::Infallible> {
            '__refused: {
                match self {
                    Self::Connecting { host: __field0, retries: __field1 } => {
                        match __event {
                            __Event::Accepted(id) => {
                                let (__value1,): (u64,) = { (id,) };
                                let __mover = __rt::Mover::<
                                    (String, ()),
                                >(__rt::PhantomData);
                                match __mover.__enumaton_open(self, || Self::Closed {}) {
                                    Self::Connecting { host: __field0, .. } => {
                                        let __value0 = __mover.__enumaton_take(__field0);
                                        __mover
                                            .__enumaton_close(
                                                self,
                                                Self::Connected {
                                                    host: __value0,
                                                    id: __value1,
                                                },
                                            );
                                    }
                                    _ => __rt::unreachable!(),
                                };
                                __rt::Listener::moved(__listener, 0..0);
                                return __rt::Ok(__rt::Outcome::Accepted(()));
                            }
                            __Event::Timeout if {
                                let retries: &_ = &*__field1;
                                let _ = &retries;
                                let ctx: &_ = &*__ctx;
                                let _ = &ctx;
                                *retries < ctx.max_retries
                            } => {
                                let (): () = {
                                    let retries: &mut _ = &mut *__field1;
                                    let _ = &retries;
                                    *retries += 1;
                                    {}
                                };
                                return __rt::Ok(__rt::Outcome::Accepted(()));
                            }
                            __Event::Timeout => {
                                *self = Self::Closed {};
                                __rt::Listener::moved(__listener, 0..0);
                                return __rt::Ok(__rt::Outcome::Accepted(()));
                            }
                            _ => {}
                        }
                    }
                    Self::Connected { host: __field0, id: __field1 } => {
                        match __event {
                            __Event::Accepted(_) | __Event::Timeout => break '__refused,
                            _ => {}
                        }
                    }
                    Self::Closed {} => {
                        break '__refused;
                    }
                    _ => {}
                }
                {
                    match __event {
                        __Event::Close => {
                            *self = Self::Closed {};
                            __rt::Listener::moved(__listener, 0..0);
                            return __rt::Ok(__rt::Outcome::Accepted(()));
                        }
                        _ => {}
                    }
                }
            }
            __rt::Ok(__rt::Outcome::Refused(__event))
        }
        #[inline]
        fn __enumaton_verdict(&self, __event: &Event, __ctx: &Limits) -> __rt::Verdict {
            '__refused: {
                match self {
                    Self::Connecting { host: __field0, retries: __field1 } => {
                        match *__event {
                            __Event::Accepted(_) => return __rt::Verdict::Accepts,
                            __Event::Timeout if {
                                let retries: &_ = &*__field1;
                                let _ = &retries;
                                let ctx: &_ = &*__ctx;
                                let _ = &ctx;
                                *retries < ctx.max_retries
                            } && return __rt::Verdict::Accepts => {}
                            __Event::Timeout => return __rt::Verdict::Accepts,
                            _ => {}
                        }
                    }
                    Self::Connected { host: __field0, id: __field1 } => {
                        match *__event {
                            __Event::Accepted(_) | __Event::Timeout => break '__refused,
                            _ => {}
                        }
                    }
                    Self::Closed {} => {
                        break '__refused;
                    }
                    _ => {}
                }
                {
                    match *__event {
                        __Event::Close => return __rt::Verdict::Accepts,
                        _ => {}
                    }
                }
            }
            __rt::Verdict::Refuses
        }
        #[deny(unreachable_patterns)]
        fn __enumaton_check0(__event: Event) {
            match __event {
                __Event::Accepted(_) => {}
                __Event::Timeout if false => {}
                __Event::Timeout => {}
                __Event::Close => {}
                _ if false => {}
                _ if false => {}
            }
        }
        #[deny(unreachable_patterns)]
        fn __enumaton_check1(__event: Event) {
            match __event {
                __Event::Accepted(_) | __Event::Timeout => {}
                __Event::Close => {}
                _ if false => {}
                _ if false => {}
            }
        }
        fn __enumaton_assume(_: &Event) {
            {
                let __probe = __rt::Probe(__rt::PhantomData);
                match __rt::Probe::value(&__probe) {
                    id => {}
                    _ => {}
                }
                __probe.__enumaton_is_variable();
            }
        }
    }
    const _: () = {
        const fn event() {}
        const fn ctx() {}
        impl Connection {
            /**Runs the first rule of the current state that matches `event`.

| State | Event | Guard | Next state |
|---|---|---|---|
| `Connecting` | `Accepted(id)` |  | `Connected` |
| `Connecting` | `Timeout` | `* retries < ctx. max_retries` | stays |
| `Connecting` | `Timeout` |  | `Closed` |
| `Connecting` | `Close` |  | `Closed` |
| `Connected` | `Close` |  | `Closed` |
*/
            ///
            /// # Errors
            ///
            /// If the state refuses the event. The state is then unchanged, and the error holds the event.
            #[doc(alias("process_event", "dispatch", "consume", "send", "transition"))]
            #[inline]
            fn handle(
                &mut self,
                event: Event,
                ctx: &mut Limits,
            ) -> __rt::Result<(), __rt::Rejected<ConnectionKind, Event>> {
                let __step = Self::__enumaton_step(self, event, ctx, &mut ());
                <Self as __rt::Runnable<Event, Limits>>::result_of(self, __step)
            }
            /// Whether the current state would accept `event`. Runs guards and nothing else.
            #[inline]
            #[must_use]
            fn can_handle(&self, event: &Event, ctx: &Limits) -> __rt::bool {
                Self::__enumaton_verdict(self, event, ctx) == __rt::Verdict::Accepts
            }
        }
    };
    __rt::absent_methods!([explain scan help to wrapper] { impl Connection where });
    __rt::absent_methods!(events { impl Connection where } close accepted timeout);
    #[automatically_derived]
    impl __rt::StateMachine for Connection {
        type Kind = ConnectionKind;
        const GRAPH: __rt::Graph<ConnectionKind> = __rt::GraphTables::graph(
            &__rt::GraphTables {
                kinds: __KINDS,
                labels: &[
                    ("Accepted(id)", __rt::None, __rt::EdgeKind::Transition),
                    (
                        "Timeout",
                        __rt::Some("* retries < ctx. max_retries"),
                        __rt::EdgeKind::Stay,
                    ),
                    ("Timeout", __rt::None, __rt::EdgeKind::Transition),
                    ("Close", __rt::None, __rt::EdgeKind::Transition),
                ],
                edges: __rt::Rows(
                    b"\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\x02\0\0\x02\0\0\0\0\0\x02\0\0\x03\0\0\x01\0\0\x02\0\0\x03\0\0",
                ),
                outline: __rt::Outline {
                    title: "Connection",
                    names: __NAMES.printed,
                    initial: 0usize,
                    marked: &[(2usize, true, __rt::None)],
                    groups: &[],
                    captions: __rt::Rows(
                        b"\0\0\0\x01\0\0\0\0\0\0\0\0\x03\0\0\t\0\0\0\0\0\x02\0\x007\0\0\x03\0\0\x02\0\0?\0\0",
                    ),
                    text: "Accepted\0Timeout [* retries < ctx. max_retries] / stay\0Timeout\0Close\0",
                    children: &[],
                },
            },
        );
        #[inline]
        fn kind(&self) -> ConnectionKind {
            Self::__enumaton_kind(self)
        }
        #[inline]
        fn is_terminal(&self) -> __rt::bool {
            __rt::matches!(* self, Self::Closed { .. })
        }
    }
    #[automatically_derived]
    impl __rt::Handle<Event, Limits> for Connection {
        type Output = ();
        type Error = __rt::Rejected<ConnectionKind, Event>;
        #[inline]
        fn handle_with(
            &mut self,
            __event: Event,
            __ctx: &mut Limits,
        ) -> __rt::Result<(), __rt::Rejected<ConnectionKind, Event>> {
            self.handle(__event, __ctx)
        }
        #[inline]
        fn can_handle_with(&self, __event: &Event, __ctx: &Limits) -> __rt::bool {
            self.can_handle(__event, __ctx)
        }
    }
    #[automatically_derived]
    impl __rt::Timed for Connection {
        type Slots = __rt::Length<0>;
        type DeferredTimers = __rt::Length<0>;
        type TurnWords = __rt::Length<0>;
    }
    #[automatically_derived]
    impl __rt::Runnable<Event, Limits> for Connection {
        type Output = ();
        type Failure = __rt::Infallible;
        type Error = __rt::Rejected<ConnectionKind, Event>;
        #[inline]
        fn verdict_on(&self, __event: &Event, __ctx: &Limits) -> __rt::Verdict {
            Self::__enumaton_verdict(self, __event, __ctx)
        }
        #[inline]
        fn error_for_refusal(
            &self,
            __event: Event,
        ) -> __rt::Rejected<ConnectionKind, Event> {
            __rt::Rejected {
                state: Self::__enumaton_kind(self),
                event: __event,
            }
        }
    }
    #[automatically_derived]
    impl __rt::Blocking for Connection {}
    #[automatically_derived]
    impl __rt::HasTerminalState for Connection {}
    #[automatically_derived]
    impl __rt::Nested<Event, Limits, (), __rt::Infallible> for Connection {
        #[inline]
        fn take_step(
            &mut self,
            __event: Event,
            __ctx: &mut Limits,
            __listener: &mut impl __rt::Listener,
        ) -> __rt::Result<__rt::Outcome<(), Event>, __rt::Infallible> {
            Self::__enumaton_step(self, __event, __ctx, __listener)
        }
    }
};
