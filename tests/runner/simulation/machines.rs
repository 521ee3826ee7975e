//! A parent and a child, blocking and async, that do whatever the world tells them.

macro_rules! machines {
    ($module:ident, $work:ident $(, $async:ident, $await:ident)?) => {
        pub mod $module {
            use enumaton::StateMachine;

            use crate::simulation::trace::Snapshot;
            use crate::simulation::world::{Event, Failure, Stay, World};

            #[derive(StateMachine)]
            #[machine(event = Event, context = World, error = Failure $(, $async)?)]
            #[group(
                Alive = Idle | Polling | Hosting | Cleanup | Over,
                every(self.life().1) => Pulse(ctx.fire(self.life(), "every life")),
            )]
            #[on(
                Job(job) | Pulse(job) if ctx.defers(&job, "parent defers") => defer,
                Job(job) | Pulse(job) if ctx.ask(&job, "moves", 2) => move {
                    ctx.handle(job);
                    ctx.$work()$(.$await)?;
                    ctx.try_to("a `move` block fails")?;
                    Idle(self.life(), ctx.stay())
                } else Cleanup(self.life(), ctx.stay()),
                Job(job) | Pulse(job) => {
                    ctx.handle(job);
                    ctx.$work()$(.$await)?;
                    if ctx.chance(ctx.weather.stays) {
                        ctx.try_to("a body fails")?;
                        stay
                    } else {
                        match ctx.below(100) {
                            0..30 => Idle(self.life(), ctx.stay()),
                            30..50 => Polling(self.life(), ctx.stay()),
                            50..99 => Hosting(self.life(), ctx.stay(), Child::new(ctx)),
                            _ => Over(self.life(), ctx.stay()),
                        }
                    }
                }
            )]
            pub enum Parent {
                #[state(after(_1.1) => Job(ctx.fire(*_1, "after idle")), enter = ctx.$work()$(.$await)?)]
                Idle(Stay, Stay),
                #[state(exit = ctx.$work()$(.$await)?)]
                #[on(every(_1.1) => {
                    ctx.handle(ctx.fire(*_1, "every poll"));
                    ctx.$work()$(.$await)?;
                    if ctx.chance(ctx.weather.stays) { stay } else { Polling(*_0, ctx.stay()) }
                })]
                Polling(Stay, Stay),
                #[state(after(_1.1) => Job(ctx.fire(*_1, "after host")), done = Cleanup(*_0, ctx.stay()))]
                #[on(Job(job) if ctx.ask(&job, "meddles", 10) => {
                    ctx.handle(job);
                    match ctx.below(3) {
                        0 => {
                            ctx.note("a child is replaced");
                            *_2 = Child::new(ctx);
                        }
                        1 => {
                            ctx.note("a child is changed out of sight");
                            _2.flip(ctx);
                        }
                        _ => {
                            ctx.note("a child is stepped");
                            let job = ctx.job();
                            let _ = _2.handle(Event::Job(job), ctx)$(.$await)?;
                        }
                    }
                    ctx.$work()$(.$await)?;
                    stay
                })]
                Hosting(Stay, Stay, #[nested] Child),
                #[state(enter = ctx.$work()$(.$await)?, then => { ctx.$work()$(.$await)?; Idle(*_0, ctx.stay()) })]
                Cleanup(Stay, Stay),
                #[state(terminal, every(_1.1) => Job(ctx.fire(*_1, "every end")))]
                #[on(Job(job) => { ctx.handle(job); stay })]
                Over(Stay, Stay),
            }

            #[derive(StateMachine)]
            #[machine(event = Event, context = World, error = Failure $(, $async)?)]
            #[group(Working = Left | Right, every(self.life().1) => Job(ctx.fire(self.life(), "every child")))]
            #[on(Job(job) if ctx.defers(&job, "child defers") => defer, _ => reject)]
            pub enum Child {
                #[state(after(_1.1) => Job(ctx.fire(*_1, "after left")), enter = ctx.$work()$(.$await)?)]
                #[on(Job(job) if ctx.ask(&job, "turns", 4) => { ctx.handle(job); Right(*_0, ctx.stay()) })]
                Left(Stay, Stay),
                #[on(after(_1.1) => { ctx.handle(ctx.fire(*_1, "after right")); Left(*_0, ctx.stay()) })]
                #[on(Job(job) if ctx.ask(&job, "turns", 4) => move {
                    ctx.handle(job);
                    ctx.$work()$(.$await)?;
                    ctx.try_to("a child's `move` block fails")?;
                    Left(_0, ctx.stay())
                } else Closing(ctx.stay()))]
                Right(Stay, Stay),
                #[state(then => { ctx.$work()$(.$await)?; Closed(*_0) })]
                Closing(Stay),
                #[state(terminal)]
                Closed(Stay),
            }

            impl Parent {
                pub fn new(world: &World) -> Self {
                    Self::Idle(world.stay(), world.stay())
                }

                fn life(&self) -> Stay {
                    match *self {
                        Self::Idle(life, _) | Self::Polling(life, _) | Self::Hosting(life, ..) => life,
                        Self::Cleanup(life, _) | Self::Over(life, _) => life,
                    }
                }

                pub fn snapshot(&self) -> Snapshot {
                    let life = self.life().timer("every life");
                    let (timers, is_passing) = match self {
                        Self::Idle(_, stay) => (vec![life, stay.timer("after idle")], false),
                        Self::Polling(_, stay) => (vec![life, stay.timer("every poll")], false),
                        Self::Hosting(_, stay, child) => {
                            let mut timers = vec![life, stay.timer("after host")];
                            let own = match child {
                                Child::Left(_, stay) => Some(stay.timer("after left")),
                                Child::Right(_, stay) => Some(stay.timer("after right")),
                                Child::Closing(_) | Child::Closed(_) => None,
                            };
                            timers.extend(own.into_iter().flat_map(|own| [child.life().timer("every child"), own]));
                            (timers, own.is_none())
                        }
                        Self::Cleanup(..) => (vec![life], true),
                        Self::Over(_, stay) => (vec![stay.timer("every end")], false),
                    };
                    Snapshot { timers, is_passing, is_terminal: self.is_terminal() }
                }
            }

            impl Child {
                fn new(world: &World) -> Self {
                    [Self::Left, Self::Right][world.below(2)](world.stay(), world.stay())
                }

                fn life(&self) -> Stay {
                    match *self {
                        Self::Left(life, _) | Self::Right(life, _) => life,
                        Self::Closing(life) | Self::Closed(life) => life,
                    }
                }

                fn flip(&mut self, world: &World) {
                    match *self {
                        Self::Left(life, _) => *self = Self::Right(life, world.stay()),
                        Self::Right(life, _) => *self = Self::Left(life, world.stay()),
                        Self::Closing(_) | Self::Closed(_) => {}
                    }
                }
            }
        }
    };
}

machines!(blocking, work);
machines!(asynchronous, work_async, async, await);
