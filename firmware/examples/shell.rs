//! A command shell and a pump with timer rules, on a tick clock and with no allocator.

#![no_std]
#![no_main]

use core::fmt::{self, Write};
use core::time::Duration;

use cortex_m::peripheral::SYST;
use cortex_m::peripheral::syst::SystClkSource;
use enumaton::{Runner, StateMachine, Text};
use enumaton_firmware::Console;

const CORE_HZ: u32 = 25_000_000;

/// What a serial port would bring.
const TYPED: &str = "\
status
run 30
wait 25
run 5
wait 40
RUN millis=500
stop
wait 30
stauts
run soon
status";

#[derive(Text)]
#[text(rename_all = "lowercase")]
enum Command {
    Run { millis: u16 },
    Stop,
    Wait(u16),
    Status,
}

#[derive(StateMachine)]
#[events(Start(u16), Stop)]
#[on(_ => reject)]
enum Pump {
    #[on(Start(millis) => Running { millis, pulses: 0 })]
    Idle,
    #[on(
        Stop => Draining,
        every(Duration::from_millis(12)) => { *pulses += 1; stay }
        after(Duration::from_millis((*millis).into())) => Draining,
    )]
    Running { millis: u16, pulses: u16 },
    #[on(after(Duration::from_millis(20)) => Idle)]
    Draining,
}

/// Counts milliseconds while it is waited on. A board with more to do counts in the interrupt.
struct Clock {
    timer: SYST,
    ticks: u64,
}

impl Clock {
    fn start(mut timer: SYST) -> Self {
        timer.set_clock_source(SystClkSource::Core);
        timer.set_reload(CORE_HZ / 1_000 - 1);
        timer.clear_current();
        timer.enable_counter();
        Self { timer, ticks: 0 }
    }

    fn wait_a_tick(&mut self) {
        while !self.timer.has_wrapped() {}
        self.ticks += 1;
    }
}

struct Shell<'a> {
    pump: Runner<Pump, PumpEvent, Duration, 4>,
    clock: Clock,
    console: &'a mut Console,
}

impl Shell<'_> {
    fn obey(&mut self, line: &str) -> fmt::Result {
        writeln!(self.console, "> {line}")?;
        match line.parse() {
            Ok(Command::Run { millis }) => self.send(PumpEvent::Start(millis)),
            Ok(Command::Stop) => self.send(PumpEvent::Stop),
            Ok(Command::Wait(millis)) => (0..millis).try_for_each(|_| {
                self.clock.wait_a_tick();
                self.take_steps()
            }),
            Ok(Command::Status) => self.show(),
            Err(error) => writeln!(self.console, "{error}"),
        }
    }

    fn send(&mut self, event: PumpEvent) -> fmt::Result {
        match self.pump.push(event) {
            Ok(()) => self.take_steps(),
            Err(_) => writeln!(self.console, "busy"),
        }
    }

    fn take_steps(&mut self) -> fmt::Result {
        while let Some(result) = self.pump.step(Duration::from_millis(self.clock.ticks), &mut ()) {
            match result {
                Ok(()) => self.show()?,
                Err(refusal) => writeln!(self.console, "{refusal}")?,
            }
        }
        Ok(())
    }

    fn show(&mut self) -> fmt::Result {
        writeln!(self.console, "{} ms: {}", self.clock.ticks, self.pump.machine())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    enumaton_firmware::run(|console| {
        let clock = Clock::start(cortex_m::Peripherals::take().ok_or(fmt::Error)?.SYST);
        let mut shell = Shell { pump: Runner::new(Pump::Idle).with_capacity(), clock, console };
        TYPED.lines().try_for_each(|line| shell.obey(line))
    })
}
