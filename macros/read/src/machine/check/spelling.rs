//! Without `#[events(..)]`, a typo in an event's name makes a new event.

use heck::ToSnakeCase;

use crate::machine::model::{Alternative, Iter, Machine};
use crate::shared::errors::Errors;
use crate::shared::names::nearest;

/// Words that are one typo away from another that an event may be called.
const WORDS: &str = "\
    aboard abroad angel angle ascent assent back backing bake baking bared barred bats beak \
    black board boats boot brake break bred breed broad calm cash casual causal cave chat cheat \
    choose chose clam clock coast cold coma comma complaint compliant cost could crash dairy \
    desert dessert diary diner dinner exist exists exit exits fail fame fated fed feed field \
    fight filed filled fired first fist flail flight flood food form frame fried from god good \
    halt hat heat hoped hopped hunt insert inset lair later latter liar lion lock loin loose \
    lose lost lots meet met mode model mount moved of off pace paid pane pant patent patient \
    pause pint place plaid plane planed planned plant point poll pool pose print prose pulse \
    read red reed relay reload replay resent reset rest rote route sack sacred sake sale salt \
    save scale scared score seed seep sell send sent shake shave short sick side signed sing \
    singed slat slave slide slit snake sold solid soon sore sort spawn speed spell spend spent \
    spit split stack stared started stat stated steam steep step stick stoop stop store stream \
    super supper sway swing tack tail taped tapped tick tied tier ties timed times tire tired to \
    too track trail trial trick tried truck tuck unite united untie untied wait wake warp warped \
    wrap wrapped";

const CATCH_ALLS: [&str; 5] = ["Any", "Default", "Else", "Other", "Otherwise"];

/// For each event, how many rules name it.
pub fn count_uses(machine: &Machine) -> Vec<usize> {
    let mut uses = vec![0_usize; machine.events.list.len()];
    for event in events_in(machine.all_alternatives()) {
        uses[event] += 1;
    }
    uses
}

fn events_in(alternatives: Iter<'_, &Alternative>) -> Vec<usize> {
    alternatives.filter_map(|alternative| alternative.event).collect()
}

/// Every other state then lacks the new event. The typo shows as a name used once, in a state that
/// lacks another event. Returns the events that were reported.
pub fn report_typos(
    machine: &Machine,
    uses: &[usize],
    undecided: &mut [Vec<usize>],
    errors: &mut Errors,
) -> Vec<usize> {
    let events = &machine.events.list;
    let mut typos = Vec::new();
    for (index, state) in machine.states.iter().enumerate() {
        for typo in events_in(state.rules.alternatives()) {
            if uses[typo] != 1 {
                continue;
            }
            let typed = &events[typo];
            let lacking = &undecided[index];
            let Some(&first) = lacking.first() else { break };
            let others = undecided.iter().filter(|lacking| lacking.contains(&typo)).count();
            let mut candidates = lacking.clone();
            candidates.retain(|&meant| uses[meant] > 1 || meant < typo);
            let names: Vec<_> = candidates.iter().map(|&event| &*events[event].name).collect();
            let similar = nearest(&typed.name, &names).map(|found| candidates[found]);
            let (meant, fix) = match similar {
                _ if others > 0 && CATCH_ALLS.contains(&&*typed.name) => {
                    (lacking.clone(), "for every other event, write `_`".to_owned())
                }
                Some(meant) => (vec![meant], question(&events[meant].name, uses[meant])),
                None if others > 0 && typed.ident == state.ident => (
                    vec![first],
                    format!(
                        "a rule starts with the event and not the state, so write `{}`",
                        events[first].ident
                    ),
                ),
                None if others > 1 && lacking.len() == 1 && uses[first] > 1 => {
                    (vec![first], format!("did you mean `{}`?", events[first].ident))
                }
                None => continue,
            };
            let ident = &typed.ident;
            let state = &state.ident;
            let name = &events[meant[0]].ident;
            errors.on(ident, format!("no other rule names an event `{ident}`, and state `{state}` has no rule for `{name}`; {fix}"));
            typos.push(typo);
            undecided[index].retain(|event| !meant.contains(event));
            undecided.iter_mut().for_each(|events| events.retain(|&event| event != typo));
        }
    }
    typos
}

