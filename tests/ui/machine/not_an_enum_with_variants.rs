use enumaton::StateMachine;

#[derive(StateMachine)]
struct Point {
    x: u8,
}

#[derive(StateMachine)]
union Bits {
    x: u8,
}

#[derive(StateMachine)]
enum Nothing {}

fn main() {
    println!("{}", Point { x: 1 });
}
