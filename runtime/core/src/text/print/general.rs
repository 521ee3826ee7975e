//! The way to print any line: capture its values, decide their quotes, and write them.

use core::fmt::{self, Display, Formatter};

use super::capture::Capture;
use super::line::Line;
use super::pad::{has_options, pad};
use super::values::Value;

impl Line<'_> {
    pub fn print(self, f: &mut Formatter<'_>) -> fmt::Result {
        if has_options(f) { pad(&self, f) } else { self.fmt(f) }
    }

    /// Captures the values in their order, as far as there is room.
    fn capture_values(&self, capture: &mut Capture, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, &values) in self.values.iter().enumerate() {
            for item in 0..values.count() {
                capture.push(&Value { values, item }, self.empty_contents(index), Some(f))?;
            }
        }
        Ok(())
    }
}

impl Display for Line<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let form = self.form();
        let mut line = *self;
        let mut cursor = 0;
        let mut capture = Capture::new();
        if form.is_ambiguous || !form.starts_with_name() {
            self.capture_values(&mut capture, f)?;
            line = self.with_needed_quotes(&capture)?;
        }
        self.lay_out(f, &mut |index, item, f| {
            let value = Value { values: self.values[index], item };
            let is_new = capture.is_over_at(cursor);
            if is_new {
                capture.clear();
                cursor = 0;
                capture.push(&value, self.empty_contents(index), Some(f))?;
            }
            let captured = capture.take(&mut cursor).unwrap_or_default();
            // A value that did not fit in the capture was quoted unseen, perhaps needlessly.
            if is_new
                && item == 0
                && !form.is_ambiguous
                && line.forced != 0
                && !line.may_need_quotes(index, Some(captured))?
            {
                line.forced &= !Self::bit(index);
            }
            let text: &dyn Display =
                if captured.stands_for_the_value() { &captured } else { &value };
            line.write_value(index, captured, text, f)
        })
    }
}
