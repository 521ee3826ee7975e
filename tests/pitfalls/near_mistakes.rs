//! Valid machines that look like mistakes get no error and no warning.

#![expect(non_upper_case_globals)]

use std::ops::{Deref, DerefMut};

use enumaton::StateMachine;

#[test]
fn events_with_similar_names() {
    #[derive(StateMachine)]
    #[on(_ => stay)]
    enum Door {
        #[on(Lock | Step1 | Read | Stop | Play => Locked)]
        Shut,
        #[on(Unlock | Step2 | Ready | Step | Pay => Open)]
        Locked,
        #[on(Lock | Step1 | Read | Stop | Play => Shut)]
        Open,
    }

    #[derive(StateMachine)]
    #[events(Next, Nxet)]
    #[on(_ => stay)]
    enum Declared {
        #[on(Next => Green)]
        Red,
        #[on(Nxet => Red)]
        Green,
    }

    let (mut door, mut light) = (Door::Locked, Declared::Green);
    door.ready();
    light.nxet();
    assert!(door.is_open() && light.is_red());
}

#[test]
fn a_variable_that_is_named_like_an_event_and_used() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Light {
        #[on(Next => Red, Fault => stay)]
        Green,
        #[on(Next => Green, fault => Off(fault))]
        Red,
        #[state(terminal)]
        Off(LightEvent),
    }

    let mut light = Light::Red;
    light.fault().unwrap();
    assert_eq!(light, Light::Off(LightEvent::Fault));
}

#[test]
fn contexts_that_are_references_on_purpose() {
    #[derive(StateMachine)]
    #[machine(context = &mut [u8])]
    enum Writer {
        #[on(Put => { ctx[0] = 1; Busy })]
        Busy,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(context = &u8)]
    enum Reader {
        #[on(Get => Has(**ctx))]
        Has(u8),
    }

    let (mut bytes, mut reader) = ([0], Reader::Has(0));
    Writer::Busy.put(&mut &mut bytes[..]);
    reader.get(&mut &bytes[0]);
    assert_eq!(reader, Reader::Has(1));
}

#[test]
fn items_and_locals_named_like_the_context_or_a_field() {
    struct Limits {
        max: u8,
    }
    static ctx: Limits = Limits { max: 3 };
    const context: Option<u8> = Some(2);
    const step: u8 = 4;
    fn total<T>(value: T) -> T {
        value
    }

    #[derive(StateMachine)]
    #[on(
        Reset if context.is_some_and(|n| ctx.max > n) => Counting { total: total(context.unwrap_or(0)), step },
        Reset | Stop => reject,
        Fill => Counting { total: Some(ctx.max).map(total).unwrap_or(step), step: step + 1 },
        Add => { let event = 1; let cx = [event]; Counting { total: cx[0], step: event } }
    )]
    enum Counter {
        #[state(enter = { let text = format!("{} {step}", ctx.max); assert_eq!(text, "3 4"); })]
        Idle,
        #[on(Add => { *total += 1; stay }, Stop => Idle)]
        Counting { total: u8, step: u8 },
    }

    let mut counter = Counter::Idle;
    counter.run_entry_hooks();
    counter.reset().unwrap();
    assert!(matches!(counter, Counter::Counting { total: 2, step: 4 }));
    counter.fill();
    assert!(matches!(counter, Counter::Counting { total: 3, step: 5 }));
}

#[test]
fn a_field_that_self_has_through_deref() {
    #[derive(Debug, Default, PartialEq)]
    struct Common {
        log: Vec<u8>,
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[on(
        Note if self.log.len() < 2 => { self.log.push(1); stay }
        Note => { self.log[0] += self.log[1]; stay }
    )]
    enum Job {
        #[on(Restart => Running { log })]
        Running { log: Common },
    }

    impl Deref for Job {
        type Target = Common;

        fn deref(&self) -> &Common {
            let Self::Running { log } = self;
            log
        }
    }

    impl DerefMut for Job {
        fn deref_mut(&mut self) -> &mut Common {
            let Self::Running { log } = self;
            log
        }
    }

    let mut job = Job::Running { log: Common { log: vec![5] } };
    job.note();
    job.note();
    assert_eq!(job.log, [6, 1]);
}

#[test]
fn fields_through_deref_in_every_kind_of_code() {
    struct Settings {
        name: String,
        delay: std::time::Duration,
        limit: usize,
    }
    static SETTINGS: Settings =
        Settings { name: String::new(), delay: std::time::Duration::ZERO, limit: 2 };

    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(
        context = Vec<usize>,
        on_event = |_| ctx.push(self.limit),
        on_transition = |_, _| ctx.push(self.name.len()),
    )]
    enum Job {
        #[on(Start => {
            let mut names = Vec::new();
            for _ in 0..3 {
                names.push(self.name.as_str());
            }
            ctx.push(names.len());
            Running
        })]
        #[state(exit = ctx.push(self.limit))]
        Idle,
        #[on(Start => stay, after(self.delay) => Idle)]
        #[state(enter = ctx.push(self.name.len()), then if self.limit > 2 => Idle)]
        Running,
    }

    impl Deref for Job {
        type Target = Settings;

        fn deref(&self) -> &Settings {
            &SETTINGS
        }
    }

    let (mut job, mut log) = (Job::Idle, Vec::new());
    job.start(&mut log);
    assert_eq!((job, log), (Job::Running, vec![2, 3, 2, 0, 0]));
}

