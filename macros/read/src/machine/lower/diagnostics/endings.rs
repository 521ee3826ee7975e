//! Endings as `match`, or another crate, would have them.

use heck::ToUpperCamelCase;
use quote::ToTokens;
use syn::{BinOp, Expr, ExprCall, Lit, Stmt};

use super::code::{by_value, is_assignment, may_bind};
use super::unseen::VisibleNames;
use crate::machine::lower::body::{Role, head_of};
use crate::machine::lower::context::Lowering;
use crate::machine::model::{Tail, for_each_tail};
use crate::shared::names::{identifier, member_name, nearest, unraw};
use crate::shared::tokens::{as_written, uses};
use crate::shared::walk::{Node, peel_expr, walk};

/// In lower case and without spaces.
const FOR_STAY: &str = "self *self self.clone() () _ none ok(()) handled ignore ignored same keep \
    noop nothing unchanged remain pass skip continue break ok(none) poll::pending";
const FOR_REJECT: &str = "refuse refused deny invalid unhandled false err error";

impl Lowering<'_> {
    /// What to write in place of `ending`, if it is none and its meaning is plain.
    pub fn misworded_ending(&self, ending: &Expr, role: Role) -> Option<String> {
        let ending = peel_expr(ending);
        if self.is_ending(ending) {
            return None;
        }
        if role == Role::Rule
            && let Some(advice) = self.misworded_follow_up(ending)
        {
            return Some(advice);
        }
        let head = head_of(&mut ending.clone()).cloned();
        let name = head.as_ref().and_then(|path| Some(unraw(&path.segments.last()?.ident)));
        let is_qualified = head.is_some_and(|path| path.segments.len() > 1);
        match name.as_deref() {
            Some("reject") => {
                let advice = "`reject` is a word of its own, with no path; write `reject` or `reject(\"reason\")`";
                return Some(advice.to_owned());
            }
            Some("stay") => {
                let advice =
                    "`stay` is a word of its own, with no path and no arguments; write `stay`";
                return Some(advice.to_owned());
            }
            Some(name) if is_qualified && self.names.contains(&name.to_upper_camel_case()) => {
                let name = name.to_upper_camel_case();
                return Some(format!(
                    "a target is a variant of `{}`, and needs no path; write `{name}`",
                    self.ident
                ));
            }
            // A typo is likelier, and has its own message.
            Some(name) if self.names.contains(name) || self.is_near_a_state(name) => return None,
            _ => {}
        }
        let text = as_written(ending).to_lowercase().replace(' ', "");
        let is_in = |words: &str| role == Role::Rule && words.split(' ').any(|word| word == text);
        if is_in(FOR_STAY) {
            return Some("to accept the event and remain in the state, write `stay`".to_owned());
        } else if is_in(FOR_REJECT) {
            return Some("to refuse the event, write `reject`".to_owned());
        } else if is_in("postpone later queue delay defer()") {
            return Some(
                "to put the event off until the next transition, write `defer`".to_owned(),
            );
        } else if is_in("super") {
            return Some("an event that no rule of the state takes goes on to its groups and the enum; remove this rule".to_owned());
        }
        self.ending_inside(ending, name.as_deref(), role)
    }

    /// A body whose branches all do work and name no state lacks one `stay`, not one in each.
    pub fn add_forgotten_stay(&mut self, body: &mut Expr) {
        let mut only_works = Vec::new();
        for_each_tail(body, &mut |tail| match tail {
            Tail::Ending(Expr::Assign(work), _) => only_works.push(!self.is_ending(&work.right)),
            Tail::Ending(Expr::Binary(work), _) => only_works.push(is_assignment(work.op)),
            Tail::Ending(Expr::MethodCall(call), _) if call.method == "then" => {
                only_works.push(false)
            }
            Tail::Ending(work @ Expr::MethodCall(_), _) => {
                only_works.push(self.misworded_ending(work, Role::Rule).is_none());
            }
            Tail::Ending(..) => only_works.push(false),
            Tail::Missing(_) | Tail::Panic(_) => {}
        });
        if only_works.len() > 1 && !only_works.contains(&false) {
            let last = match &*body {
                Expr::Block(braced) => braced.block.stmts.last().to_token_stream(),
                other => other.to_token_stream(),
            };
            self.errors.on(&last, "no branch of this ends in a state; write `{ ..; stay }` to run it and remain, or name a state there");
            *body = syn::parse_quote!({ #body; stay });
        }
    }

    /// `rest` is a body without its endings, so a `stay` that gives an arm or a block its value is none.
    pub fn hint_at_stray_stay(&mut self, rest: &mut Expr, visible: VisibleNames<'_>) {
        const MESSAGE: &str =
            "only the end of a body is an ending; to leave early, write `return stay`";
        if !uses(rest, "stay")
            || visible.contains("stay")
            || may_bind(rest).iter().any(|name| name == "stay")
        {
            return;
        }
        let mut hint = |value: &mut Expr| {
            if let Expr::Path(word) = value
                && let Some(name) = word.path.get_ident().filter(|name| *name == "stay").cloned()
            {
                *value = by_value(&name, MESSAGE, self.hints);
            }
        };
        walk(Node::Expr(rest), &mut |node| {
            match node {
                Node::Expr(Expr::Match(choice)) => {
                    choice.arms.iter_mut().for_each(|arm| hint(&mut arm.body))
                }
                Node::Block(block) => {
                    if let Some(Stmt::Expr(last, None)) = block.stmts.last_mut() {
                        hint(last);
                    }
                }
                _ => {}
            }
            true
        });
    }

    /// `self.handle(Event, ..)`, `self.event(..)` or `State.and_then(Event)`.
    fn misworded_follow_up(&self, ending: &Expr) -> Option<String> {
        let call = match ending {
            Expr::MethodCall(call) => call,
            Expr::Try(syn::ExprTry { expr, .. })
            | Expr::Await(syn::ExprAwait { base: expr, .. }) => {
                return self.misworded_follow_up(expr);
            }
            _ => return None,
        };
        let is_self = matches!(&*call.receiver, Expr::Path(word) if word.path.is_ident("self"));
        let state = if is_self { "stay".to_owned() } else { as_written(&call.receiver) };
        let method = identifier(&unraw(&call.method).to_upper_camel_case(), call.method.span());
        let event = match (call.args.first(), method) {
            _ if !is_self && !self.is_ending(&call.receiver) => return None,
            (Some(event), _) if self.is_event(event) => as_written(event),
            (_, Some(event)) if self.events.contains(&event) => {
                let has_data = call.args.len() > usize::from(self.options.context.is_some());
                format!("{event}{}", if has_data { "(..)" } else { "" })
            }
            _ => return None,
        };
        Some(format!("to handle another event in the same step, write `{state}.then({event})`"))
    }

    /// Whether it names one of the machine's events, or builds one.
    pub fn is_event(&self, expr: &Expr) -> bool {
        head_of(&mut peel_expr(expr).clone())
            .and_then(|path| path.segments.last())
            .is_some_and(|last| self.events.contains(&last.ident))
    }

    fn ending_inside(&self, ending: &Expr, name: Option<&str>, role: Role) -> Option<String> {
        let inner = match ending {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
                let mut words = self.names.candidates(false);
                words.extend(["stay", "reject"]);
                let meant = words[nearest(&text.value(), &words)?];
                return Some(format!("an ending takes no quotes; write `{meant}`"));
            }
            Expr::Macro(call)
                if call.mac.path.is_ident("reject") || call.mac.path.is_ident("stay") =>
            {
                let word = as_written(&call.mac.path);
                return Some(format!(
                    "`{word}` is a word of its own, and no macro; write `{word}`"
                ));
            }
            Expr::Call(_)
                if matches!(name, Some("panic" | "unreachable" | "todo" | "unimplemented")) =>
            {
                return name.map(|name| format!("`{name}` is a macro; write `{name}!(..)`"));
            }
            Expr::Tuple(parts) if parts.elems.len() > 2 && self.is_ending(&parts.elems[0]) => {
                return Some("a step gives one output; make it a tuple, as in `(State, (first, second))`, or push the values into the context".to_owned());
            }
            Expr::Field(access) if self.names.contains(&member_name(&access.member)) => {
                return Some(format!(
                    "a target is named alone; write `{}`",
                    as_written(&access.member)
                ));
            }
            Expr::Binary(both) if self.is_ending(&both.left) => {
                let left = as_written(&both.left);
                let right = as_written(&both.right);
                return Some(if self.is_ending(&both.right) {
                    format!(
                        "a step ends in one state; write `if condition {{ {left} }} else {{ {right} }}`"
                    )
                } else {
                    format!(
                        "an action goes before the ending, in a block; write `{{ {right}; {left} }}`"
                    )
                });
            }
            Expr::Assign(assignment) if self.is_ending(&assignment.right) => &assignment.right,
            Expr::Assign(_)
            | Expr::Binary(syn::ExprBinary {
                op: BinOp::AddAssign(_) | BinOp::SubAssign(_), ..
            }) if role == Role::Rule => {
                return Some(format!(
                    "a body has to end in a state or `stay`; write `{{ {}; stay }}`",
                    as_written(ending)
                ));
            }
            Expr::Closure(closure) if self.is_ending(&closure.body) => &closure.body,
            Expr::Call(call) if call.args.len() == 1 && name != Some("Err") => &call.args[0],
            Expr::MethodCall(call) => &call.receiver,
            Expr::Reference(reference) => &reference.expr,
            _ => return None,
        };
        let is_pair = matches!(inner, Expr::Tuple(pair) if pair.elems.first().is_some_and(|first| self.is_ending(first)));
        if self.is_ending(inner) || is_pair {
            Some(format!("a body ends in the state itself; write `{}`", as_written(inner)))
        } else {
            self.misworded_ending(inner, role).filter(|_| matches!(inner, Expr::Call(_)))
        }
    }

    /// Whether it names a state, `stay`, `reject` or `defer`.
    pub fn is_ending(&self, expr: &Expr) -> bool {
        let mut expr = peel_expr(expr).clone();
        let is_path = matches!(expr, Expr::Path(_)) || self.as_rejection(&expr).is_some();
        let Some(path) = head_of(&mut expr) else { return false };
        let mut segments = path.segments.iter().rev().map(|segment| &segment.ident);
        match (segments.next(), segments.next()) {
            (Some(word), None)
                if is_path && ["stay", "reject", "defer"].iter().any(|own| word == own) =>
            {
                true
            }
            (Some(name), owner) => {
                self.names.state(name).is_some()
                    && owner.is_none_or(|owner| owner == "Self" || owner == self.ident)
            }
            (None, _) => false,
        }
    }

    /// The call, if that is `reject(..)` and no state has that name.
    pub fn as_rejection<'e>(&self, ending: &'e Expr) -> Option<&'e ExprCall> {
        let Expr::Call(call) = ending else { return None };
        let is_reject =
            matches!(peel_expr(&call.func), Expr::Path(name) if name.path.is_ident("reject"));
        (is_reject && !self.names.contains("reject")).then_some(call)
    }

    fn is_near_a_state(&self, name: &str) -> bool {
        self.errors.count() >= 100 || nearest(name, &self.names.candidates(false)).is_some()
    }
}
