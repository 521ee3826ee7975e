//! Machines that do not take the fast path.

use std::error::Error;

use enumaton::StateMachine;

#[test]
fn a_context_comes_last_and_a_failure_has_its_index() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(scan, event = &str, context = Vec<u32>, error = Box<dyn Error + '_>, output = &str)]
    enum Sum {
        #[on("end" => Over, word => { ctx.push(word.parse()?); (stay, word) })]
        Adding,
        #[state(terminal)]
        Over,
    }

    let (mut sum, mut numbers, mut echoed) = (Sum::Adding, Vec::new(), Vec::new());
    let scanned =
        sum.scan(&["1", "2", "x", "3"], |index, word| echoed.push((index, word)), &mut numbers);
    let (index, error) = scanned.unwrap_err();
    assert_eq!((index, &*error.to_string()), (2, "invalid digit found in string"));
    assert_eq!((numbers, echoed), (vec![1, 2], vec![(0, "1"), (1, "2")]));
    assert!(sum.scan(&["end"], |_, _| (), &mut Vec::new()).is_ok() && sum.is_over());
}

#[test]
fn a_generic_event_has_to_be_clone_only_for_scan() {
    #[derive(Debug, PartialEq, StateMachine)]
    #[machine(scan)]
    #[events(#![derive(Clone)] Put(T), Take)]
    enum Slot<T> {
        #[on(Put(item) => Full(item), Take => reject)]
        Empty,
        #[on(Take => Empty, Put(_) => reject)]
        Full(T),
    }

    struct Unique;

    let mut slot = Slot::Empty;
    let events = [SlotEvent::Put('a'), SlotEvent::Take, SlotEvent::Put('b'), SlotEvent::Put('c')];
    assert_eq!(slot.scan(&events).unwrap_err().0, 3);
    assert_eq!(slot, Slot::Full('b'));
    assert!(Slot::Empty.put(Unique).is_ok());
}
