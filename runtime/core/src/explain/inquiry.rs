//! How a machine is asked, and the notes that are taken while it looks for a rule.

use super::catalog::{Catalog, List, Question};
use super::refusal::{Cause, Numbers, Refusal};
use crate::machine::runnable::Verdict;
use crate::{StateMachine, Text};

/// The derive implements it for every `SITE`, which only keeps a parent's bounds apart.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot explain itself to its parent",
    label = "this field is marked `#[nested]`",
    note = "add `#[machine(explain)]` to `{Self}`, since its parent has it"
)]
pub trait Explained<Event, Context: ?Sized, const SITE: usize> {
    const CATALOG: &'static Catalog;

    /// The identifier of the event's variant, if a rule at any depth names it.
    fn variant_of(event: &Event) -> Option<&'static str>;

    /// `Accepts` if some event of the variant may be accepted, and else `Defers` if all are deferred.
    fn outlook(&self, question: Question, ctx: &Context) -> Verdict;

    fn inquire(&self, event: &Event, ctx: &Context, inquiry: &mut Inquiry) -> Verdict;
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

pub fn allowed_events<Machine: Explained<Event, Context, 0>, Event, Context: ?Sized>(
    machine: &Machine,
    ctx: &Context,
) -> impl Iterator<Item = &'static str> {
    (Machine::CATALOG.questions(true))
        .filter(move |&(_, question)| machine.outlook(question, ctx) == Verdict::Accepts)
        .map(|(_, question)| Machine::CATALOG.printed(question.ident))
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
    let mut inquiry = Inquiry {
        catalog,
        guards: Numbers::NONE,
        reason: None,
        true_guard: None,
        has_asked_a_child: false,
    };
    let verdict = machine.inquire(event, ctx, &mut inquiry);
    if verdict == Verdict::Accepts {
        return None;
    }
    let (cause, numbers) = match inquiry.cause(verdict) {
        Some(cause) => (cause, inquiry.guards),
        None => {
            let mut taken = Numbers::NONE;
            for (number, question) in catalog.questions(false) {
                if machine.outlook(question, ctx) == Verdict::Accepts {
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
    let event = name.or_else(|| Machine::variant_of(event));
    Some(Refusal { catalog, state: machine.variant_name(), event, cause, numbers })
}
