use enumaton::StateMachine;

#[derive(StateMachine)]
enum Light {
    #[on(Next => Green, Fault => stay)]
    Red,
    #[on(Green + Next = Yellow)]
    Green,
    #[on(Next [ok] => Red)]
    Yellow,
    #[on(Next when ok => Red)]
    Amber,
    #[on(Next / beep => Red)]
    Blue,
    #[on(Next || Fault => Red)]
    White,
    #[on(Next => Red; Reset => Red;)]
    Black,
    #[on(Next => beep(); Red)]
    Grey,
    #[on(Next => Red, else => stay)]
    Pink,
    #[on(enter = beep(), _ => Red)]
    Brown,
}

fn main() {
    Light::Red.reset();
}
