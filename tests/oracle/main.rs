//! Compares seeded random machines, compiled through the derive, with an interpreter.

mod chart;
mod derived;
mod diagrams;
mod explaining;
mod interpreter;
mod running;
mod schedule;
mod situations;
mod typed;
mod world;

use chart::{Chart, EVENTS, State};
use enumaton_suite::Random;
use interpreter::{Instance, Scene};
use world::{Event, Outcome, World};

#[test]
fn derived_machines_do_what_the_interpreter_does() {
    let (charts, mut scene) = (chart::charts(), Scene::default());
    let (mut outcomes, mut effects) = ([0; 4], 0);
    for (id, mut machine) in derived::machines().into_iter().enumerate() {
        let mut random = Random(id as u64 + 1_000);
        for _ in 0..80 {
            let (mut real, mut expected) = (World::default(), World::default());
            let mut model = Instance::new(&charts, id, 0);
            machine.reset();
            machine.enter(&mut real);
            model.enter(&[], &mut expected);
            assert_eq!(real, expected, "M{id} starts");
            for _ in 0..25 {
                let (index, flags) = (random.below(EVENTS), random.below(256) as u8);
                (real, scene.world) = (World::new(flags), World::new(flags));
                let mut case = format!("M{id} in {machine:?} with flags {flags:08b}");

                if random.one_in(8)
                    && let Some(outcome) = machine.try_settle(&mut real)
                {
                    scene.has_moved = false;
                    assert_eq!(outcome, model.settle(&mut scene), "{case} settles");
                    scene.met.count("`settle` moves", scene.has_moved);
                } else {
                    case += &format!(" on E{index}");
                    let event = Event::new(index, "given");
                    let accepts = machine.accepts(&event, &real);
                    assert_eq!(accepts, model.verdict(index, &real) == Outcome::Accepted, "{case}");
                    explaining::compare(&*machine, &model, index, &mut scene, &case);
                    let outcome = machine.step(event, &mut real);
                    let expected = model.handle(index, &mut scene);
                    outcomes[expected as usize] += 1;
                    let is_deferred = expected == Outcome::Deferred;
                    assert_eq!(
                        outcome,
                        if is_deferred { Outcome::Refused } else { expected },
                        "{case}"
                    );
                    assert_eq!(accepts, outcome != Outcome::Refused, "{case}");
                }
                assert_eq!(real, scene.world, "{case}");
                assert_eq!(format!("{machine:?}"), format!("{model:?}"), "{case}");
                effects += real.trace.len();
            }
        }
    }
    assert!(
        outcomes.iter().all(|&count| count > 500) && effects > 20_000,
        "{outcomes:?} {effects}"
    );
    scene.met.assert_all_met(19);
}

#[test]
fn scan_stops_where_the_interpreter_does() {
    let (charts, mut scene, mut steps) = (chart::charts(), Scene::default(), 0);
    for (id, mut machine) in derived::machines().into_iter().enumerate() {
        let mut random = Random(id as u64 + 2_000);
        for _ in 0..100 {
            let (flags, mut model) = (random.below(256) as u8, Instance::new(&charts, id, 0));
            let indices = [(); 4].map(|()| random.below(EVENTS));
            let (events, mut real) =
                (indices.map(|index| Event::new(index, "scanned")), World::new(flags));
            machine.reset();
            let Some(ending) = machine.try_scan(&events, &mut real) else { break };
            scene.world = World::new(flags);
            let stop = indices
                .iter()
                .position(|&event| model.handle(event, &mut scene) != Outcome::Accepted);
            assert_eq!(
                (ending.err().map(|(index, _)| index), &real),
                (stop, &scene.world),
                "M{id}"
            );
            assert_eq!(format!("{machine:?}"), format!("{model:?}"), "M{id}");
            steps += stop.unwrap_or(events.len());
        }
    }
    assert!(steps > 1_000, "{steps}");
}

#[test]
fn the_machines_use_every_feature() {
    let charts = chart::charts();
    let count = |has: &dyn Fn(&Chart) -> bool| charts.iter().filter(|chart| has(chart)).count();
    let any_state = |chart: &Chart, has: &dyn Fn(&State) -> bool| chart.states.iter().any(has);
    let is_parent = |chart: &Chart| any_state(chart, &|state| !state.children.is_empty());
    let is_grandparent = |state: &State| state.children.iter().any(|&at| is_parent(&charts[at]));
    let counts = [
        count(&|chart| chart.is_async && is_parent(chart)),
        count(&|chart| chart.groups.iter().any(|group| group.parent.is_some())),
        count(&|chart| any_state(chart, &|state| state.children.len() > 1)),
        count(&|chart| any_state(chart, &|state| state.done.is_some())),
        count(&|chart| any_state(chart, &is_grandparent)),
        count(&|chart| chart.is_async && chart.has_then()),
        count(&Chart::has_follow_ups),
        count(&|chart| any_state(chart, &|state| state.then.len() > 1)),
        count(&|chart| any_state(chart, &|state| state.timers.len() > 1)),
        count(&|chart| chart.groups.iter().any(|group| group.timers.len() > 1)),
    ];
    assert!(counts.iter().all(|&count| count >= 4), "{counts:?}");
}
