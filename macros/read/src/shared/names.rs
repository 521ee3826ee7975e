//! Finds the name that was meant.

pub use enumaton_model::shared::names::*;

/// The index of the candidate that `typed` is probably a typo for.
pub fn nearest(typed: &str, candidates: &[&str]) -> Option<usize> {
    let typed = typed.to_lowercase();
    let allowed = |candidate: &str| (typed.len().max(candidate.len()) + 1) / 3;
    let distances = candidates.iter().enumerate().filter_map(|(index, candidate)| {
        let distance = strsim::osa_distance(&typed, &candidate.to_lowercase());
        (distance <= allowed(candidate) && distance < candidate.len()).then_some((distance, index))
    });
    distances.min().map(|(_, index)| index)
}

/// The end of a message about an unknown name, and the candidate that it suggests.
pub fn suggest(typed: &str, candidates: &[&str]) -> (String, Option<usize>) {
    match nearest(typed, candidates) {
        Some(index) => (format!("; did you mean `{}`?", candidates[index]), Some(index)),
        None if candidates.is_empty() => (String::new(), None),
        None if candidates.len() > 15 => {
            (format!("; expected a name such as {}", list(&candidates[..3], "or")), None)
        }
        None => (format!("; expected {}", list(candidates, "or")), None),
    }
}

pub fn as_strs(names: &[String]) -> Vec<&str> {
    names.iter().map(String::as_str).collect()
}
