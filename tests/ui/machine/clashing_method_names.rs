use enumaton::StateMachine;

#[derive(StateMachine)]
#[events(Handle, IsOpen, HTTPGet, HttpGet, Super)]
#[on(_ => Open)]
enum Door {
    #[on(Handle => IOWait, IsOpen => IoWait, Super => Terminal)]
    Open,
    IOWait,
    IoWait,
    Terminal,
}

fn main() {}
