//! Names that are raw, not ASCII, keywords, or the same as generated code's own.

use enumaton::{StateMachine, Text};

#[test]
#[expect(non_camel_case_types)]
fn raw_names_print_without_their_prefix() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Move { r#fn: u8 }, r#loop)]
    #[group(r#in = r#type, on(r#loop => r#match))]
    enum r#enum {
        #[on(Move { r#fn } => r#type { r#ref: *r#ref + r#fn })]
        r#type { r#ref: u8 },
        #[state(terminal)]
        r#match,
    }

    let mut machine: r#enum = "TYPE ref=1".parse().unwrap();
    machine.r#move(2).unwrap();
    assert!(machine.is_type() && machine.is_in());
    assert_eq!(
        (machine.to_string(), format!("{:?}", machine.kind())),
        ("type ref=3".into(), "type".into())
    );
    machine.handle("loop".parse::<enumEvent>().unwrap()).unwrap();
    assert_eq!(machine.kind(), enumKind::r#match);
}

#[test]
fn names_and_templates_may_be_in_any_script() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[text(rename_all = "kebab-case")]
    enum Tür {
        #[on(Öffnen => WeitGeöffnet { größe: 1 }, 閉める => stay)]
        閉,
        #[text("«{größe}»°")]
        #[on(閉める => 閉, Öffnen => { *größe += 1; stay })]
        WeitGeöffnet { größe: u8 },
    }

    let mut tür: Tür = "«7»°".parse().unwrap();
    tür.öffnen();
    assert_eq!((tür.to_string(), tür.variant_name()), ("«8»°".into(), "weit-geöffnet"));
    tür.閉める();
    assert_eq!("閉".parse(), Ok(tür));
}

#[test]
fn fields_and_bindings_may_have_the_names_of_generated_locals() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(context = u8, output = u8, on_transition = |_, _| *ctx += 1)]
    #[events(Set { event: u8, ctx: u8, __ctx: u8, value: u8 })]
    enum Locals {
        #[state(exit = *__from += *from)]
        #[on(Set { event, ctx: __output, __ctx, value: __value0 } => (
            Named { from: event + __ctx, __from, __event: __value0, __field0: *__event + *__field0 },
            __output,
        ))]
        Named { from: u8, __from: u8, __event: u8, __field0: u8 },
    }

    let (mut locals, mut steps): (Locals, _) = ("named 1 2 3 4".parse().unwrap(), 0);
    assert_eq!(locals.set(10, 20, 30, 40, &mut steps), Some(20));
    assert_eq!(
        (locals.to_string(), steps),
        ("Named from=40 __from=3 __event=40 __field0=7".into(), 1)
    );
}

#[test]
#[expect(clippy::enum_variant_names)]
fn variants_may_be_named_as_the_prelude_or_their_enum_is() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[on(Some => None, Ok => Result(Some(1)), Err => Err)]
    enum Result {
        None,
        Result(Option<u8>),
        Err,
    }

    let mut result = Result::None;
    result.ok();
    assert_eq!("result 1".parse().ok(), Some(result));
    assert_eq!(Result::NAMES, ["None", "Result", "Err"]);
}

#[test]
fn glob_imports_of_variants_change_nothing() {
    use Light::*;
    use LightEvent::*;

    #[derive(Debug, PartialEq, StateMachine)]
    enum Light {
        #[on(Flip => On)]
        Off,
        #[on(Flip => Off)]
        On,
    }

    let mut light = Off;
    light.handle(Flip).unwrap();
    assert_eq!(light, On);
}

#[test]
#[expect(non_camel_case_types, clippy::upper_case_acronyms)]
fn variants_may_be_named_as_generated_items_are() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(omit(methods, predicates))]
    #[on(VARIANTS => VARIANTS, NAMES => NAMES)]
    enum Items {
        VARIANTS,
        NAMES,
        #[state(external)]
        GRAPH,
        #[state(external)]
        Kind,
        #[state(external)]
        Err,
        #[state(external)]
        Error,
        #[state(external)]
        Output,
        #[state(external)]
        variant_name,
        #[state(external)]
        from_str,
        #[state(external)]
        fmt,
        #[state(external)]
        kind,
        #[state(external)]
        handle,
        #[state(external)]
        can_handle,
        #[state(external)]
        is_terminal,
    }

    #[derive(Debug, PartialEq, Text)]
    #[repr(u8)]
    enum Words {
        VARIANTS,
        variant_name,
        from_repr,
    }

    let mut items: Items = "variant_name".parse().unwrap();
    items.handle("variants".parse().unwrap()).unwrap();
    assert_eq!((items.to_string(), items.kind()), ("VARIANTS".into(), ItemsKind::VARIANTS));
    assert_eq!("from_repr".parse(), Ok(Words::from_repr));
    assert_eq!(Words::VARIANTS.to_string(), "VARIANTS");
}

#[test]
#[deny(dead_code)]
fn a_macros_enum_gets_no_warning_about_what_is_generated() {
    macro_rules! declare {
        ($module:ident, $vis:vis, $($tokens:tt)*) => {
            mod $module {
                #[derive(enumaton::StateMachine)]
                #[group(Any = A)]
                $vis enum Given { #[on(Go => A)] A }

                #[derive(enumaton::StateMachine)]
                #[events(Go(u8), Stop)]
                #[on(_ => A)]
                pub(crate) enum Written { A }

                #[derive(enumaton::Text)]
                #[repr(u8)]
                $($tokens)* enum Spliced { A }

                #[derive(enumaton::Text)]
                enum Private { A }

                pub fn text() -> String {
                    format!("{}{}{}{}", Given::A, Written::A, Spliced::A, Private::A)
                }
            }
            assert_eq!($module::text(), "AAAA");
        };
    }

    declare!(private, ,);
    declare!(public, pub, pub);
    declare!(in_crate, pub(crate), pub(crate));
    declare!(in_parent, pub(super), pub(in crate::names));
}
