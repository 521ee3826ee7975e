#![allow(unexpected_cfgs)]

use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Knock(String))]
enum Door {
    #[on(Knock(name) if name.len() > 2 => Open { by: name }, _ => reject)]
    Shut,
    #[state(terminal)]
    Open { by: String },
}

fn main() {
    let mut door: Door = "shut".parse().unwrap();
    door.handle("knock Ada".parse().unwrap()).unwrap();
    println!("{door}");
    #[cfg(feature = "graph")]
    eprintln!("{}", Door::GRAPH.mermaid());
}
