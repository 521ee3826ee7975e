//! Types that are spelt like the standard ones, and are not.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use enumaton::{StateMachine, Text};
use enumaton_suite::implements;

mod mute {
    pub struct Vec<T>(pub T);
    pub struct Option<T>(pub T);
    pub struct PathBuf;
    pub struct String;
    #[expect(non_camel_case_types)]
    pub struct u8;
}

mod spoken {
    use std::fmt::{self, Display, Formatter};
    use std::str::FromStr;

    macro_rules! marked {
        ($name:ident $(<$param:ident>)?, $inner:ty, $mark:literal) => {
            #[derive(Debug, PartialEq)]
            pub struct $name$(<$param>)?(pub $inner);

            impl$(<$param: Display>)? Display for $name$(<$param>)? {
                fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                    write!(f, "{}{}", $mark, self.0)
                }
            }

            impl$(<$param: FromStr>)? FromStr for $name$(<$param>)? {
                type Err = &'static str;

                fn from_str(text: &str) -> Result<Self, &'static str> {
                    let inner = text.strip_prefix($mark).ok_or("no mark")?;
                    inner.parse().map(Self).map_err(|_| "bad value")
                }
            }
        };
    }

    marked!(Vec<T>, T, "v ");
    marked!(Option<T>, T, "?");
    marked!(PathBuf, u8, "M");
}

#[track_caller]
fn prints<T: Debug + PartialEq + Display + FromStr<Err: Debug>>(value: T, text: &str) {
    assert_eq!(value.to_string(), text);
    assert_eq!(text.parse::<T>().unwrap(), value);
}

#[test]
fn a_namesake_without_text_costs_only_the_text() {
    macro_rules! lacks_text {
        ($($ty:ty),*) => {$({
            #[derive(StateMachine)]
            #[events(Set($ty))]
            enum Slot {
                #[on(Set(value) => Full(value))]
                Empty,
                #[state(terminal)]
                Full($ty),
            }

            assert!(Slot::Empty.is_empty());
            assert!(!implements!(Slot: Display) && !implements!(Slot: FromStr));
            assert!(!implements!(SlotEvent: Display) && !implements!(SlotEvent: Debug));
        })*};
    }

    lacks_text!(mute::Vec<f32>, mute::Option<f32>, mute::PathBuf, Vec<mute::PathBuf>);
    {
        use mute::{Option, PathBuf, String, Vec, u8};
        lacks_text!(Vec<f32>, Option<f32>, PathBuf, String, u8);
    }
}

#[test]
fn so_it_does_in_a_generic_machine_whatever_its_bounds() {
    trait Unit {}
    impl Unit for char {}

    #[derive(StateMachine)]
    #[on(Go => End)]
    enum Free<T> {
        _At(mute::Vec<T>),
        #[state(terminal)]
        End,
    }

    #[derive(StateMachine)]
    #[on(Go => End)]
    enum Bound<T: Unit> {
        _At(mute::Option<T>, mute::PathBuf, mute::Vec<T>),
        #[state(terminal)]
        End,
    }

    #[derive(Debug, PartialEq, Text)]
    enum Standard<T: Unit> {
        At(Option<T>, Vec<T>),
    }

    assert!(!implements!(Free<f32>: Display) && !implements!(Free<f32>: FromStr));
    assert!(!implements!(Bound<char>: Display) && !implements!(Bound<char>: FromStr));
    prints(Standard::At(None, vec!['a', 'b']), "At - a b");
}

#[test]
fn a_namesake_with_text_is_one_value() {
    use spoken::{Option, PathBuf, Vec};

    #[derive(Debug, PartialEq, Text)]
    enum Shape<T> {
        Line(Vec<f32>, Vec<T>),
        Named {
            maybe: Option<T>,
            path: PathBuf,
        },
        #[text("<{0}>")]
        Inside(Vec<u8>),
        Paths(std::vec::Vec<PathBuf>),
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Move(Vec<f32>))]
    #[on(Move(to) => At(Option(1), to))]
    enum Pen {
        At(Option<u8>, Vec<f32>),
    }

    prints(Shape::Line(Vec(1.5), Vec('x')), r#"Line "v 1.5" "v x""#);
    prints(Shape::Named { maybe: Option(2), path: PathBuf(3) }, "Named maybe=?2 path=M3");
    prints(Shape::<u8>::Inside(Vec(4)), "<v 4>");
    prints(Shape::<u8>::Paths(vec![PathBuf(1), PathBuf(2)]), "Paths M1 M2");
    prints(Pen::At(Option(1), Vec(2.0)), r#"At ?1 "v 2""#);
    assert_eq!("at ?1 v 2".parse(), Ok(Pen::At(Option(1), Vec(2.0))));
    assert_eq!("move v 2".parse::<PenEvent>().unwrap().to_string(), r#"Move "v 2""#);
    assert!("named path=M3".parse::<Shape<u8>>().is_err());
}

#[test]
fn a_namesake_that_lends_a_slice_or_a_path_is_one() {
    #[derive(Debug, PartialEq)]
    struct Vec<T>(std::vec::Vec<T>);

    impl<T> std::ops::Deref for Vec<T> {
        type Target = std::vec::Vec<T>;

        fn deref(&self) -> &Self::Target {
            &self.0
        }
    }

    impl<T> FromIterator<T> for Vec<T> {
        fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
            Self(items.into_iter().collect())
        }
    }

    #[derive(Debug, PartialEq, Text)]
    enum List<T> {
        Of(Vec<T>),
    }

    type PathBuf = Box<std::path::Path>;

    #[derive(Text)]
    #[text(omit(from_str))]
    enum File {
        At(PathBuf),
    }

    prints(List::Of(Vec(vec![1, 2])), "Of 1 2");
    assert_eq!(File::At(std::path::Path::new("a b").into()).to_string(), r#"At "a b""#);
}

#[test]
fn a_namesake_of_the_machine_is_not_the_machine() {
    mod other {
        #[derive(Debug, PartialEq, enumaton::Text)]
        pub enum State {
            On,
        }
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[on(Go => End)]
    enum State {
        All(Vec<other::State>),
        #[state(terminal)]
        End,
    }

    prints(State::All(vec![other::State::On]), "All On");
}

#[test]
fn a_bound_on_a_number_keeps_its_reason_in_an_error() {
    #[derive(Debug, StateMachine)]
    #[on(Go => End)]
    enum Count {
        At(u8, Option<u8>),
        #[state(terminal)]
        End,
    }

    for text in ["at 256", "at 1 256"] {
        assert!(text.parse::<Count>().unwrap_err().to_string().contains("number too large"));
    }
}
