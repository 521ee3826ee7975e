//! `reject("reason")`.

use syn::{Expr, ExprCall, Ident, Lit};

use crate::machine::lower::context::Lowering;
use crate::machine::model::Field;
use crate::shared::names::unraw;
use crate::shared::tokens::uses;
use crate::shared::walk::peel_expr;

impl Lowering<'_> {
    /// `bound` is what the rule's pattern and guard bind.
    pub fn reason(
        &mut self,
        call: &ExprCall,
        fields: &[Field],
        bound: &[Ident],
    ) -> Option<Box<Expr>> {
        let (Some(reason), 1) = (call.args.first(), call.args.len()) else {
            self.errors.on(
                call,
                "`reject` takes one fixed text; write `reject(\"reason\")`, or `reject` alone",
            );
            return None;
        };
        let mut variables: Vec<_> = fields.iter().map(|field| field.name.clone()).collect();
        for name in bound.iter().map(unraw) {
            variables.extend((!name.starts_with(char::is_uppercase)).then_some(name));
        }
        variables.push("ctx".to_owned());
        variables.push("self".to_owned());
        let is_fixed = match peel_expr(reason) {
            Expr::Lit(literal) => matches!(literal.lit, Lit::Str(_)),
            Expr::Macro(call) => !call.mac.path.is_ident("format"),
            Expr::MethodCall(_) => false,
            _ => true,
        };
        if let Some(name) = variables.iter().find(|name| uses(reason, name)) {
            self.errors.on(reason, format!("a reason is fixed text, so that a refusal allocates nothing, and it cannot show `{name}`; write it without the value"));
        } else if !is_fixed {
            self.errors.on(reason, "a reason is fixed text, so that a refusal allocates nothing; write a string literal or a constant");
        } else {
            return Some(Box::new(reason.clone()));
        }
        None
    }
}
