use std::time::Duration;

use enumaton::StateMachine;

const BEAT: Duration = Duration::from_millis(50);

#[derive(StateMachine)]
enum Role {
    #[on(Vote => Leader)]
    Follower,
    #[on(Vote => Follower)]
    #[state(every(BEAT) => { println!("beat"); stay })]
    Leader,
}

fn main() {}