/// Where a `_` takes the event that was meant, the machine is valid, and only the spelling tells.
/// If a state lacks either event, the same words are the error.
pub fn warn_of_typos(
    machine: &Machine,
    uses: &[usize],
    reported: &[usize],
    undecided: &mut [Vec<usize>],
    errors: &mut Errors,
) {
    let events = &machine.events.list;
    let timed = machine.timed_events();
    for rules in machine.all_rules() {
        let named = events_in(rules.alternatives());
        for &typo in &named {
            if uses[typo] > 1 || reported.contains(&typo) || timed.contains(&typo) {
                continue;
            }
            let is_meant = |&meant: &usize| {
                (uses[meant] > 1 || timed.contains(&meant) || (uses[meant] == 1 && meant < typo))
                    && is_typo_for(&events[typo].name, &events[meant].name)
                    && !named.contains(&meant)
            };
            let Some(meant) = (0..events.len()).find(is_meant) else { continue };
            let ident = &events[typo].ident;
            let name = &events[meant].name;
            let question = question(name, uses[meant]);
            let message = format!(
                "no other rule names an event `{ident}`; {question} If both are meant, declare the events in `#[events(..)]`"
            );
            let mut is_error = false;
            for (state, lacking) in machine.states.iter().zip(&mut *undecided) {
                let is_here = machine.applies_in(rules, state);
                let before = lacking.len();
                lacking.retain(|&event| event != typo && !(is_here && event == meant));
                is_error |= lacking.len() < before;
            }
            if is_error {
                errors.on(ident, message);
            } else {
                errors.warn(ident.span(), &message);
            }
        }
    }
}

/// Of two names that are each used once, either may be the typo.
fn question(meant: &str, uses: usize) -> String {
    let or = if uses == 1 { ", or is that the typo" } else { "" };
    format!("did you mean `{meant}`{or}?")
}

/// Far stricter than `nearest`, since people mean `Step1` and `Step2`, `Lock` and `Unlock`, `Read`
/// and `Ready`, `Stop` and `Step`.
fn is_typo_for(typed: &str, meant: &str) -> bool {
    if typed.len().abs_diff(meant.len()) > 1 || typed.as_bytes().first() != meant.as_bytes().first()
    {
        return false;
    }
    let typed = typed.to_snake_case();
    let meant = meant.to_snake_case();
    if typed.split('_').count() != meant.split('_').count() {
        return false;
    }
    let mut different =
        typed.split('_').zip(meant.split('_')).filter(|(left, right)| left != right);
    match (different.next(), different.next()) {
        (Some((typed, meant)), None) => is_mistyped(typed, meant),
        _ => false,
    }
}

/// Two letters swapped, or one doubled, dropped, added or changed inside the word.
fn is_mistyped(typed: &str, meant: &str) -> bool {
    let is_word = |word: &str| word.bytes().all(|letter| letter.is_ascii_lowercase());
    let is_known = |word: &str| WORDS.split(' ').any(|known| known == word);
    let has_vowel = |word: &str| word.contains(['a', 'e', 'i', 'o', 'u', 'y']);
    if !(is_word(typed) && is_word(meant) && has_vowel(meant))
        || meant.len() < 4
        || is_known(typed)
        || strsim::osa_distance(typed, meant) != 1
    {
        return false;
    }
    let same = typed.bytes().zip(meant.bytes()).take_while(|(left, right)| left == right).count();
    let longer = if typed.len() > meant.len() { typed } else { meant }.as_bytes();
    let is_inside = same + 1 < longer.len();
    match typed.len() == meant.len() {
        _ if same == 0 => false,
        true if strsim::levenshtein(typed, meant) == 2 => true,
        true => is_inside && !has_vowel(typed),
        false => {
            longer[same] == longer[same - 1]
                || (is_inside && (longer.len() > 4 || !has_vowel(typed)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::is_typo_for;

    #[test]
    fn tells_typos_from_pairs_that_people_mean() {
        let pairs =
            |text: &'static str| text.split_whitespace().filter_map(|pair| pair.split_once('/'));
        for (typed, meant) in pairs(
            "Nxet/Next Nxt/Next Nextt/Next Falt/Fault Cancle/Cancel Cancell/Cancel Comit/Commit \
             Recieve/Receive Timout/Timeout DoorOpne/DoorOpen Conect/Connect Resett/Reset",
        ) {
            assert!(is_typo_for(typed, meant), "{typed}");
        }
        for (left, right) in pairs(
            "Step1/Step2 Lock/Unlock Read/Ready Stop/Step Ping/Pong Tick/Tock Send/Sent Pay/Play \
             Ack/Nack Open/Opened Close/Closed Rest/Reset Exit/Exist Trial/Trail KeyA/KeyB Key1/Key11 \
             SetMin/SetMax Enable/Unable Load/Reload Start/Restart Push/Pull Confirm/Conform Item/Items \
             Rx/Tx Syn/Sync SynAck/FinAck Close/Clone Relay/Replay Sent/Spent Lose/Loose Pause/Pulse",
        ) {
            assert!(!is_typo_for(left, right) && !is_typo_for(right, left), "{left} and {right}");
        }
    }
}
