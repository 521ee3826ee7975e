use enumaton::StateMachine;

#[derive(StateMachine)]
enum Track {
    #[state(enter = println!("intro"))]
    #[on(Skip => Over)]
    Intro,
    #[state(terminal)]
    Over,
}

#[derive(StateMachine)]
#[on(Skip => Playing(Track::Intro), Name => Named(String::new()))]
enum Player {
    #[state(done = Named(String::new()))]
    Playing(#[nested] Track),
    Named(#[nested] String),
}

fn main() {}
