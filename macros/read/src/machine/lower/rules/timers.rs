//! A timer's duration, and its body or its event.

use syn::{Expr, Ident};

use super::restrictions::Code;
use crate::machine::lower::body::head_of;
use crate::machine::lower::context::{Lowering, Trigger};
use crate::machine::lower::diagnostics::VisibleNames;
use crate::machine::lower::events::list::resolve;
use crate::machine::model::{Events, Field, Origin, Timer, TimerEffect};
use crate::machine::syntax::{self, Effect};
use crate::shared::names::unraw;
use crate::shared::tokens::as_written;
use crate::shared::walk::peel_expr;

impl Lowering<'_> {
    /// Sets `has_errors` if the timer was meant as an edge, and gives none.
    pub fn timer(
        &mut self,
        timer: syntax::Timer,
        fields: &[Field],
        has_errors: &mut bool,
    ) -> Timer {
        let syntax::Timer { key: span, mut duration, effect, repeats } = timer;
        let key = if repeats { "every" } else { "after" };
        let duration_text = as_written(&duration);
        if matches!(peel_expr(&duration), Expr::Lit(_)) {
            self.errors.on(
                &duration,
                format!(
                    "a timer takes a `Duration`; write `{key}(Duration::from_secs(..))` or its like"
                ),
            );
        }
        self.restrict(&mut duration, Code::Timer);
        self.hint_at_unseen_names(
            &mut duration,
            VisibleNames { fields, bound: &[], is_read_only: true },
        );
        let effect = match effect {
            Effect::Event(event) => self.timer_event(&event, key, fields, has_errors),
            Effect::Rule(mut action) => {
                if let syntax::Action::Run(body) = &mut action
                    && let Some(name) = name_of(body)
                    && self.events.contains(&name)
                    && !self.names.contains(&unraw(&name))
                {
                    self.errors.on(&name, format!("a timer rule ends in a state, and `{name}` is an event; name the state, or send the event with `#[state({key}(..) => {name})]`"));
                    (*body, *has_errors) = (syn::parse_quote!(stay), true);
                }
                self.trigger = Trigger::Timer;
                let action = Box::new(self.action(action, fields, &[]));
                self.trigger = Trigger::Event;
                TimerEffect::Rule { action, label: format!("{key}({duration_text})") }
            }
        };
        self.timer_count += 1;
        Timer { id: self.timer_count - 1, key: span, duration, duration_text, repeats, effect }
    }

    fn timer_event(
        &mut self,
        event: &Expr,
        key: &str,
        fields: &[Field],
        has_errors: &mut bool,
    ) -> TimerEffect {
        let text = as_written(event);
        let mut value = Box::new(peel_expr(event).clone());
        if let Some(name) = name_of(&mut value)
            && (name == "stay" || self.names.contains(&unraw(&name)))
            && self.events.origin != Origin::UserType
            && !self.events.contains(&name)
        {
            self.errors.on(&name, format!("here a timer sends an event, and `{name}` is none; write it among the rules: `#[on({key}(..) => {text})]`"));
            *has_errors = true;
            return TimerEffect::Event { value, text, named: None };
        }
        self.restrict(&mut value, Code::Timer);
        let variant =
            head_of(&mut value).and_then(|path| Some((self.events.variant_in(path)?, path)));
        let named = match variant {
            Some((ident, path)) => resolve(self.events, &ident, self.errors).map(|(index, _)| {
                *path = Events::path_to(&ident);
                (index, ident)
            }),
            None => {
                self.check_timer_event(&mut value, fields);
                self.hint_at_timer_body(&mut value, key);
                None
            }
        };
        self.hint_at_unseen_names(
            &mut value,
            VisibleNames { fields, bound: &[], is_read_only: true },
        );
        TimerEffect::Event { value, text, named }
    }
}

fn name_of(expr: &mut Expr) -> Option<Ident> {
    head_of(expr)?.get_ident().cloned()
}
