use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Start, Stop)]
#[text(rename_all = "kebab")]
enum Motor {
    #[on(Start => Runing, Stop => reject)]
    Idle,
    #[on(Stop => Idle)]
    Running,
    #[on(_ => Idle, Stop => Idle)]
    Broken,
}

fn main() {}
