//! A timer's code, and which event it names.

use syn::Expr;

use super::restrictions::Code;
use crate::machine::lower::body::head_of;
use crate::machine::lower::context::Lowering;
use crate::machine::lower::diagnostics::VisibleNames;
use crate::machine::lower::events::list::resolve;
use crate::machine::model::{Events, Field, Origin, Timer};
use crate::machine::syntax;
use crate::shared::names::unraw;
use crate::shared::tokens::as_written;
use crate::shared::walk::peel_expr;

impl Lowering<'_> {
    pub fn timers(&mut self, timers: Vec<syntax::Timer>, fields: &[Field]) -> Vec<Timer> {
        timers.into_iter().map(|timer| self.timer(timer, fields)).collect()
    }

    fn timer(
        &mut self,
        syntax::Timer { mut duration, event, repeats }: syntax::Timer,
        fields: &[Field],
    ) -> Timer {
        let texts = [as_written(&duration), as_written(&event)];
        let (mut event, key) = (peel_expr(&event).clone(), if repeats { "every" } else { "after" });
        if matches!(peel_expr(&duration), Expr::Lit(_)) {
            self.errors.on(
                &duration,
                format!(
                    "a timer takes a `Duration`; write `{key}(Duration::from_secs(..))` or its like"
                ),
            );
        }
        self.restrict(&mut duration, Code::Timer);
        self.restrict(&mut event, Code::Timer);
        let named = head_of(&mut event).and_then(|path| {
            let ident = self.events.variant_in(path)?;
            if self.events.origin != Origin::UserType && self.names.contains(&unraw(&ident)) && !self.events.contains(&ident) {
                self.errors.on(&ident, format!("a timer names an event, and `{ident}` is a state; write `{key}(..) => Timeout` and the rule `Timeout => {ident}`"));
                return None;
            }
            let (index, _) = resolve(self.events, &ident, self.errors)?;
            *path = Events::path_to(&ident);
            Some((index, ident))
        });
        let is_variant =
            head_of(&mut event).is_some_and(|path| self.events.variant_in(path).is_some());
        if named.is_none() && !is_variant {
            self.check_timer_event(&mut event, fields);
        }
        for code in [&mut duration, &mut event] {
            self.hint_at_unseen_names(
                code,
                VisibleNames { fields, bound: &[], is_read_only: true },
            );
        }
        self.timer_count += 1;
        Timer { id: self.timer_count - 1, duration, event, texts, repeats, named }
    }
}
