use enumaton::StateMachine;

#[derive(StateMachine)]
enum Lamp {
    #[on(Press => { warm_up().await; On })]
    Off,
    #[on(Press => Off)]
    #[state(exit = cool_down().await)]
    On,
}

async fn warm_up() {}

async fn cool_down() {}

fn main() {}
