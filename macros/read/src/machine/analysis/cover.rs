//! Whether several patterns together match all that another does, as far as tokens can tell.
//!
//! This is the usual search for a value that the last pattern matches and the others do not, one
//! column at a time. What it does not know, such as the other variants of an enum, it takes to exist.

use crate::machine::model::Values;

/// Patterns that take longer than this are left to rustc.
const MOST_STEPS: usize = 2_000;

pub fn covers(earlier: &[&Values], later: &Values) -> bool {
    let rows = earlier.iter().map(|&values| vec![values]).collect();
    Search { steps: 0 }.covers(rows, vec![later])
}

/// A pattern for each column, with the first column last.
type Row<'a> = Vec<&'a Values>;

struct Search {
    steps: usize,
}

impl Search {
    fn covers<'a>(&mut self, mut pending: Vec<Row<'a>>, mut wanted: Row<'a>) -> bool {
        self.steps += 1;
        if pending.is_empty() || self.steps > MOST_STEPS {
            return false;
        }
        let Some(head) = wanted.pop() else { return true };
        if let Values::Or(cases) = head {
            return cases.iter().all(|case| self.covers(pending.clone(), joined(&wanted, [case])));
        }
        let mut rows = Vec::new();
        while let Some(mut row) = pending.pop() {
            match row.pop() {
                Some(Values::Or(cases)) => {
                    pending.extend(cases.iter().map(|case| joined(&row, [case])))
                }
                first => rows.extend(first.map(|first| (first, row))),
            }
        }
        let heads: Vec<_> = rows.iter().map(|(first, _)| *first).chain(Some(head)).collect();
        cases(&heads).iter().all(|case| {
            let Some(parts) = case.parts_of(head) else { return true };
            let rows =
                rows.iter().filter_map(|(first, rest)| Some(joined(rest, case.parts_of(first)?)));
            self.covers(rows.collect(), joined(&wanted, parts))
        })
    }
}

fn joined<'a>(row: &Row<'a>, more: impl IntoIterator<Item = &'a Values>) -> Row<'a> {
    row.iter().copied().chain(more).collect()
}

/// Values that each pattern in a column matches either all or none of, but for their parts.
enum Case<'a> {
    /// The numbers from this one up to the next case's.
    Number(i128),
    Variant(&'a str, Vec<&'a str>),
    Length(usize),
    /// What no pattern names.
    Unknown,
}

/// Cases that together hold every value.
fn cases<'a>(heads: &[&'a Values]) -> Vec<Case<'a>> {
    let mut starts = Vec::new();
    let mut domain = None;
    let mut names = Vec::new();
    let mut is_exhaustive = false;
    let mut longest = None;
    for head in heads {
        match head {
            Values::Numbers { low, high, domain: own } => {
                starts.push(*low);
                starts.extend(high.checked_add(1));
                domain = own.or(domain);
            }
            Values::Variant { name, family, .. } => {
                names.extend(family.iter().copied().chain(Some(&**name)));
                is_exhaustive |= !family.is_empty();
            }
            Values::Slice { front, back, .. } => {
                let (most_front, most_back) = longest.unwrap_or((0, 0));
                longest = Some((front.len().max(most_front), back.len().max(most_back)));
            }
            Values::Any | Values::Or(_) => {}
        }
    }
    let mut cases = Vec::new();
    if !starts.is_empty() {
        let domain = domain.unwrap_or(&[(i128::MIN, i128::MAX)]);
        starts.extend(domain.iter().map(|(low, _)| low));
        starts.retain(|start| domain.iter().any(|(low, high)| (low..=high).contains(&start)));
        starts.sort_unstable();
        starts.dedup();
        cases.extend(starts.into_iter().map(Case::Number));
    }
    if let Some((front, back)) = longest {
        cases.extend((0..=front + back + 1).map(Case::Length));
    }
    if cases.is_empty() && !is_exhaustive {
        cases.push(Case::Unknown);
    }
    names.sort_unstable();
    names.dedup();
    cases.extend(names.into_iter().map(|name| Case::Variant(name, keys(heads, name))));
    cases
}

