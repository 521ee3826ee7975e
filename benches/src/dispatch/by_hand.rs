use super::event::Event;

#[derive(Debug, Clone, Copy)]
pub enum Tcp {
    Closed,
    Listen,
    SynSent,
    SynReceived,
    Established,
    FinWait1,
    FinWait2,
    CloseWait,
    Closing,
    LastAck,
    TimeWait,
}

#[inline]
const fn next(state: Tcp, event: Event) -> Option<Tcp> {
    use Event::*;
    use Tcp::*;
    Some(match (state, event) {
        (Closed, PassiveOpen) | (SynReceived, Rst) => Listen,
        (Closed, ActiveOpen) | (Listen, Send) => SynSent,
        (Listen | SynSent, Syn) => SynReceived,
        (Listen | SynSent, Close) | (LastAck, Ack) | (TimeWait, Timeout) => Closed,
        (SynSent, SynAck) | (SynReceived, Ack) => Established,
        (SynReceived | Established, Close) => FinWait1,
        (Established, Fin) => CloseWait,
        (FinWait1, Ack) => FinWait2,
        (FinWait1, Fin) => Closing,
        (FinWait2, Fin) | (Closing, Ack) => TimeWait,
        (CloseWait, Close) => LastAck,
        _ => return None,
    })
}

pub const EVENTS: [Event; 10] = {
    use Event::*;
    [PassiveOpen, ActiveOpen, Send, Close, Syn, SynAck, Ack, Fin, Rst, Timeout]
};

static TABLE: [[(Tcp, bool); 11]; 10] = {
    use Tcp::*;
    #[rustfmt::skip]
    let states = [
        Closed, Listen, SynSent, SynReceived, Established, FinWait1, FinWait2, CloseWait, Closing,
        LastAck, TimeWait,
    ];
    let mut table = [[(Closed, false); 11]; 10];
    let mut cell = 0;
    while cell < 110 {
        let (event, state) = (cell / 11, cell % 11);
        table[event][state] = match next(states[state], EVENTS[event]) {
            Some(next) => (next, true),
            None => (states[state], false),
        };
        cell += 1;
    }
    table
};

#[inline]
pub fn step_by_table(state: &mut Tcp, event: Event) -> bool {
    let (next, is_accepted) = TABLE[event as usize][*state as usize];
    *state = next;
    is_accepted
}

#[inline]
pub fn step_by_match(state: &mut Tcp, event: Event) -> bool {
    next(*state, event).map(|next| *state = next).is_some()
}
