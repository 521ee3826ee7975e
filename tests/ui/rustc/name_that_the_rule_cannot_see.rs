use enumaton::StateMachine;

#[derive(StateMachine)]
#[on(Reset => Counting { total: *total })]
enum Counter {
    #[on(Add if ctx.is_open => stay, Add => reject)]
    Counting { total: u8 },
}

fn main() {}
