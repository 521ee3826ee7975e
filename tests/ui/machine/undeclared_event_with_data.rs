use enumaton::StateMachine;

#[derive(StateMachine)]
enum Link {
    #[on(Up { id } => Open(id), Data(..) | Down => reject)]
    Closed,
    #[on(Up { .. } => reject, Data(_) => stay, Down => Closed)]
    Open(u32),
}

fn main() {
    let mut link = Link::Closed;
    link.up(7).unwrap();
    link.handle(LinkEvent::Data(b"ping")).unwrap();
}
