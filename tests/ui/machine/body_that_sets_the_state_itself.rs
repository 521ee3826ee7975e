use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Go(u8))]
enum Walk {
    #[on(Go(steps) => { if steps > 0 { return Ok(Middle); } stay })]
    Start,
    #[on(Go(0) => { *self = Walk::Start; }, Go(_) => { *self = Walk::End; stay })]
    Middle,
    #[state(terminal)]
    End,
}

fn main() {}
