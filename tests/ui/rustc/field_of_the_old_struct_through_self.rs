use enumaton::StateMachine;

struct Node {
    peers: u8,
    log: Vec<u8>,
}

#[derive(StateMachine)]
#[machine(context = Node)]
enum Role {
    #[on(Vote if self.peers == 0 => Leader, Vote => stay)]
    Candidate,
    #[on(Vote => { self.log.push(1); Candidate })]
    Leader,
}

#[derive(StateMachine)]
enum Lamp {
    #[on(Press => { self.presses += 1; Off })]
    On,
    #[on(Press => On)]
    Off,
}

fn main() {}
