//! Enums that hold themselves or each other.

use std::fmt::{self, Display, Formatter};
use std::marker::PhantomData;
use std::str::FromStr;

use enumaton::{StateMachine, Text};
use enumaton_suite::{Payload, implements};

mod boxed {
    use super::*;

    pub fn fmt(value: &impl Display, f: &mut Formatter<'_>) -> fmt::Result {
        value.fmt(f)
    }

    pub fn parse<T: FromStr<Err: Display>>(text: &str) -> Result<Box<T>, T::Err> {
        text.parse().map(Box::new)
    }
}

#[test]
fn generic_enums_may_hold_each_other() {
    #[derive(Debug, PartialEq, Text)]
    #[text(serde)]
    enum Expr<T: Clone> {
        Atom(T),
        Not(#[text(with = boxed)] Box<Self>),
        Block(Vec<Stmt<T>>),
    }

    #[derive(Debug, PartialEq, Text)]
    enum Stmt<T: Clone> {
        Eval(Expr<T>),
        All(Vec<Item<T>>),
    }

    #[derive(Debug, PartialEq, Text)]
    enum Item<T: Clone> {
        Let { name: T, value: Option<Expr<T>> },
    }

    let item = Item::Let { name: 'x', value: Some(Expr::Not(Box::new(Expr::Atom('y')))) };
    let block = Expr::Block(vec![Stmt::Eval(Expr::Atom('a')), Stmt::All(vec![item])]);
    assert!(block.to_string().starts_with(r#"Block "Eval \"Atom a\"" "All "#));
    assert_eq!(block.to_string().parse().as_ref(), Ok(&block));
    let json = serde_json::to_string(&block).unwrap();
    assert_eq!(serde_json::from_str::<Expr<char>>(&json).unwrap(), block);
    assert!(!implements!(Stmt<()>: Display) && !implements!(Stmt<()>: FromStr));
}

#[test]
fn so_they_may_through_pointers_and_with_other_parameters() {
    #[derive(Text)]
    #[text(omit(from_str))]
    enum Odd<'a, T, U, const N: usize> {
        One(&'a T),
        Next(Box<Even<'a, T, U, N>>),
    }

    #[derive(Text)]
    #[text(omit(from_str))]
    enum Even<'a, T, U, const N: usize> {
        Next(U, Option<&'a Odd<'a, T, U, N>>),
    }

    let one = Odd::<_, _, 3>::One(&1);
    let odd = Odd::Next(Box::new(Even::Next('u', Some(&one))));
    assert_eq!(odd.to_string(), r#"Next "Next u \"One 1\"""#);
}

#[test]
fn a_field_that_closes_no_circle_asks_nothing_of_its_parameter() {
    #[derive(Debug, PartialEq, Text)]
    enum Id<T> {
        Id(u8, #[text(skip)] PhantomData<T>),
    }

    #[derive(Text)]
    enum Inner<T> {
        Ids(Vec<Id<T>>),
    }

    #[derive(Text)]
    enum Outer<T> {
        All(Vec<Inner<T>>),
    }

    let text = r#"All "Ids \"Id 1\"""#;
    assert_eq!(text.parse::<Outer<Payload>>().unwrap().to_string(), text);
}

#[test]
fn a_with_module_may_rely_on_another_fields_bounds() {
    #[derive(Debug, PartialEq, Text)]
    enum Both<T> {
        Many(Vec<T>),
        One(#[text(with = boxed)] Box<T>),
    }

    assert_eq!("one 1".parse(), Ok(Both::One(Box::new(1))));
    assert_eq!(Both::Many(vec![1, 2]).to_string(), "Many 1 2");
}

#[test]
fn machines_may_hold_each_other() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[on(Go => End)]
    enum Team<T> {
        Of(T, Vec<Member<T>>),
        #[state(terminal)]
        End,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[on(Go => End)]
    enum Member<T> {
        Leads(Option<Team<T>>),
        #[state(terminal)]
        End,
    }

    #[derive(StateMachine)]
    #[events(Put(Box<Folder>))]
    #[on(Put(_) => End)]
    enum Folder {
        Holds(Option<Box<File>>),
        #[state(terminal)]
        End,
    }

    #[derive(StateMachine)]
    #[on(Go => End)]
    enum File {
        Saw(Vec<FolderEvent>),
        #[state(terminal)]
        End,
    }

    let team = Team::Of(1, vec![Member::Leads(None), Member::Leads(Some(Team::Of(2, vec![])))]);
    assert_eq!(team.to_string(), r#"Of 1 Leads "Leads \"Of 2\"""#);
    assert_eq!(team.to_string().parse(), Ok(team));
    let file = File::Saw(vec![FolderEvent::Put(Box::new(Folder::Holds(None)))]);
    let text = r#"Holds "Saw \"Put Holds\"""#;
    assert_eq!(Folder::Holds(Some(Box::new(file))).to_string(), text);
    assert_eq!(text.parse::<Folder>().unwrap().to_string(), text);
}

#[test]
fn a_circle_without_text_compiles_until_it_is_printed() {
    #[derive(StateMachine)]
    #[on(Go => End)]
    enum Pool {
        Of(Vec<Worker>),
        #[state(terminal)]
        End,
    }

    #[derive(StateMachine)]
    #[on(Go => End)]
    enum Worker {
        _Busy(Payload, Pool),
        #[state(terminal)]
        End,
    }

    assert!(Pool::Of(Vec::new()).is_of() && !implements!(Worker: Display));
}

#[derive(StateMachine)]
#[on(Go => End)]
enum Tree {
    Node(Vec<Self>),
    #[state(external)]
    _Far(Option<Box<self::Tree>>),
    #[state(terminal)]
    End,
}

impl Display for Tree {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("by hand")
    }
}

impl FromStr for Tree {
    type Err = ();

    fn from_str(_: &str) -> Result<Self, ()> {
        Ok(Self::End)
    }
}

#[test]
fn a_machine_that_holds_itself_may_print_by_hand() {
    assert_eq!(Tree::Node(Vec::new()).to_string(), "by hand");
    assert!("anything".parse::<Tree>().unwrap().is_end());

    #[derive(StateMachine)]
    #[on(Go => End)]
    enum Chain<T> {
        _Link(T, Box<Chain<T>>),
        #[state(terminal)]
        End,
    }

    impl<T> Display for Chain<T> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            f.write_str("chain")
        }
    }

    assert_eq!(Chain::<u8>::End.to_string(), "chain");
    assert!(!implements!(Chain<u8>: FromStr));
}

#[test]
fn an_event_may_hold_a_function_of_itself() {
    #[derive(StateMachine)]
    #[events(Then(Box<dyn Fn(HubEvent)>), Twice(Box<Self>))]
    #[on(_ => End)]
    enum Hub {
        Idle,
        #[state(terminal)]
        End,
    }

    let event = HubEvent::Twice(Box::new(HubEvent::Then(Box::new(drop))));
    assert_eq!(format!("{event:?}"), "Twice(Then(..))");
    assert!(Hub::Idle.can_handle(&event));
}

#[test]
fn the_events_of_two_machines_may_hold_each_other() {
    #[derive(StateMachine)]
    #[events(Ask(Box<ServerEvent>), Quit)]
    enum Client {
        #[on(_ => Idle)]
        Idle,
    }

    #[derive(StateMachine)]
    #[events(Tell(Vec<ClientEvent>))]
    enum Server {
        #[on(_ => Idle)]
        Idle,
    }

    let event = ClientEvent::Ask(Box::new(ServerEvent::Tell(vec![ClientEvent::Quit])));
    assert_eq!(format!("{event} {event:?}"), r#"Ask "Tell Quit" Ask(Tell([Quit]))"#);
    assert!(Client::Idle.can_handle(&event) && Server::Idle.is_idle());
}
