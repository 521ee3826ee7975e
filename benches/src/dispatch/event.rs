#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Event {
    PassiveOpen,
    ActiveOpen,
    Send,
    Close,
    Syn,
    SynAck,
    Ack,
    Fin,
    Rst,
    Timeout,
}
