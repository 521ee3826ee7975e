use std::time::Duration;

use enumaton::StateMachine;

pub struct Wire {
    pub sent: Vec<u8>,
    pub limit: u32,
}

impl Wire {
    pub fn flush(&mut self) {}
}

pub struct Packet {
    pub size: u8,
}

/// Is called as a state is.
pub enum Down {
    Gently,
}

#[derive(StateMachine)]
#[machine(context = Wire, output = u32, explain, typestate)]
#[events(Dial(String), Packet(Packet), Up { speed: u32 }, Timeout, Hangup)]
#[group(Busy = Dialing | Open, on(Hangup => Down), exit = ctx.flush())]
#[verify(Open only after Dialing, Idle never after Busy)]
#[on(Timeout => reject("nothing is awaited"))]
#[on(_ => reject)]
pub enum Link {
    #[on(Dial(name) if !name.is_empty() => Dialing { host: name, tries: 0 })]
    Idle,
    /// Waits for the other side.
    #[state(after(Duration::from_secs(u64::from(*tries))) => Timeout, enter = ctx.sent.clear())]
    #[on(
        Timeout if *tries < ctx.limit => { *tries += 1; stay }
        Timeout => (Down, *tries),
        Up { speed } => match speed { 0 => stay, _ => Open(host) },
    )]
    Dialing { host: String, tries: u32 },
    #[on(
        Packet(Packet { size }) => { let _ = Down::Gently; if size > 0 { stay } else { Down } }
        Dial(other) => move { Open(_0 + &*other) } else Down,
    )]
    Open(String),
    #[state(terminal)]
    Down,
}

pub fn run(link: &mut Link, wire: &mut Wire) -> bool {
    let _ = link.up(1, wire);
    let _ = LinkIdle.dial(String::new(), wire).is_ok();
    matches!(link, Link::Dialing { tries: 0, .. }) && link.can_handle(&LinkEvent::Timeout, wire)
}
