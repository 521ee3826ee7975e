use std::time::Duration;

use enumaton::StateMachine;

const BEAT: Duration = Duration::from_millis(50);

#[derive(StateMachine)]
#[machine(context = u32)]
#[on(Heard => Follower)]
enum Role {
    #[on(after(60s) => Candidate, Vote => Candidate)]
    Follower,
    #[on(after = 3 * BEAT => Follower, Vote => Leader)]
    Candidate,
    #[on(Vote => stay, Every(BEAT) => stay)]
    Leader,
}

fn main() {}
