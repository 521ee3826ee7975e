use enumaton::StateMachine;

#[derive(StateMachine)]
enum Lamp {
    #[on(Press => On, Expire => reject)]
    #[state(after(std::time::Duration::ZERO) => Expire)]
    Off,
    #[on(Press | Expire => Off)]
    #[state(after(std::time::Duration::ZERO) => Expired)]
    On,
}

fn main() {}
