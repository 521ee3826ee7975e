//! What `#[text(help)]` shows.

use core::fmt::{self, Display, Formatter};

use enumaton_format::chars::{is_joiner, is_space};

use super::grammar::alphabet::Alphabet;

/// One variant.
#[derive(Debug)]
pub struct Topic {
    pub usage: &'static str,
    /// The values of its `#[doc]` attributes, which may come from macros that the derive cannot see into.
    pub docs: &'static [&'static str],
}

impl Topic {
    pub fn description(&self) -> &'static str {
        let lines = self.docs.iter().flat_map(|doc| doc.lines().enumerate());
        // The later lines of a `/** .. */` may each start with a star.
        let mut lines = lines.map(|(number, line)| match line.trim() {
            "*" if number > 0 => "",
            line if number > 0 => line.strip_prefix("* ").unwrap_or(line),
            line => line,
        });
        lines.find(|line| !line.is_empty()).unwrap_or_default()
    }
}

#[derive(Debug)]
pub struct Help(pub &'static [Topic]);

impl Display for Help {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let described = self.0.iter().filter(|topic| !topic.description().is_empty());
        let width = described.map(|topic| topic.usage.chars().count()).max().unwrap_or(0);
        for (number, topic) in self.0.iter().enumerate() {
            f.write_str(if number > 0 { "\n" } else { "" })?;
            f.write_str(topic.usage)?;
            let description = topic.description();
            if !description.is_empty() {
                (topic.usage.chars().count()..width + 2).try_for_each(|_| f.write_str(" "))?;
                f.write_str(description)?;
            }
        }
        Ok(())
    }
}

pub fn completions(
    starts: &'static [&'static str],
    typed: &str,
    strict: bool,
    alphabet: &'static Alphabet,
) -> impl Iterator<Item = &'static str> {
    let is_blank = typed.chars().all(|character| is_space(character) || is_joiner(character));
    let fits = move |start: &str| {
        if strict {
            start.starts_with(typed)
        } else {
            is_blank || alphabet.loose_prefix(typed, start, true).is_some()
        }
    };
    starts.iter().copied().filter(move |start| fits(start))
}
