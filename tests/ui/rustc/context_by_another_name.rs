use enumaton::StateMachine;

struct Limits {
    max: u8,
}

#[derive(StateMachine)]
#[machine(context = Limits)]
#[group(All = Running | Idle, exit = drop(retries), enter = println!("{retries:>2}"))]
enum Job {
    #[on(Fail if let 0 = context.max => Idle, Fail => stay)]
    Running { retries: u8 },
    #[state(after(std::time::Duration::from_secs(cx.max.into())) => Fail)]
    #[on(Fail => Running { retries })]
    Idle,
}

fn main() {}
