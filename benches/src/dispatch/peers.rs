//! The same machine in each peer. `run` gives the last state and the number of accepted events.

pub mod with_statig {
    use statig::prelude::*;

    use crate::dispatch::event::Event::{self, *};

    /// statig does not tell its caller of a refusal, so the machine counts them.
    #[derive(Default)]
    pub struct Tcp {
        refused: usize,
    }

    #[state_machine(initial = "State::closed()", state(derive(Debug)))]
    impl Tcp {
        #[state]
        fn closed(&mut self, event: &Event) -> Outcome<State> {
            match event {
                PassiveOpen => Transition(State::listen()),
                ActiveOpen => Transition(State::syn_sent()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn listen(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Syn => Transition(State::syn_received()),
                Send => Transition(State::syn_sent()),
                Close => Transition(State::closed()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn syn_sent(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Syn => Transition(State::syn_received()),
                SynAck => Transition(State::established()),
                Close => Transition(State::closed()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn syn_received(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Ack => Transition(State::established()),
                Rst => Transition(State::listen()),
                Close => Transition(State::fin_wait1()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn established(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Close => Transition(State::fin_wait1()),
                Fin => Transition(State::close_wait()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn fin_wait1(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Ack => Transition(State::fin_wait2()),
                Fin => Transition(State::closing()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn fin_wait2(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Fin => Transition(State::time_wait()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn close_wait(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Close => Transition(State::last_ack()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn closing(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Ack => Transition(State::time_wait()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn last_ack(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Ack => Transition(State::closed()),
                _ => self.refuse(),
            }
        }

        #[state]
        fn time_wait(&mut self, event: &Event) -> Outcome<State> {
            match event {
                Timeout => Transition(State::closed()),
                _ => self.refuse(),
            }
        }

        fn refuse(&mut self) -> Outcome<State> {
            self.refused += 1;
            Handled
        }
    }

    #[inline(never)]
    pub fn run(events: &[Event]) -> (String, usize) {
        let mut machine = Tcp::default().uninitialized_state_machine().init();
        events.iter().for_each(|event| machine.handle(event));
        (format!("{:?}", machine.state()), events.len() - machine.refused)
    }
}

pub mod with_smlang {
    use crate::dispatch::event::Event;

    smlang::statemachine! {
        derive_states: [Debug],
        derive_events: [Clone, Copy],
        transitions: {
            *Closed + PassiveOpen = Listen,
            Closed + ActiveOpen = SynSent,
            Listen + Syn = SynReceived,
            Listen + Send = SynSent,
            Listen + Close = Closed,
            SynSent + Syn = SynReceived,
            SynSent + SynAck = Established,
            SynSent + Close = Closed,
            SynReceived + Ack = Established,
            SynReceived + Rst = Listen,
            SynReceived + Close = FinWait1,
            Established + Close = FinWait1,
            Established + Fin = CloseWait,
            FinWait1 + Ack = FinWait2,
            FinWait1 + Fin = Closing,
            FinWait2 + Fin = TimeWait,
            CloseWait + Close = LastAck,
            Closing + Ack = TimeWait,
            LastAck + Ack = Closed,
            TimeWait + Timeout = Closed,
        }
    }

    struct Context;

    impl StateMachineContext for Context {}

    pub fn translate(event: Event) -> Events {
        use Events::*;
        [PassiveOpen, ActiveOpen, Send, Close, Syn, SynAck, Ack, Fin, Rst, Timeout][event as usize]
    }

    #[inline(never)]
    pub fn run(events: &[Events]) -> (String, usize) {
        let mut machine = StateMachine::new(Context);
        let accepted = events.iter().filter(|&&event| machine.process_event(event).is_ok()).count();
        (format!("{:?}", machine.state()), accepted)
    }
}

pub mod with_rust_fsm {
    use crate::dispatch::event::Event;

    rust_fsm::state_machine! {
        #[derive(Debug)]
        #[state_machine(input(crate::dispatch::event::Event))]
        tcp(Closed)

        Closed => { PassiveOpen => Listen, ActiveOpen => SynSent },
        Listen => { Syn => SynReceived, Send => SynSent, Close => Closed },
        SynSent => { Syn => SynReceived, SynAck => Established, Close => Closed },
        SynReceived => { Ack => Established, Rst => Listen, Close => FinWait1 },
        Established => { Close => FinWait1, Fin => CloseWait },
        FinWait1 => { Ack => FinWait2, Fin => Closing },
        FinWait2(Fin) => TimeWait,
        CloseWait(Close) => LastAck,
        Closing(Ack) => TimeWait,
        LastAck(Ack) => Closed,
        TimeWait(Timeout) => Closed,
    }

    #[inline(never)]
    pub fn run(events: &[Event]) -> (String, usize) {
        let mut machine = tcp::StateMachine::new();
        let accepted = events.iter().filter(|event| machine.consume(event).is_ok()).count();
        (format!("{:?}", machine.state()), accepted)
    }
}
