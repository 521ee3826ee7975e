//! The event in `ENDING.then(Event)`.

use quote::ToTokens;
use syn::{Expr, ExprMethodCall};

use crate::machine::lower::body::{Role, head_of};
use crate::machine::lower::context::Lowering;
use crate::machine::lower::events::list::resolve;
use crate::machine::model::{Events, FollowUp, Origin};
use crate::shared::names::unraw;
use crate::shared::tokens::as_written;
use crate::shared::walk::peel_expr;

pub const NO_OUTPUT: &str = "after `.then(..)` the call gives the next step's result, so this one has no output; give it in the rule for that event";

pub fn as_follow_up(ending: &Expr) -> Option<&ExprMethodCall> {
    match peel_expr(ending) {
        Expr::MethodCall(call) if call.method == "then" => Some(call),
        _ => None,
    }
}

impl Lowering<'_> {
    pub fn follow_up(&mut self, call: &ExprMethodCall, role: Role) -> Option<FollowUp> {
        if let Some(fault) = self.misuse(call, role) {
            return self.refuse(syn::Error::new(call.method.span(), fault));
        }
        let mut value = peel_expr(call.args.first()?).clone();
        let tokens = value.to_token_stream();
        let text = as_written(&value);
        let is_word = matches!(value, Expr::Path(_));
        let mut variant = None;
        let mut events = Vec::from_iter(0..self.events.columns());
        if let Some(path) = head_of(&mut value)
            && let Some(name) = self.events.variant_in(path)
        {
            let is_state = self.names.contains(&unraw(&name)) && !self.events.contains(&name);
            if is_state && self.events.origin != Origin::UserType {
                return self.refuse(syn::Error::new(name.span(), FollowUp::names_a_state(&name)));
            }
            let (event, _) =
                resolve(self.events, &name, self.errors).filter(|(_, guess)| !guess)?;
            *path = Events::path_to(&name);
            if !(is_word && self.events.may_be_constant(&unraw(&name))) {
                (variant, events) = (Some(name), vec![event]);
            }
        }
        Some(FollowUp { value, variant, events, tokens, text })
    }

    fn misuse(&self, call: &ExprMethodCall, role: Role) -> Option<&'static str> {
        let receiver = peel_expr(&call.receiver);
        let argument = call.args.first().map(peel_expr);
        Some(if matches!(argument, Some(Expr::Closure(closure)) if self.is_event(&closure.body)) {
            "`.then(..)` takes the event itself, and no closure; remove the `||`"
        } else if matches!(argument, Some(Expr::Closure(_))) {
            "`.then(..)` takes an event, and no closure; to run code, write `{ code; State }`, and to choose a state, use `if`"
        } else if call.args.len() != 1 || as_follow_up(receiver).is_some() {
            "an ending hands on one event; write `State.then(Event)`, and let that event's rule hand on the next"
        } else if matches!(receiver, Expr::Tuple(_)) {
            NO_OUTPUT
        } else if self.is_then() || matches!(role, Role::Fallback | Role::Done) {
            "only the body of an event's or a timer's rule can hand on an event; write the state alone"
        } else {
            return None;
        })
    }
}
