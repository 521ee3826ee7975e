use enumaton::StateMachine;

use crate::Log;

#[derive(Debug, PartialEq, StateMachine)]
#[machine(context = Log)]
#[group(Busy = Reading | Writing, on(Stop => Idle), enter = ctx.note("+Busy"), exit = ctx.note("-Busy"))]
#[group(Online = Idle | Busy, on(Stop => Offline), enter = ctx.note("+Online"), exit = ctx.note("-Online"))]
#[on(Read => Reading, Write => Writing, Unplug => Offline, Stop => reject)]
enum Disk {
    #[on(Unplug => reject)]
    Offline,
    Idle,
    #[state(enter = ctx.note("+Reading"), exit = ctx.note("-Reading"))]
    Reading,
    #[on(Stop => stay)]
    Writing,
}

#[test]
fn the_innermost_rule_wins() {
    for (mut disk, next) in [
        (Disk::Writing, Some(Disk::Writing)),
        (Disk::Reading, Some(Disk::Idle)),
        (Disk::Idle, Some(Disk::Offline)),
        (Disk::Offline, None),
    ] {
        assert_eq!(disk.stop(&mut Log::default()).ok().map(|()| disk), next);
    }
}

#[test]
fn only_the_groups_that_are_crossed_run_their_hooks() {
    let (mut disk, mut log) = (Disk::Offline, Log::default());
    for (event, effects) in [
        (DiskEvent::Read, "+Online, +Busy, +Reading"),
        (DiskEvent::Read, "-Reading, +Reading"),
        (DiskEvent::Stop, "-Reading, -Busy"),
        (DiskEvent::Write, "+Busy"),
        (DiskEvent::Read, "+Reading"),
        (DiskEvent::Unplug, "-Reading, -Busy, -Online"),
    ] {
        disk.handle(event, &mut log).unwrap();
        assert_eq!(log.take(), effects, "{event}");
    }
}

#[test]
fn a_group_has_a_predicate_for_its_states_at_any_depth() {
    assert_eq!(Disk::VARIANTS.map(|disk| disk.is_online()), [false, true, true, true]);
    assert_eq!(Disk::VARIANTS.map(|disk| disk.is_busy()), [false, false, true, true]);
}
