//! The connection diagram of RFC 9293, section 3.3.2, run by two peers with a wire between them.
//!
//! Each argument is a step of peer `a` or `b`: a call, or `read` to take a segment off the wire.
//! Segments have no sequence numbers, so a peer cannot tell an earlier connection's from its own.
//!
//! ```text
//! cargo run -p enumaton-examples --example tcp
//! cargo run -p enumaton-examples --example tcp -- "a active-open" "b active-open" "a read" "b read" "a read" "b read"
//! ```

mod common;

use std::collections::VecDeque;
use std::error::Error;
use std::process::ExitCode;

use Segment::{Ack, Fin, FinAck, Rst, Syn, SynAck};
use enumaton::{StateMachine, Text};

#[derive(Debug, Clone, Copy, PartialEq, StateMachine)]
#[machine(output = Segment)]
#[text(rename_all = "SCREAMING-KEBAB-CASE")]
#[events(PassiveOpen, ActiveOpen, Send, Close, Receive(Segment), Timeout)]
#[verify(Closed always reachable, Established only after SynSent | SynReceived)]
#[on(Receive(Rst) => Closed, _ => reject)]
pub enum Tcp {
    #[on(
        PassiveOpen => Listen,
        ActiveOpen => (SynSent, Syn),
        Receive(Syn | SynAck | Ack | Fin | FinAck) => (stay, Rst),
    )]
    Closed,

    #[on(
        Receive(Syn) => (SynReceived { was_listening: true }, SynAck),
        Receive(Rst) => stay,
        Send => (SynSent, Syn),
        Close => Closed,
    )]
    Listen,

    #[on(
        Receive(Syn) => (SynReceived { was_listening: false }, SynAck),
        Receive(SynAck) => (Established, Ack),
        Close => Closed,
    )]
    SynSent,

    // In a simultaneous open, the ACK of this peer's SYN comes with the other's SYN repeated.
    #[on(
        Receive(Ack | SynAck) => Established,
        Receive(Rst) if *was_listening => Listen,
        Close => (FinWait1 { is_syn_acked: false }, Fin),
    )]
    SynReceived { was_listening: bool },

    #[on(Close => (FinWait1 { is_syn_acked: true }, Fin), Receive(Fin) => (CloseWait, Ack))]
    Established,

    // A peer that closes during the handshake gets the ACK of its SYN before that of its FIN.
    #[text(name = "FIN-WAIT-1")]
    #[on(
        Receive(Ack | SynAck) if !*is_syn_acked => FinWait1 { is_syn_acked: true },
        Receive(Ack) => FinWait2,
        Receive(Fin) => (Closing, Ack),
        Receive(FinAck) => (TimeWait, Ack),
    )]
    FinWait1 { is_syn_acked: bool },

    #[text(name = "FIN-WAIT-2")]
    #[on(Receive(Fin | FinAck) => (TimeWait, Ack))]
    FinWait2,

    #[on(Close => (LastAck, FinAck))]
    CloseWait,

    #[on(Receive(Ack) => TimeWait)]
    Closing,

    #[on(Receive(Ack) => Closed)]
    LastAck,

    #[on(Timeout => Closed)]
    TimeWait,
}

/// A segment's control bits. `ACK` is shown only where it acknowledges a SYN or a FIN.
#[derive(Debug, Clone, Copy, PartialEq, Text)]
#[text(rename_all = "UPPERCASE")]
pub enum Segment {
    Syn,
    #[text(name = "SYN,ACK")]
    SynAck,
    Ack,
    Fin,
    #[text(name = "FIN,ACK")]
    FinAck,
    Rst,
}

#[derive(Text)]
enum Step {
    A(Action),
    B(Action),
}

#[derive(Text)]
enum Action {
    Read,
    #[text(other)]
    Call(TcpEvent),
}

const DEMO: &str = "b passive-open, a active-open, b read, a read, b read, \
    a close, b read, a read, b close, a read, b read, a timeout";

fn main() -> ExitCode {
    if common::printed_diagram::<Tcp>() {
        return ExitCode::SUCCESS;
    }
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match &arguments[..] {
        [] => run(DEMO.split(',')),
        _ => run(arguments.iter().map(String::as_str)),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run<'a>(steps: impl Iterator<Item = &'a str>) -> Result<(), Box<dyn Error>> {
    let mut peers = [Tcp::Closed; 2];
    let mut on_the_way_to = [VecDeque::new(), VecDeque::new()];
    for step in steps {
        let step: Step = step.parse()?;
        let name = step.variant_name();
        let (peer, action) = match step {
            Step::A(action) => (0, action),
            Step::B(action) => (1, action),
        };
        let event = match action {
            Action::Call(event) => event,
            Action::Read => {
                TcpEvent::Receive(on_the_way_to[peer].pop_front().ok_or("nothing to read")?)
            }
        };
        let line = format!("{name}  {event:<16}");
        let sent = peers[peer].handle(event)?;
        match sent {
            Some(segment) => println!("{line} {:<13} sends {segment}", peers[peer].kind()),
            None => println!("{line} {}", peers[peer].kind()),
        }
        on_the_way_to[1 - peer].extend(sent);
    }
    Ok(())
}
