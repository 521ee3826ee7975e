//! Visibility, `cfg` and the path to the runtime.

use enumaton::{StateMachine, Text};

mod outer {
    pub mod inner {
        use enumaton::StateMachine;

        struct Secret;

        #[derive(StateMachine)]
        #[events(Show(Secret))]
        enum Private {
            #[on(Show(_) => Shown(_0))]
            Hidden(Secret),
            #[state(terminal)]
            Shown(Secret),
            #[state(external, terminal)]
            Gone,
        }

        #[derive(StateMachine)]
        pub(in crate::configuration) enum Limited {
            #[on(Go => Only)]
            Only,
        }

        #[derive(StateMachine)]
        #[non_exhaustive]
        pub enum Public {
            #[on(Go => Only)]
            Only,
        }

        pub fn private_state() -> &'static str {
            let mut private = Private::Hidden(Secret);
            private.show(Secret).map_or("refused", |()| private.variant_name())
        }
    }
}

#[test]
fn generated_items_are_as_visible_as_the_enum() {
    use outer::inner::{Limited, LimitedEvent, LimitedKind, Public, PublicEvent, PublicKind};

    assert!(
        Limited::Only.can_handle(&LimitedEvent::Go) && Public::Only.can_handle(&PublicEvent::Go)
    );
    assert_eq!((Limited::Only.kind(), Public::Only.kind()), (LimitedKind::Only, PublicKind::Only));
    assert_eq!(outer::inner::private_state(), "Shown");
}

#[test]
fn variants_rules_and_events_may_be_conditional() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Next)]
    #[cfg_attr(test, events(Inspect), group(Inspected = Debugging, on(Inspect => Idle)))]
    #[cfg_attr(not(test), events(Release))]
    enum Mode {
        #[cfg_attr(not(test), on(Release => Released))]
        #[cfg_attr(test, on(Inspect => Debugging { depth: 1 }))]
        #[on(Next => stay)]
        Idle,
        #[cfg(test)]
        #[on(Next => stay)]
        Debugging {
            #[cfg(not(test))]
            absent: NoSuchType,
            depth: u8,
        },
        #[cfg(not(test))]
        Released,
    }

    let mut mode = Mode::Idle;
    mode.inspect();
    assert_eq!(mode.to_string(), "Debugging depth=1");
    assert_eq!(
        (Mode::NAMES, ModeEvent::NAMES),
        (&["Idle", "Debugging"][..], &["Next", "Inspect"][..])
    );
}

#[test]
fn the_runtime_may_be_reached_through_another_crate() {
    use enumaton_suite::reexported;

    #[derive(Debug, PartialEq, reexported::StateMachine)]
    #[machine(crate = enumaton_suite::reexported)]
    #[text(serde)]
    enum Machine {
        #[on(Go => Only)]
        Only,
    }

    #[derive(Debug, PartialEq, reexported::Text)]
    #[text(crate = reexported)]
    enum Word {
        Only,
    }

    assert_eq!(serde_json::to_string(&Machine::Only).unwrap(), r#""Only""#);
    assert_eq!("only".parse(), Ok(Word::Only));
}
