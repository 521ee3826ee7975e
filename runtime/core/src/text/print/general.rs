//! The way to print any line: record its values, decide their quotes, and write them.

use core::fmt::{self, Display, Formatter};

use super::line::Line;
use super::pad::{has_options, pad};
use super::recording::Recording;
use super::values::Value;

impl Line<'_> {
    pub fn print(self, f: &mut Formatter<'_>) -> fmt::Result {
        if has_options(f) { pad(&self, f) } else { self.fmt(f) }
    }

    /// Records the values in their order, as far as there is room.
    fn record(&self, recording: &mut Recording, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, &values) in self.values.iter().enumerate() {
            for item in 0..values.count() {
                recording.record(&Value { values, item }, self.new_scan(index), Some(f))?;
            }
        }
        Ok(())
    }
}

impl Display for Line<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (form, mut line, mut cursor) = (self.form(), *self, 0);
        let mut recording = Recording::new();
        if form.is_ambiguous || !form.starts_with_name() {
            self.record(&mut recording, f)?;
            line = self.with_needed_quotes(&recording)?;
        }
        self.lay_out(f, &mut |index, item, f| {
            let value = Value { values: self.values[index], item };
            let is_new = recording.is_over_at(cursor);
            if is_new {
                recording.clear();
                cursor = 0;
                recording.record(&value, self.new_scan(index), Some(f))?;
            }
            let recorded = recording.take(&mut cursor).unwrap_or_default();
            // A value that did not fit in the recording was quoted unseen, perhaps needlessly.
            if is_new
                && item == 0
                && !form.is_ambiguous
                && line.forced != 0
                && !line.is_suspect(index, Some(recorded))?
            {
                line.forced &= !Self::bit(index);
            }
            let text: &dyn Display =
                if recorded.stands_for_the_value() { &recorded } else { &value };
            line.write_value(index, recorded, text, f)
        })
    }
}
