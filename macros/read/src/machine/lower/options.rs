//! The keys of `#[machine(..)]` that hold code or parameters.

use quote::quote;
use syn::{Expr, GenericParam};

use super::context::Lowering;
use super::diagnostics::VisibleNames;
use super::rules::restrictions::Code;
use crate::machine::model::Signature;
use crate::machine::syntax::Options;
use crate::shared::errors::Errors;
use crate::shared::generics::{mentions, name_of};
use crate::shared::input::Enum;
use crate::shared::tokens::{as_written, variables_in};
use crate::shared::walk::peel_expr;

impl Lowering<'_> {
    pub fn observer(&mut self) -> Option<Expr> {
        let advice = "`on_transition` takes the kinds of both states; write `|from, to| expr`";
        Some(self.inlined_hook(self.options.observer.as_ref()?, 2, advice))
    }

    pub fn event_hook(&mut self) -> Option<Expr> {
        let advice = "`on_event` takes a reference to the event, and sees `self` and `ctx` by those names; write `|event| expr`";
        Some(self.inlined_hook(self.options.event_hook.as_ref()?, 1, advice))
    }

    fn inlined_hook(&mut self, hook: &Expr, parameters: usize, advice: &str) -> Expr {
        let mut hook = peel_expr(hook).clone();
        if let Expr::Lit(literal) = &hook {
            self.errors.on(literal, format!("{advice}, or a function's path without quotes"));
        } else if let Expr::Closure(closure) = &mut hook {
            if closure.inputs.len() != parameters || closure.asyncness.is_some() {
                self.errors.at(closure.inputs_begin.span, advice);
            }
            self.restrict(&mut closure.body, Code::Hook);
            let bound = &variables_in(&closure.inputs);
            let visible = VisibleNames { fields: &[], bound, is_read_only: false };
            self.hint_at_unseen_names(&mut closure.body, visible);
        }
        hook
    }

    pub fn rejection(&mut self) -> Option<Expr> {
        let rejection = peel_expr(self.options.rejection.as_ref()?);
        if self.options.error.is_none() && self.options.is_complete {
            self.errors.on(
                rejection,
                "`rejected` makes the machine's error, and it has none; add `error = Type`",
            );
        } else if is_a_value(rejection) {
            let value = as_written(rejection);
            self.errors.on(
                rejection,
                format!("`rejected` takes a function that makes the error; write `|_| {value}`"),
            );
        } else if matches!(rejection, Expr::Closure(closure) if closure.inputs.len() != 1)
            || matches!(rejection, Expr::Lit(_))
        {
            self.errors.on(rejection, "`rejected` takes one `Rejected`, which has the `state` and the `event`; write `|refused| expr`");
        }
        Some(rejection.clone())
    }
}

/// Whether it is plainly no function.
fn is_a_value(expr: &Expr) -> bool {
    match expr {
        Expr::MethodCall(call) => {
            ["into", "to_string", "to_owned"].iter().any(|name| call.method == name)
        }
        other => matches!(other, Expr::Struct(_)),
    }
}

/// Takes out of `generics(..)` what no method could declare.
pub fn check_parameters(input: &Enum, options: &mut Options, errors: &mut Errors) {
    options.generics.retain_mut(|param| {
        let name = name_of(param);
        let mut own = input.generics.params.iter();
        if own.any(|own| name_of(own) == name) {
            errors.on(
                param,
                format!(
                    "the enum has `{name}` too; keep it on the enum if a state holds it, and otherwise only here"
                ),
            );
            return false;
        }
        let has_default = match param {
            GenericParam::Lifetime(_) => false,
            GenericParam::Type(own) => own.default.take().is_some(),
            GenericParam::Const(own) => own.default.take().is_some(),
        };
        if has_default {
            errors.on(
                param,
                format!("`{name}` is inferred at each call, so it takes no default; remove that"),
            );
        }
        true
    });
}

/// A trait's impl can have only the parameters that the event or the context settles, if only through
/// the bounds of another.
pub fn check_inference(signature: &mut Signature, is_complete: bool, errors: &mut Errors) {
    let Signature { event, context, error, output, parameters, .. } = signature;
    for param in parameters.clone() {
        let others = parameters.iter().filter(|other| name_of(other) != name_of(&param));
        if mentions(&quote!(#event #context #(#others)*), &param) {
            continue;
        }
        if is_complete {
            let name = name_of(&param);
            errors.on(&param, format!("a call could not infer `{name}`; use it in the `context` or in an event, or make it a parameter of the enum"));
        }
        parameters.retain(|other| name_of(other) != name_of(&param));
        for ty in [&mut *error, &mut *output].into_iter().flatten() {
            if mentions(ty, &param) {
                *ty = syn::Type::Verbatim(quote!(__Unknown));
            }
        }
    }
}