/// The fields that any pattern for the variant looks at.
fn keys<'a>(heads: &[&'a Values], wanted: &str) -> Vec<&'a str> {
    let mut keys = Vec::new();
    for head in heads {
        if let Values::Variant { name, fields, .. } = head
            && name == wanted
        {
            keys.extend(fields.iter().map(|(key, _)| &**key));
        }
    }
    keys.sort_unstable();
    keys.dedup();
    keys
}

impl Case<'_> {
    /// The patterns for this case's parts, if `values` matches the case.
    fn parts_of<'a>(&self, values: &'a Values) -> Option<Row<'a>> {
        let any = |count| vec![&Values::Any; count];
        match (self, values) {
            (Self::Number(_) | Self::Unknown, Values::Any) => Some(Vec::new()),
            (Self::Variant(_, keys), Values::Any) => Some(any(keys.len())),
            (Self::Length(length), Values::Any) => Some(any(*length)),
            (Self::Number(number), Values::Numbers { low, high, .. }) => {
                (low..=high).contains(&number).then(Vec::new)
            }
            (Self::Variant(wanted, keys), Values::Variant { name, fields, .. }) => {
                let part = |key: &&str| {
                    let found = fields.iter().find(|(own, _)| own == key);
                    found.map_or(&Values::Any, |(_, part)| part)
                };
                (wanted == name).then(|| keys.iter().map(part).collect())
            }
            (Self::Length(length), Values::Slice { front, back, is_open }) => {
                let between = length.checked_sub(front.len() + back.len())?;
                (*is_open || between == 0)
                    .then(|| front.iter().chain(any(between)).chain(back).collect())
            }
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use syn::parse::Parser;

    use super::*;

    #[test]
    fn patterns_cover_together_only_where_no_value_is_left() {
        for (ty, earlier, later, is_covered) in [
            ("_", "true; false", "_", true),
            ("_", "true", "_", false),
            ("_", "(true, _); (_, true); (false, false)", "_", true),
            ("_", "(true, _); (_, true)", "(_, false)", false),
            ("_", "(true, ..); (.., false)", "_", false),
            ("(bool,)", "(true, ..); (.., false)", "_", true),
            ("_", "..0; 0; 1..", "_", true),
            ("_", "0..=127; 128..=255", "_", false),
            ("u8", "0..=127; 128..=u8::MAX", "_", true),
            ("u8", "0..127; 128..", "_", false),
            ("u8", "1 | 2; 3..=9", "2..=5", true),
            ("u8", "LOW; 1..", "_", false),
            ("u8", "LOW; 0; 1..", "HIGH", false),
            ("u8", "LOW; 0; 1..", "_", true),
            ("usize", "0..=18446744073709551615", "_", false),
            ("u128", "0..=170141183460469231731687303715884105727", "_", false),
            ("_", r"b'\0'..=b'a'; b'b'..=255", "_", true),
            ("_", r"..='\u{d7ff}'; '\u{e000}'..=char::MAX", "_", false),
            ("char", r"..='\u{d7ff}'; '\u{e000}'..=char::MAX", "_", true),
            ("&Option<bool>", "None; Some(true); Some(false)", "_", true),
            ("Filter", "None; Some(_)", "_", false),
            ("Result<u8, bool>", "Ok(0); Ok(1..); Err(_)", "_", true),
            ("_", "[]; [_]; [_, .., _]", "_", true),
            ("_", "[]; [true, ..]; [.., false]", "_", false),
            ("[bool; 2]", "[true, _]; [false, ..]", "_", true),
            ("_", "Go(true); Go(false)", "Go(_)", true),
            ("_", "Go(true); Go(false)", "_", false),
        ] {
            let ty = syn::parse_str(ty).unwrap();
            let values = |text| {
                let pattern = syn::Pat::parse_multi.parse_str(text).unwrap();
                crate::machine::values::of(&pattern, Some(&ty), &mut Vec::new())
            };
            let rows: Vec<_> = earlier.split(';').map(values).collect();
            let verdict = covers(&Vec::from_iter(&rows), &values(later));
            assert_eq!(verdict, is_covered, "{earlier} before {later}");
        }
    }
}
