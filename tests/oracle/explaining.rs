//! What `allowed_events` and `why_not` should say, by the manual.

use crate::chart::{Action, Chart, EVENTS};
use crate::derived::Subject;
use crate::interpreter::{Instance, Scene};
use crate::world::{Event, Outcome, World};

pub fn compare(
    real: &dyn Subject,
    model: &Instance<'_>,
    event: usize,
    scene: &mut Scene,
    case: &str,
) {
    let (world, named) = (&scene.world, named_events(model.charts, model.chart()));
    let accepted = (0..EVENTS).filter(|&event| model.verdict(event, world) == Outcome::Accepted);
    let expected: Vec<_> =
        accepted.filter(|event| named >> event & 1 == 1).map(|event| format!("E{event}")).collect();
    let mut allowed = real.allowed(world);
    allowed.sort_unstable();
    assert_eq!(allowed, expected, "{case}");

    let (verdict, mut causes) = (model.verdict(event, world), Causes::default());
    let refusal = real.refusal(&Event::new(event, "asked"), world);
    assert_eq!(refusal.is_none(), verdict == Outcome::Accepted, "{case}");
    let Some(refusal) = refusal else { return };
    let is_deferred = verdict == Outcome::Deferred;
    assert_eq!(refusal.to_string().contains(" defers "), is_deferred, "{case}");
    scene.met.count("a deferral is explained", is_deferred);
    if !is_deferred {
        causes.gather(model, event, world);
        assert_eq!(refusal.reason(), causes.reason.as_deref(), "{case}");
        assert_eq!(Vec::from_iter(refusal.guards()), causes.guards, "{case}");
        scene.met.count("a refusal has words", causes.reason.is_some());
        scene.met.count("several guards are false", causes.guards.len() > 1);
        scene.met.count("a parent explains a refusal", !model.children.is_empty());
    }
}

/// A bit for each event that a rule names, at any depth.
fn named_events(charts: &[Chart], chart: &Chart) -> u8 {
    let children = chart.states.iter().flat_map(|state| &state.children);
    children.fold(chart.named_events(), |all, &child| all | named_events(charts, &charts[child]))
}

#[derive(Default)]
struct Causes {
    reason: Option<String>,
    guards: Vec<String>,
}

impl Causes {
    fn gather(&mut self, model: &Instance<'_>, event: usize, world: &World) {
        model.children.iter().for_each(|child| self.gather(child, event, world));
        let rules = model.chart().rules_of(model.state).into_iter();
        for rule in rules.filter(|rule| rule.events >> event & 1 == 1) {
            let Some(flag) = rule.guard.filter(|&flag| !world.flag(flag)) else {
                self.reason = self.reason.take().or_else(|| rule.reason());
                return;
            };
            let guard = format!("ctx.flag({flag})");
            if !matches!(rule.action, Action::Reject | Action::Defer)
                && !self.guards.contains(&guard)
            {
                self.guards.push(guard);
            }
        }
    }
}
