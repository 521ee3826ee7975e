//! `#[cfg]` inside the attributes. `test` is on here.

use enumaton::{StateMachine, Text};

#[test]
fn a_target_may_have_conditional_fields() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[on(_ => reject)]
    enum Job {
        #[on(Start => Running { id: 1, #[cfg(not(test))] trace: no_such_function() })]
        Idle,
        #[on(Stop => Over(#[cfg(not(test))] trace, #[cfg(test)] id))]
        Running {
            id: u8,
            #[cfg(not(test))]
            trace: String,
        },
        #[state(terminal)]
        Over(#[cfg(not(test))] String, u8),
    }

    let mut job = Job::Idle;
    job.start().unwrap();
    job.stop().unwrap();
    assert_eq!(job, Job::Over(1));
}

#[test]
fn a_branch_that_is_off_is_no_edge() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Pick(u8), Go)]
    #[verify(Debugging never after Idle)]
    #[on(_ => reject)]
    enum Mode {
        #[on(
            Pick(n) => match n {
                #[cfg(not(test))] 0 => Debugging,
                #[cfg(not(test))] 1 => Absent,
                #[cfg(test)] 2 => Running { n },
                _ => stay,
            },
            Go => { #[cfg(test)] { Running { n: 9 } } #[cfg(not(test))] { Debugging } }
        )]
        Idle,
        #[on(Go => { #[cfg(not(test))] let n = 0; Running { n } }, Pick(_) => Idle)]
        Running { n: u8 },
        #[state(terminal)]
        Debugging,
    }

    assert!(Mode::GRAPH.edges().all(|edge| edge.to != ModeKind::Debugging));
    let mut mode = Mode::Idle;
    mode.pick(0).unwrap();
    mode.go().unwrap();
    mode.go().unwrap();
    assert_eq!(mode, Mode::Running { n: 9 });
}

#[test]
fn events_and_their_attributes_may_be_conditional() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[events(
        #![cfg_attr(test, text(rename_all = "lowercase"), derive(PartialEq))]
        #[cfg_attr(all(), text(name = "halt"), event(method = halt))]
        #[cfg_attr(any(), text(alias = "never"))]
        Stop,
        #[cfg(not(test))]
        Absent,
        #[cfg(test)]
        Set { #[cfg(not(test))] old: u8, new: u8 },
    )]
    enum Motor {
        #[on(Stop => At(0), Set { #[cfg(not(test))] old: 0, new } => At(new))]
        At(u8),
    }

    assert_eq!(MotorEvent::NAMES, ["halt", "set"]);
    assert_eq!("set 3".parse(), Ok(MotorEvent::Set { new: 3 }));
    assert!("never".parse::<MotorEvent>().is_err());
    let mut motor = Motor::At(0);
    motor.set(3);
    assert_eq!(motor, Motor::At(3));
    motor.halt();
    assert_eq!(motor, Motor::At(0));
}

#[test]
fn a_machine_with_conditions_may_stand_in_a_macro_and_look_at_itself() {
    macro_rules! counter {
        ($step:expr) => {
            #[derive(Debug, PartialEq, StateMachine)]
            #[machine(crate = enumaton_suite::reexported)]
            enum Counter {
                #[on(Tick if self.is_at() => { #[cfg(test)] { *n += 2 * $step; } stay }, Tick => At { n })]
                At { n: u8 },
            }
        };
    }

    counter!(*n + 1);
    let mut counter = Counter::At { n: 1 };
    counter.tick();
    assert_eq!(counter, Counter::At { n: 5 });
}