#[test]
fn fields_changed_through_deref_in_ways_that_tokens_do_not_show() {
    #[derive(Debug, Default, PartialEq)]
    struct Common {
        low: u8,
        high: u8,
        tries: Option<u8>,
        name: String,
    }

    #[derive(Debug, StateMachine)]
    enum Job {
        #[on(
            Set => { (self.low, self.high) = (1, 2); self.tries = Some(0); stay }
            Retry => {
                for _ in 0..2 {
                    if let Some(ref mut tries) = self.tries {
                        *tries += 1;
                    }
                }
                stay
            }
            Show => { let name = self.name.as_str(); drop(format!("{self:?} {name}")); stay }
            Reset => Running(Common::default()),
        )]
        Running(Common),
    }

    impl Deref for Job {
        type Target = Common;

        fn deref(&self) -> &Common {
            let Self::Running(common) = self;
            common
        }
    }

    impl DerefMut for Job {
        fn deref_mut(&mut self) -> &mut Common {
            let Self::Running(common) = self;
            common
        }
    }

    let mut job = Job::Running(Common::default());
    job.set();
    job.retry();
    job.show();
    assert_eq!(*job, Common { low: 1, high: 2, tries: Some(2), name: String::new() });
}

#[test]
fn a_timer_s_event_from_names_that_look_like_endings() {
    use std::time::Duration;

    fn reject(code: u8) -> CallEvent {
        CallEvent::Refuse(code)
    }

    #[derive(Debug, PartialEq, StateMachine)]
    #[events(Refuse(u8))]
    enum Call {
        #[state(after(Duration::ZERO) => reject(3))]
        #[on(Refuse(code) => Busy(code))]
        Ringing,
        #[state(after(Duration::ZERO) => { let stay = reject(*_0 + 1); if *_0 > 0 { stay } else { reject(0) } })]
        #[on(Refuse(code) => Ended(code))]
        Busy(u8),
        #[state(terminal)]
        Ended(u8),
    }

    let mut runner = enumaton::Runner::new(Call::Ringing);
    while runner.step(Duration::ZERO, &mut ()).is_some() {}
    assert_eq!(runner.machine(), &Call::Ended(4));
}

#[test]
fn a_variable_called_stay_in_the_middle_of_a_body() {
    #[derive(Debug, PartialEq, StateMachine)]
    enum Guest {
        #[on(Book => {
            let stay = 2;
            let nights = match stay { 0 => 1, _ => stay };
            Booked(if nights > 9 { 9 } else { stay })
        })]
        Asking,
        #[state(terminal)]
        Booked(u8),
    }

    let mut guest = Guest::Asking;
    guest.book().unwrap();
    assert_eq!(guest, Guest::Booked(2));
}

#[test]
fn hooks_that_are_generic_functions_or_statics() {
    use std::fmt::Debug;
    use std::sync::{LazyLock, Mutex};

    static LOG: Mutex<Vec<String>> = Mutex::new(Vec::new());
    static ON_EVENT: LazyLock<fn(&dyn Debug)> =
        LazyLock::new(|| |event| LOG.lock().unwrap().push(format!("{event:?}")));

    fn log<Kind: Debug>(from: Kind, to: impl Debug) {
        LOG.lock().unwrap().push(format!("{from:?} {to:?}"));
    }

    #[derive(StateMachine)]
    #[machine(on_event = ON_EVENT, on_transition = log)]
    enum Lamp {
        #[on(Press => On)]
        Off,
        #[on(Press => Off)]
        On,
    }

    Lamp::Off.press();
    assert_eq!(*LOG.lock().unwrap(), ["Press", "Off On"]);
}

#[test]
fn an_alias_for_the_generated_events() {
    type Event = LightEvent;

    #[derive(StateMachine)]
    enum Light {
        #[on(Next => Green, Fault => stay)]
        Red,
        #[on(Event::Next => Red, Fault => stay)]
        Green,
    }

    let mut light = Light::Green;
    light.handle(Event::Next).unwrap();
    assert!(light.is_red());
    assert!(Light::GRAPH.mermaid().to_string().contains("Event"));
}

#[test]
#[expect(clippy::inherent_to_string, reason = "programs have them")]
fn a_machine_without_text_may_have_its_own_to_string() {
    struct Socket;

    #[derive(StateMachine)]
    enum Link {
        #[on(Close => Down)]
        Up(Socket, Vec<Link>),
        #[state(terminal)]
        Down,
    }

    impl Link {
        fn to_string(&self) -> String {
            self.variant_name().to_lowercase()
        }
    }

    assert_eq!(Link::Up(Socket, Vec::new()).to_string(), "up");
}
