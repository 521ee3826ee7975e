use enumaton::StateMachine;

#[derive(StateMachine)]
enum Shape {
    #[on(A => Circle, B => Square { sid: 1 }, C => Point(1), D => Circle(1, 2), E => Square { side: 1, side: 2 })]
    Point,
    #[on(A => Pair(_0, _0), _ => Point)]
    Circle(u8),
    #[on(_ => Point)]
    Square { side: u8 },
    #[on(_ => Point)]
    Pair(u8, u8),
}

fn main() {}
