use enumaton::StateMachine;

#[derive(StateMachine)]
enum Last {
    #[on(Next => Green, Fault => stay)]
    Red,
    #[on(Next => Red, fault => Red)]
    Green,
}

#[derive(StateMachine)]
enum First {
    #[on(next => Green, Fault => stay)]
    Red,
    #[on(Next => Red, Fault => Red)]
    Green,
}

#[derive(StateMachine)]
enum Everywhere {
    #[on(next => Green, power_cut => stay)]
    Red,
    #[on(next => Red, power_cut => Red)]
    Green,
}

#[derive(StateMachine)]
#[events(Coin(u32), Push)]
#[group(Any = Locked | Open, on(push => Locked))]
enum Declared {
    #[on(coin(_) => Open)]
    Locked,
    #[on(coin if true => stay, Coin(_) => reject)]
    Open,
}

enum Key {
    Enter,
    Escape,
}

#[derive(StateMachine)]
#[machine(event = Key)]
enum Own {
    #[on(Enter => Typing, Escape => stay)]
    Idle,
    #[on(Enter => stay, escape => Idle)]
    Typing,
}

fn main() {
    Everywhere::Red.power_cut();
}
