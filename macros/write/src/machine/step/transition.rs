//! The change of state that an ending asks for, with its hooks.

use proc_macro2::{Delimiter, Group, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lifetime};

use crate::machine::generator::Generator;
use crate::machine::model::{Body, Ending, Source, State, Tail, Target, for_each_tail, return_in};
use crate::shared::names::{local, value_local};
use crate::shared::spans::{macro_ident, macro_member, macro_span, relocate};
use crate::shared::tokens::map_leaves;
use crate::shared::walk::peel_expr;

impl Generator<'_> {
    /// The `Option` that a step gives for this ending, or `()`. A follow-up is worked out in its place.
    pub fn output_of(&self, ending: &Ending) -> TokenStream {
        if let Some(follow_up) = &ending.follow_up {
            return self.hand_on(follow_up);
        }
        let (Some(output), Some(ty)) = (&ending.output, &self.machine.signature.output) else {
            return self.types.no_output.clone();
        };
        // With a type of its own, a misfit is reported as the user's and not as an argument of `Some`.
        let name = local("output");
        quote!({ let #name: #ty = #output; __rt::Some(#name) })
    }

    /// Goes to the target, whose computed fields are in their `value_local`s.
    pub fn commit(&self, ending: &Ending, target: &Target, state: Option<&State>) -> TokenStream {
        let next = self.construct(target, &|index, _| value_local(index).into_token_stream());
        let change = match (ending.carried(), state) {
            (carried, Some(state)) if !carried.is_empty() => self.carry(&carried, state, &next),
            _ => quote!(*self = #next;),
        };
        let kind = &self.types.kind;
        let to = macro_ident(&self.machine.states[target.state].ident);
        let leave = self.leave_state();
        let exit_groups = self.leave_groups(&quote!(#kind::#to));
        let arrive = self.arrive();
        quote!(#leave #exit_groups #change #arrive)
    }

    pub fn construct(
        &self,
        target: &Target,
        value: &dyn Fn(usize, &Source) -> TokenStream,
    ) -> TokenStream {
        if target.is_the_event {
            return self.types.event.to_token_stream();
        }
        let state = &self.machine.states[target.state];
        let ident = macro_ident(&state.ident);
        let fields = target.fields.iter().map(|(index, source)| {
            let member = macro_member(&state.fields[*index].member);
            let mut value = value(*index, source);
            if let Source::Carried(carried) = source {
                value = relocate(&value, carried.ident.span());
            }
            quote!(#member: #value)
        });
        quote!(Self::#ident { #(#fields),* })
    }
}

/// The body's statements, with `value` in place of each ending. That of an early one has to leave the body.
pub fn fill<'b>(body: &'b Body, value: &mut dyn FnMut(&'b Ending) -> TokenStream) -> TokenStream {
    let code = statements(&fill_holes(&body.skeleton, body, value));
    if body.returns.is_empty() { code } else { fill_returns(code, body, value) }
}

/// The body as one expression, which gives the `value` of the ending that it comes to.
pub fn fill_as_value(body: &Body, value: &dyn Fn(&Ending) -> TokenStream) -> TokenStream {
    let label = Lifetime::new("'__early", Span::mixed_site());
    let code = fill(body, &mut |ending| {
        let value = value(ending);
        if ending.is_early { quote!(break #label (#value)) } else { value }
    });
    if body.returns.is_empty() { code } else { quote!(#label: { #code }) }
}

fn fill_returns<'b>(
    code: TokenStream,
    body: &'b Body,
    value: &mut dyn FnMut(&'b Ending) -> TokenStream,
) -> TokenStream {
    map_leaves(code, &mut |token, _| {
        if let Some(returned) = return_in(&token.to_string()).and_then(|at| body.returns.get(at)) {
            let code = fill_holes(returned, body, value).into_token_stream();
            *token = Group::new(Delimiter::None, fill_returns(code, body, value)).into();
        }
    })
}

fn fill_holes<'b>(
    code: &Expr,
    body: &'b Body,
    value: &mut dyn FnMut(&'b Ending) -> TokenStream,
) -> Expr {
    let mut code = code.clone();
    for_each_tail(&mut code, &mut |tail| match tail {
        Tail::Ending(hole, _) => {
            *hole = Expr::Verbatim(body.ending_in(hole).map(&mut *value).unwrap_or_default())
        }
        // A macro of the user's by that name might come back, and the branch has no ending. The
        // `{}` keeps clippy from calling it a diverging sub-expression.
        Tail::Panic(call) => {
            let span = macro_span(call.span());
            *call = Expr::Verbatim(
                quote_spanned!(span=> { let _: __rt::StateOrPanic = { {} #call; }; }),
            );
        }
        Tail::Missing(_) => {}
    });
    code
}

fn statements(code: &Expr) -> TokenStream {
    match peel_expr(code) {
        // The caller puts braces around it, and rustc would call the user's own unnecessary.
        Expr::Block(block) if block.attrs.is_empty() => {
            let statements = &block.block.stmts;
            quote!(#(#statements)*)
        }
        _ => code.to_token_stream(),
    }
}
