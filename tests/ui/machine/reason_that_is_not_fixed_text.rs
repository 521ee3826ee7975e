use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(explain)]
#[events(A(u32), B, C, D, E, F, G)]
enum Till {
    #[on(
        A(cents) => reject(format!("{cents} is too little")),
        B => reject("only {paid} was paid"),
        C => reject(403),
        D => reject(),
        E => reject("closed".to_string()),
        F => if *paid > 0 { stay } else { reject("pay first") },
        G => Self::reject("closed"),
    )]
    Open { paid: u32 },
}

fn main() {
    assert!(Till::Open { paid: 0 }.why_not(&TillEvent::B).is_some());
}
