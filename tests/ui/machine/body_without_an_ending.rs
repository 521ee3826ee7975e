use enumaton::StateMachine;

#[derive(StateMachine)]
enum Job {
    #[on(
        A => next_state(),
        B => { Done; }
        C => if true { Done },
        D => if true { Done } else { reject },
        E => { let next = Job::Done; next }
        F => Stay,
        G => Ok(Done),
        H => { if true { stay } Done }
        I => move { stay } else Done,
        J => move { Done } else Running { name },
        K => if name.is_empty() { *name += "?" } else { name.clear() },
    )]
    Running { name: String },
    #[state(terminal)]
    Done,
}

fn main() {}
