use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(output = u8)]
enum Light {
    #[on(
        A => "Green",
        B => Transition(Green),
        C => self,
        D => Handled,
        E => State::Green,
        F => Green / beep(),
        G => stay("too early"),
        H => Ok(()),
        I => *count += 1,
        J => (7, Green),
        K => Ok(Some(Green)),
        L => Super,
        M => move { "Green" } else reject,
    )]
    Red { count: u8 },
    #[state(terminal)]
    Green,
}

fn main() {}
