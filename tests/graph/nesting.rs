//! Nested machines in diagrams.

use std::any::type_name;

use enumaton::{Graph, StateMachine};

use crate::pictures::{assert_lines, draw};

#[derive(Clone)]
pub enum Input {
    Flip,
    Quit,
    Reset,
}

#[derive(StateMachine)]
#[machine(event = Input)]
#[group(Lit = On)]
#[on(_ => reject)]
enum Lamp {
    #[on(Flip => On)]
    Off,
    #[on(Flip => Off)]
    On,
}

#[derive(StateMachine)]
#[machine(event = Input)]
#[on(_ => reject)]
enum Shell<Inner> {
    #[on(Quit => Over)]
    Holding(#[nested] Inner),
    #[state(terminal)]
    Over,
}

#[test]
fn regions_stand_side_by_side_and_no_two_states_share_a_name() {
    #[derive(StateMachine)]
    #[machine(event = Input)]
    #[on(_ => reject)]
    enum Car {
        #[on(Flip => On { left: Lamp::Off, right: Lamp::On })]
        Off,
        #[on(Quit => Off, Reset => On { left: Lamp::Off, right: Lamp::Off })]
        On {
            #[nested]
            left: Lamp,
            #[nested]
            right: Lamp,
        },
    }

    let expected = r#"stateDiagram-v2
    [*] --> Off
    Off --> On: Flip
    On --> Off: Quit
    state On {
        state "in On" as in__1
        in__1: Reset / re-enter
        state "left" as Lamp__3_0 {
            [*] --> Off__0_0
            Off__0_0 --> On__1_0: Flip
            On__1_0 --> Off__0_0: Flip
            state "Off" as Off__0_0
            state "Lit" as Lit__2_0 {
                state "On" as On__1_0
            }
        }
        state "right" as Lamp__3_1 {
            [*] --> Off__0_1
            Off__0_1 --> On__1_1: Flip
            On__1_1 --> Off__0_1: Flip
            state "Off" as Off__0_1
            state "Lit" as Lit__2_1 {
                state "On" as On__1_1
            }
        }
    }
    class in__1 mark
    classDef mark fill:#fff,color:#444,stroke:#999,stroke-dasharray:4
    classDef current fill:#ffd966,color:#000,stroke-width:3px
    class On current
"#;
    let texts = ["left", "right", "Lit", "Reset / re-enter"];
    let [mermaid, dot] = draw("regions", Car::GRAPH, Some(CarKind::On), &texts);
    assert_eq!(mermaid, expected);
    assert_lines(&dot, &["subgraph cluster_Lamp__3_0 {", "subgraph cluster_Lamp__3_1 {"]);
    assert_lines(&dot, &[r#"Off -> start__3_0 [label=" Flip ", lhead=cluster_On];"#]);
    assert_lines(&dot, &["{ rank=same; start__3_0; start__3_1; }"]);
    assert_eq!((Car::GRAPH.states().len(), Car::GRAPH.edges().len()), (2, 3));
    assert!(
        [Input::Flip, Input::Quit, Input::Reset].iter().any(|input| Car::Off.can_handle(input))
    );
}

#[test]
fn a_parameter_is_named_unless_it_is_known_to_be_a_machine() {
    #[derive(StateMachine)]
    #[machine(event = Input)]
    #[on(_ => reject)]
    enum Bounded<Inner: StateMachine> {
        #[on(Quit => Gone)]
        Wrapping(#[nested] Inner),
        #[state(terminal)]
        Gone,
    }

    let [mermaid, _] = draw("parameter", Shell::<Lamp>::GRAPH, None, &["nested Inner"]);
    assert_lines(&mermaid, &["Holding: nested Inner"]);
    assert_eq!(Shell::<String>::GRAPH.mermaid().to_string(), mermaid);

    let graph = Bounded::<Bounded<Lamp>>::GRAPH;
    let [mermaid, _] = draw("bounded", graph, None, &["Lit"]);
    let lines = ["state Wrapping {", r#"state "Wrapping" as Wrapping__0_0 {"#, "Off --> On: Flip"];
    assert_lines(&mermaid, &lines);
}

#[test]
fn a_generic_child_is_drawn_and_may_be_private_to_a_public_parent() {
    mod inner {
        #[derive(enumaton::StateMachine)]
        #[machine(event = super::Input)]
        #[on(_ => reject)]
        pub enum Outer {
            #[on(Reset => stay, Flip => Left)]
            Only(#[nested] super::Shell<super::Lamp>),
            #[state(terminal)]
            Left,
        }
    }

    let mermaid = inner::Outer::GRAPH.mermaid().to_string();
    assert_lines(&mermaid, &["state Only {", "Holding --> Over: Quit", "in__0: Reset / stay"]);
}

/// No derived machine can hold itself, but an impl written by hand can say so.
#[test]
fn a_machine_inside_itself_is_drawn_to_an_end() {
    #[derive(StateMachine)]
    #[machine(event = Input)]
    #[on(_ => reject)]
    enum Doll<Inner: StateMachine> {
        #[on(Quit => Open)]
        Shut(#[nested] Inner),
        #[state(terminal)]
        Open,
    }

    struct Boxed(Box<Doll<Self>>);

    impl StateMachine for Boxed {
        type Kind = DollKind;

        const GRAPH: Graph<DollKind> = Doll::<Self>::GRAPH;

        fn kind(&self) -> DollKind {
            self.0.kind()
        }

        fn is_terminal(&self) -> bool {
            self.0.is_terminal()
        }
    }

    assert!(Boxed(Box::new(Doll::Open)).is_terminal());
    let [mermaid, dot] = draw("recursion", Boxed::GRAPH, None, &["nested Inner"]);
    assert_lines(&mermaid, &["state Shut {", "Shut__0_0: nested Inner"]);
    assert_eq!([mermaid, dot].map(|source| source.matches("Quit").count()), [2, 2]);
}

/// Recursion is found by `type_name`, which leaves out the block that a type is declared in.
#[test]
fn a_machine_inside_its_namesake_loses_only_its_inner_states() {
    #[derive(StateMachine)]
    #[machine(event = Input)]
    #[on(_ => reject)]
    enum Part {
        #[on(Flip => Inside)]
        Inside,
    }
    type Inner = Part;

    {
        #[derive(StateMachine)]
        #[machine(event = Input)]
        #[on(_ => reject)]
        enum Part {
            #[on(Reset => Spent)]
            Holding(#[nested] Inner),
            #[state(terminal)]
            Spent,
        }

        #[derive(StateMachine)]
        #[machine(event = Input)]
        #[on(_ => reject)]
        enum Outer {
            #[on(Quit => Over)]
            Running(#[nested] Part),
            #[state(terminal)]
            Over,
        }

        let [mermaid, _] = draw("namesakes", Outer::GRAPH, None, &["Spent"]);
        let is_shared = type_name::<Part>() == type_name::<Inner>();
        let inner = if is_shared { "Holding: nested Inner" } else { "[*] --> Inside" };
        assert_lines(&mermaid, &["Running --> Over: Quit", "Holding --> Spent: Reset", inner]);

        let mut outer = Outer::Running(Part::Holding(Inner::Inside));
        assert!(outer.handle(Input::Flip).is_ok());
    }
}
