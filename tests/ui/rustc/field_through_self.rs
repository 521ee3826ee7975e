use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(context = u8)]
#[on(Reset => Idle(self.retries))]
enum Job {
    #[on(Fail if self.retries < 3 => { self.retries += 1; stay }, Fail => Idle(self.ctx))]
    Running { retries: u8 },
    #[state(enter = self.0 = 0)]
    #[on(Fail => Running { retries: self.0.pow(2) })]
    Idle(u8),
}

fn main() {}
