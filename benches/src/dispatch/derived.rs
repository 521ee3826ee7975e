use super::event::Event;

#[derive(Debug, Clone, Copy, enumaton::StateMachine)]
#[machine(event = Event, scan)]
#[on(_ => reject)]
pub enum Tcp {
    #[on(PassiveOpen => Listen, ActiveOpen => SynSent)]
    Closed,
    #[on(Syn => SynReceived, Send => SynSent, Close => Closed)]
    Listen,
    #[on(Syn => SynReceived, SynAck => Established, Close => Closed)]
    SynSent,
    #[on(Ack => Established, Rst => Listen, Close => FinWait1)]
    SynReceived,
    #[on(Close => FinWait1, Fin => CloseWait)]
    Established,
    #[on(Ack => FinWait2, Fin => Closing)]
    FinWait1,
    #[on(Fin => TimeWait)]
    FinWait2,
    #[on(Close => LastAck)]
    CloseWait,
    #[on(Ack => TimeWait)]
    Closing,
    #[on(Ack => Closed)]
    LastAck,
    #[on(Timeout => Closed)]
    TimeWait,
}

#[inline]
pub fn step(state: &mut Tcp, event: Event) -> bool {
    state.handle(event).is_ok()
}
