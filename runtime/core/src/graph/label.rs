//! Breaks long text into rows.

/// The first row of `text`, of about `width` characters at most, and the rest.
pub(super) fn first_row(text: &str, width: usize) -> (&str, Option<&str>) {
    let mut best = None;
    let mut best_score = 0;
    for (column, (at, character)) in text.char_indices().enumerate() {
        let (before, after) = text.split_at(at);
        if character == '\n' {
            return (before, Some(&after[1..]));
        }
        // A few characters more are better than a row that holds only those.
        if let Some(row) = best.filter(|_| column > width && after.len() > 6) {
            return row;
        }
        let (rest, bonus) = match after.as_bytes() {
            [b' ', b'&', b'&', ..] | [b' ', b'|', b'|', ..] => (&after[1..], width / 2),
            [b' ', b'[' | b'(', ..] => (&after[1..], width / 2),
            [b' ', b'/', ..] if column > width / 4 => (&after[1..], width),
            [b' ', ..] => (&after[1..], width / 4),
            [b'.', b'a'..=b'z', ..] if before.ends_with(')') => (after, 0),
            _ => continue,
        };
        if column > 0 && column + bonus >= best_score {
            (best, best_score) = (Some((before, Some(rest))), column + bonus);
        }
    }
    (text, None)
}
