use enumaton::StateMachine;

#[derive(StateMachine)]
enum Light {
    #[on(Next => Green, Fault => stay)]
    Red,
    #[on(Next => Yellow, Fault => Red)]
    Green,
    #[on(Next => Red)]
    Yellow,
}

fn main() {
    let mut light: Light = "red".parse().unwrap();
    let () = light.next();
    light.fault().unwrap();
    println!("{light} {} {}", light.kind(), light.is_red());
}
