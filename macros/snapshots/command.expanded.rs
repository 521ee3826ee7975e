const _: () = {
    use ::enumaton::__private as __rt;
    const _: () = {
        const __NAMES: __rt::Names = __rt::Names {
            printed: &["quit", "move", "colour"],
            aliases: &[],
            strict: false,
            alphabet: &__rt::Alphabet::ASCII,
            index: __rt::Index {
                words: 1usize,
                hashed_words: 1usize,
                multiplier: 11400714819323198485u64,
                bits: 2u32,
                displacements: b"",
                records: b"cololour\x06\0\x02\0movemove\x04\0\x01\0quitquit\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                is_complete: true,
            },
        };
        use __rt::{ProbeDefaults as _, NotImplemented as _};
        const __ANSWER0: __rt::bool = <__rt::FieldType<Option<i32>, i32>>::IS_OPTION;
        const __GRAMMAR: &__rt::Grammar = &__rt::Grammar {
            names: __NAMES,
            forms: &[
                __rt::Form::UNIT,
                __rt::Form::keyed(
                    &[
                        __rt::Field::new("x").prefix(" x="),
                        __rt::Field::new("y").prefix(" y=").optional().only_if(__ANSWER0),
                    ],
                ),
                __rt::Form::template("#{0:06x}", "#", &[__rt::Field::new("0")]),
            ],
            templates: &[2usize],
            other: __rt::None,
            spaced_names: false,
        };
        #[automatically_derived]
        impl __rt::fmt::Display for Command {
            #[inline]
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                match self {
                    Self::Move { x: __field0, y: __field1, .. } => {
                        __GRAMMAR
                            .print(
                                1usize,
                                &[
                                    &<i32 as __rt::Showable>::shown(__rt::from_ref(__field0))
                                        .plain_if(<__rt::FieldType<i32>>::IS_WORD),
                                    &<__rt::If<
                                        __ANSWER0,
                                        i32,
                                        Option<i32>,
                                    > as __rt::Showable>::shown(
                                            <Option<
                                                i32,
                                            > as __rt::AsValues<
                                                __rt::If<__ANSWER0, i32, Option<i32>>,
                                                false,
                                                __ANSWER0,
                                                0usize,
                                            >>::values(__field1),
                                        )
                                        .plain_if(
                                            <__rt::FieldType<
                                                __rt::If<__ANSWER0, i32, Option<i32>>,
                                            >>::IS_WORD,
                                        ),
                                ],
                                __f,
                            )
                    }
                    Self::Colour { 0: __field0, .. } => {
                        __GRAMMAR
                            .print(
                                2usize,
                                &[
                                    &__rt::custom::<
                                        u32,
                                    >(
                                        __rt::from_ref(__field0),
                                        |__value, __f| __rt::fmt::Formatter::write_fmt(
                                            __f,
                                            __rt::format_args!("{:06x}", __value),
                                        ),
                                    ),
                                ],
                                __f,
                            )
                    }
                    _ => __rt::fmt::Formatter::pad(__f, self.variant_name()),
                }
            }
        }
        #[automatically_derived]
        impl __rt::FromStr for Command {
            type Err = __rt::ParseError;
            #[inline]
            fn from_str(__input: &__rt::str) -> __rt::Result<Self, __rt::ParseError> {
                let mut __fields = [__rt::None; 2usize];
                let __fields = &__GRAMMAR.read(__input, &mut __fields)?;
                __rt::Ok(
                    match __fields.variant() {
                        0 => Self::Quit {},
                        1 => {
                            Self::Move {
                                x: __rt::FieldParser::new(
                                        __fields,
                                        0usize,
                                        |__text| <i32 as __rt::Readable<_>>::read(__text),
                                        |__error| __rt::MaybeDisplay(__error).__enumaton_text(),
                                    )
                                    .plain_if(<__rt::FieldType<i32>>::IS_PLAIN)
                                    .one()?,
                                y: <Option<
                                    i32,
                                > as __rt::FromValues<
                                    __rt::If<__ANSWER0, i32, Option<i32>>,
                                    false,
                                    __ANSWER0,
                                    0usize,
                                >>::from_values(
                                    __rt::FieldParser::new(
                                            __fields,
                                            1usize,
                                            |__text| <__rt::If<
                                                __ANSWER0,
                                                i32,
                                                Option<i32>,
                                            > as __rt::Readable<_>>::read(__text),
                                            |__error| __rt::MaybeDisplay(__error).__enumaton_text(),
                                        )
                                        .plain_if(
                                            <__rt::FieldType<
                                                __rt::If<__ANSWER0, i32, Option<i32>>,
                                            >>::IS_PLAIN,
                                        ),
                                    __rt::identity,
                                )?,
                            }
                        }
                        _ => {
                            Self::Colour {
                                0: __rt::FieldParser::new(
                                        __fields,
                                        0usize,
                                        |__text| <u32 as __rt::Radix>::read::<16u32>(__text),
                                        |__error| __rt::MaybeDisplay(__error).__enumaton_text(),
                                    )
                                    .plain_if(<__rt::FieldType<u32>>::IS_PLAIN)
                                    .one()?,
                            }
                        }
                    },
                )
            }
        }
        impl Command {
            /// This variant's name, without its fields.
            #[inline]
            #[must_use]
            const fn variant_name(&self) -> &'static __rt::str {
                __NAMES
                    .printed[match *self {
                    Command::Quit { .. } => 0,
                    Command::Move { .. } => 1,
                    Command::Colour { .. } => 2,
                }]
            }
        }
        #[automatically_derived]
        impl __rt::Text for Command {
            const NAMES: &'static [&'static __rt::str] = __NAMES.printed;
            const __IDENTS: &'static [&'static __rt::str] = &["Quit", "Move", "Colour"];
            #[inline]
            fn variant_name(&self) -> &'static __rt::str {
                self.variant_name()
            }
        }
    };
    __rt::absent_methods!([help] { impl Command where });
};
