//! What runs once a rule is chosen.
//!
//! A body only computes values. The state changes afterwards, outside the body's scope, so a body
//! that fails leaves the old state whole, and its locals neither outlive it nor shadow a hook's names.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lifetime};

use super::Generator;
use super::carry::{in_doubt, still_the_field};
use super::scope::{Access, Scope};
use super::variables::binders;
use crate::machine::model::{Action, Body, Ending, Source, State, Tail, Target, for_each_tail};
use crate::shared::lists::Gather;
use crate::shared::names::local;
use crate::shared::spans::{quiet, quiet_member, quiet_span, relocate};
use crate::shared::walk::peel_expr;

/// What follows a transition, given its output.
pub type Finish<'a> = &'a dyn Fn(&TokenStream) -> TokenStream;

impl Generator<'_> {
    /// Statements that run the action and return. `state` is `None` for an inherited rule.
    pub(super) fn action(
        &self,
        action: &Action,
        state: Option<&State>,
        scope: Scope<'_>,
    ) -> TokenStream {
        let finish = |output: &TokenStream| quote!(return __rt::Ok(__rt::Ok(#output)););
        match action {
            Action::Reject => TokenStream::new(),
            Action::Run(body) => self.run(body, state, scope, &finish),
            Action::Consume { body, fallback } => {
                self.consume(body, fallback, state, scope, &finish)
            }
        }
    }

    /// Endings that need the same commit share it. The first sort gives its values as the body's
    /// value, and each other sort breaks out to a labelled block of its own.
    pub(super) fn run(
        &self,
        body: &Body,
        state: Option<&State>,
        scope: Scope<'_>,
        finish: Finish<'_>,
    ) -> TokenStream {
        let has_output = body.endings.iter().any(|ending| ending.output.is_some());
        let mut sorts: Vec<&Ending> = Vec::new();
        let label = |sort: usize| Lifetime::new(&format!("'__ending{sort}"), Span::mixed_site());
        let filled = fill(body, &mut |ending| {
            let sort =
                sorts.iter().position(|known| commits_alike(known, ending)).unwrap_or_else(|| {
                    sorts.push(ending);
                    sorts.len() - 1
                });
            let values = ending.target.iter().flat_map(computed).map(|(_, value)| value);
            let (output, label) = (has_output.then(|| self.output_of(ending)), label(sort));
            let values = quote!(#(#values,)* #output);
            // clippy objects to a `()` that could be left out.
            let value = match (sort, values.is_empty()) {
                (0, true) => quote!({}),
                (0, false) => quote!((#values)),
                (_, true) => quote!(break #label),
                (_, false) => quote!(break #label (#values)),
            };
            let checks: Vec<_> =
                in_doubt(ending).map(|carried| still_the_field(carried, scope)).collect();
            if checks.is_empty() { value } else { quote!({ #(#checks)* #value }) }
        });
        let assigned: Vec<_> =
            body.endings.iter().flat_map(in_doubt).map(|carried| &carried.ident).collect();
        let mut code =
            self.with_names(&filled, Scope { assigned: &assigned, ..scope }, Access::Mutable);
        for (sort, ending) in sorts.into_iter().enumerate() {
            let fields = ending.target.iter().flat_map(|target| {
                computed(target)
                    .map(|(index, _)| (index, &self.machine.states[target.state].fields[index].ty))
            });
            let (mut names, mut types): (Vec<_>, Vec<_>) =
                fields.map(|(index, ty)| (value_local(index), ty.to_token_stream())).unzip();
            let mut output = self.types.no_output.clone();
            if has_output {
                output = local("output").into_token_stream();
                names.push(local("output"));
                types.push(self.types.output.clone());
            }
            let value = match (sort, label(sort)) {
                (0, _) => code,
                (_, label) => quote!(#label: { #code }),
            };
            let values = (!names.is_empty() || !body.is_bare())
                .then(|| quote!(let (#(#names,)*): (#(#types,)*) = #value;));
            let (commit, finish) =
                (ending.target.as_ref().map(|target| self.commit(target, state)), finish(&output));
            code = quote!(#values #commit #finish);
        }
        code
    }

    fn output_of(&self, ending: &Ending) -> TokenStream {
        let (Some(output), Some(ty)) = (&ending.output, &self.machine.signature.output) else {
            let none = &self.types.no_output;
            return quote!(#none,);
        };
        // With a type of its own, a misfit is reported as the user's and not as an argument of `Some`.
        let name = local("output");
        quote!({ let #name: #ty = #output; __rt::Some(#name) },)
    }

    fn commit(&self, target: &Target, state: Option<&State>) -> TokenStream {
        let next = self.construct(target, &|index, _| value_local(index).into_token_stream());
        let carried = target.fields.iter().filter_map(|(index, source)| match source {
            Source::Carried(carried) => Some((value_local(*index), carried)),
            Source::Computed(_) => None,
        });
        let change = match (carried.gather::<Vec<_>>(), state) {
            (carried, Some(state)) if !carried.is_empty() => self.carry(&carried, state, &next),
            _ => quote!(*self = #next;),
        };
        let (kind, to) = (&self.types.kind, quiet(&self.machine.states[target.state].ident));
        let (leave, exit_groups, arrive) =
            (self.leave_state(), self.leave_groups(&quote!(#kind::#to)), self.arrive());
        quote!(#leave #exit_groups #change #arrive)
    }

    fn construct(
        &self,
        target: &Target,
        value: &dyn Fn(usize, &Source) -> TokenStream,
    ) -> TokenStream {
        let state = &self.machine.states[target.state];
        let ident = quiet(&state.ident);
        let fields = target.fields.iter().map(|(index, source)| {
            let (member, mut value) =
                (quiet_member(&state.fields[*index].member), value(*index, source));
            if let Source::Carried(carried) = source {
                value = relocate(&value, carried.ident.span());
            }
            quote!(#member: #value)
        });
        quote!(Self::#ident { #(#fields),* })
    }

    /// The state that an ending names, where nothing is carried.
    fn whole_state(&self, ending: &Ending) -> TokenStream {
        let value = |_, source: &Source| match source {
            Source::Computed(value) => value.to_token_stream(),
            Source::Carried(..) => TokenStream::new(),
        };
        ending.target.as_ref().map(|target| self.construct(target, &value)).unwrap_or_default()
    }

    /// The `else` state is put in place first, so that the block may fail in any way.
    fn consume(
        &self,
        body: &Body,
        fallback: &Body,
        state: Option<&State>,
        scope: Scope<'_>,
        finish: Finish<'_>,
    ) -> TokenStream {
        let (old, next, output, error) =
            (local("old"), local("next"), local("output"), local("error"));
        let (output_type, failure) = (&self.types.output, &self.types.failure);
        let fallback = self.with_names(
            &fill(fallback, &mut |ending| self.whole_state(ending)),
            scope,
            Access::Mutable,
        );
        let mut block = fill(body, &mut |ending| {
            let (state, output) = (self.whole_state(ending), self.output_of(ending));
            quote!((#state, #output))
        });
        // A value has one owner, so a field that a macro may bind anew is missed, not mistaken.
        let owned = scope.fields.iter().filter_map(|field| {
            let owner = binders(&mut block, &field.name, scope.hidden).pop()?;
            Some((quiet_member(&field.member), owner))
        });
        let (members, names): (Vec<_>, Vec<_>) = owned.unzip();
        let block = match scope.fields.iter().any(|field| field.name == "ctx") {
            true => quote!({ #block }),
            false => self.with_names(
                &block,
                Scope { hidden: scope.hidden, ..Scope::EMPTY },
                Access::Mutable,
            ),
        };
        let pattern = state
            .map(|state| quiet(&state.ident))
            .map_or(quote!(_), |ident| quote!(Self::#ident { #(#members: mut #names,)* .. }));
        let mut block = quote! {
            match { #old } {
                #pattern => { #(let _ = &#names;)* #block }
                _ => __rt::unreachable!(),
            }
        };
        let (leave, arrive) = (self.leave_state(), self.arrive());
        let has_hooks_to_run = self.machine.signature.error.is_some() && self.effects.any();
        if has_hooks_to_run || body.endings.is_empty() {
            let result = quote!(__rt::Result<(Self, #output_type), #failure>);
            let value = if body.endings.is_empty() { block } else { quote!(<#result>::Ok(#block)) };
            let caught = match self.types.wait {
                Some(_) => quote!(async { #value }.await),
                None => quote!(__rt::attempt(|| -> #result { #value })),
            };
            let exit_groups = self.leave_groups(&quote!(Self::__enumaton_kind(self)));
            block = quote!({
                let #next: #result = #caught;
                match #next {
                    __rt::Ok(#next) => #next,
                    __rt::Err(#error) => { #exit_groups #arrive return __rt::Err(#error); }
                }
            });
        }
        let (exit_groups, finish) = (
            self.leave_groups(&quote!(Self::__enumaton_kind(&#next))),
            finish(&output.to_token_stream()),
        );
        quote! {
            let #next = #fallback;
            #leave
            let #old = __rt::replace(self, #next);
            let (#next, #output): (Self, #output_type) = #block;
            #exit_groups
            *self = #next;
            #arrive
            #finish
        }
    }
}

/// The body's statements, with `value` in place of each ending.
fn fill<'b>(body: &'b Body, value: &mut dyn FnMut(&'b Ending) -> TokenStream) -> TokenStream {
    let (mut code, mut endings) = (body.skeleton.clone(), body.endings.iter());
    for_each_tail(&mut code, &mut |tail| match tail {
        Tail::Ending(hole, _) => {
            *hole = Expr::Verbatim(endings.next().map(&mut *value).unwrap_or_default())
        }
        // A macro of the user's by that name might come back, and the branch has no ending. The
        // `{}` keeps clippy from calling it a diverging sub-expression.
        Tail::Panic(call) => {
            let span = quiet_span(call.span());
            *call = Expr::Verbatim(
                quote_spanned!(span=> { let _: __rt::StateOrPanic = { {} #call; }; }),
            );
        }
        Tail::Missing(_) => {}
    });
    match peel_expr(&code) {
        // The caller puts braces around it, and rustc would call the user's own unnecessary.
        Expr::Block(block) if block.attrs.is_empty() => {
            block.block.stmts.iter().map(ToTokens::to_token_stream).gather()
        }
        _ => code.into_token_stream(),
    }
}

fn value_local(field: usize) -> Ident {
    local(&format!("value{field}"))
}

fn computed(target: &Target) -> impl Iterator<Item = (usize, &Expr)> {
    target.fields.iter().filter_map(|(index, source)| match source {
        Source::Computed(value) => Some((*index, &**value)),
        Source::Carried(..) => None,
    })
}

fn commits_alike(left: &Ending, right: &Ending) -> bool {
    let plan = |ending: &Ending| {
        let target = ending.target.as_ref()?;
        let sources = target.fields.iter().map(|(index, source)| {
            (*index, if let Source::Carried(carried) = source { Some(carried.field) } else { None })
        });
        Some((target.state, sources.gather::<Vec<_>>()))
    };
    plan(left) == plan(right)
}
