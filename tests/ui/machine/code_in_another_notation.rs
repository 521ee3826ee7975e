use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(Start => Running { println!("go"); })]
    Queued,
    #[on(Start => ready ? Running : Queued)]
    Paused,
    #[on(Start => Queued, !Start => stay)]
    Lost,
    #[state(after(5) => Start)]
    #[on(Start if *tries = 0 => Queued, Start => Err("busy"))]
    Failed { tries: u8 },
    #[on(Start => Failed { .. })]
    Running { tries: u8 },
}

fn main() {}
