use enumaton::StateMachine;

#[derive(Debug, StateMachine)]
enum Light {
    #[on(Next => Gren)]
    Red,
    #[on(Next => Amber)]
    Green,
    #[on(Next => Red)]
    Yellow,
}

fn main() {
    let mut light = Light::Red;
    light.next();
    light.handle(LightEvent::Next).unwrap();
    assert_eq!(light.kind(), LightKind::Yellow);
    assert_eq!(light.to_string().parse::<Light>().unwrap().variant_name(), "Yellow");
    println!("{}", Light::GRAPH.mermaid());
}
