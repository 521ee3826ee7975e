use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(error = Box<dyn std::error::Error>, on_transition = |to| println!("{to}"))]
#[group(Lit = On, exit = return)]
enum Lamp {
    #[on(Press => On)]
    #[state(enter = std::fs::remove_file("lit")?)]
    Off,
    #[on(Press => Off)]
    #[state(enter = || println!("on"))]
    On,
}

fn main() {}
