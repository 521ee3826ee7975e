//! How a machine is asked, and the notes that are taken while it looks for a rule.

use super::catalog::{Catalog, List, Name};
use super::refusal::{Cause, Numbers, Refusal};
use crate::machine::StateMachine;
use crate::machine::outcome::Verdict;
use crate::text::Text;

/// The derive implements it for every `ID`, which only keeps a parent's bounds apart.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot explain itself to its parent",
    label = "this field is marked `#[nested]`",
    note = "add `#[machine(explain)]` to `{Self}`, since its parent has it"
)]
#[doc(hidden)]
pub trait Explained<Event, Context: ?Sized, const ID: usize> {
    const CATALOG: &'static Catalog;

    /// Whether the event is of the variant, or equal to the constant, that has this name at any depth.
    fn has_name(event: &Event, name: Name) -> bool;

    /// The event itself, if the name stands for one without data.
    fn value_of<'a>(name: Name) -> Option<&'a Event>;

    /// `Accepts` if some event of that name may be accepted, and else `Defers` if all are deferred.
    fn outlook(&self, name: Name, question: &Question<'_, Event>, ctx: &Context) -> Verdict;

    fn inquire(&self, event: &Event, ctx: &Context, inquiry: &mut Inquiry) -> Verdict;
}

/// What the outermost machine knows of the name that it asks about.
#[derive(Debug)]
pub struct Question<'a, Event> {
    pub value: Option<&'a Event>,
    /// If not, every guard may go either way.
    pub runs_guards: bool,
    name: Name,
    has_name: fn(&Event, Name) -> bool,
}

impl<Event> Question<'_, Event> {
    pub fn is_about(&self, constant: &Event) -> bool {
        (self.has_name)(constant, self.name)
    }
}

#[derive(Debug)]
pub struct Inquiry {
    catalog: &'static Catalog,
    guards: Numbers,
    reason: Option<&'static str>,
    true_guard: Option<&'static str>,
    has_asked_a_child: bool,
}

impl Inquiry {
    fn new(catalog: &'static Catalog) -> Self {
        Self {
            catalog,
            guards: Numbers::NONE,
            reason: None,
            true_guard: None,
            has_asked_a_child: false,
        }
    }

    /// Comes before the guard of a rule that accepts. If there is a refusal, that guard was false.
    pub fn tries(&mut self, guard: &'static str) -> bool {
        if let Some(number) = self.catalog.number(List::Guards, guard) {
            self.guards.insert(number);
        }
        true
    }

    /// A nested machine is asked first, so its words go before its parent's.
    pub fn rejects(
        &mut self,
        reason: Option<&'static str>,
        guard: Option<&'static str>,
    ) -> Verdict {
        self.reason = self.reason.or(reason);
        self.true_guard = self.true_guard.or(guard);
        Verdict::Refuses
    }

    pub fn asks_a_child(&mut self) -> &mut Self {
        self.has_asked_a_child = true;
        self
    }

    /// `None` if no rule had anything to say.
    fn cause(&self, verdict: Verdict) -> Option<Cause> {
        if verdict == Verdict::Defers {
            return Some(Cause::Deferred);
        }
        (self.reason.map(Cause::Reason))
            .or(self.true_guard.map(Cause::TrueGuard))
            .or((!self.guards.is_empty()).then_some(Cause::FalseGuards))
    }
}

fn may_accept<Machine: Explained<Event, Context, 0>, Event, Context: ?Sized>(
    machine: &Machine,
    name: Name,
    runs_guards: bool,
    ctx: &Context,
) -> bool {
    let verdict = match Machine::value_of(name) {
        Some(event) if runs_guards => {
            machine.inquire(event, ctx, &mut Inquiry::new(Machine::CATALOG))
        }
        value => machine.outlook(
            name,
            &Question { value, runs_guards, name, has_name: Machine::has_name },
            ctx,
        ),
    };
    verdict == Verdict::Accepts
}

pub fn allowed_events<Machine: Explained<Event, Context, 0>, Event, Context: ?Sized>(
    machine: &Machine,
    ctx: &Context,
) -> impl Iterator<Item = &'static str> {
    (Machine::CATALOG.names())
        .filter(move |&(_, name)| may_accept(machine, name, true, ctx))
        .map(|(_, name)| Machine::CATALOG.printed(name.ident))
}

/// `name` is the event's, if its type has `Text`.
pub fn why_not<Machine, Event, Context: ?Sized>(
    machine: &Machine,
    event: &Event,
    name: Option<&'static str>,
    ctx: &Context,
) -> Option<Refusal>
where
    Machine: Explained<Event, Context, 0> + StateMachine + Text,
{
    let catalog = Machine::CATALOG;
    let mut inquiry = Inquiry::new(catalog);
    let verdict = machine.inquire(event, ctx, &mut inquiry);
    if verdict == Verdict::Accepts {
        return None;
    }
    let (cause, numbers) = match inquiry.cause(verdict) {
        Some(cause) => (cause, inquiry.guards),
        None => {
            let mut taken = Numbers::NONE;
            for (number, name) in catalog.names() {
                if may_accept(machine, name, false, ctx) {
                    taken.insert(number);
                }
            }
            let cause = match (machine.is_terminal(), inquiry.has_asked_a_child) {
                (true, _) => Cause::Terminal,
                (false, true) => Cause::NotAtPresent,
                (false, false) => Cause::Never,
            };
            (cause, taken)
        }
    };
    let event = name.or_else(|| {
        Some(catalog.names().find(|&(_, name)| Machine::has_name(event, name))?.1.ident)
    });
    Some(Refusal { catalog, state: machine.variant_name(), event, cause, numbers })
}
