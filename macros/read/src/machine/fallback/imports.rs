//! Keeps a mistake from also costing "unused import" warnings.
//!
//! The fallback holds none of the user's code. So it is written once more here, where
//! everything that the machine would give it has a type that rustc says nothing about.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Expr, ExprReturn, Pat};

use crate::machine::model::{
    Machine, Tail, bindings, for_each_tail, is_binding, names_in, top_level,
};
use crate::machine::returns::for_each_return;
use crate::machine::syntax::{self, Action, Effect, Rule, Timer};
use crate::shared::names::{identifier, unraw};
use crate::shared::numbering::Numbering;
use crate::shared::tokens::{map_leaves, may_use, uses as uses_name};
use crate::shared::walk::peel_expr;

pub fn uses(machine: &Machine, syntax: syntax::Machine) -> TokenStream {
    let (mut rules, options) = (syntax.rules.list, syntax.options);
    let hooks = [options.observer, options.event_hook, options.rejection];
    let mut pieces: Vec<_> = hooks.into_iter().flatten().map(inlined).collect();
    let mut timers = syntax.rules.timers;
    for group in syntax.groups {
        timers.extend(group.timers.into_iter().chain(group.rules.timers));
        rules.extend(group.rules.list);
        pieces.extend(group.enter.into_iter().chain(group.exit));
    }
    for state in syntax.states {
        rules.extend(state.rules.list.into_iter().chain(state.then));
        pieces.extend(state.enter.into_iter().chain(state.exit));
        pieces.extend(state.done.map(|(_, target)| without_endings(target)));
        timers.extend(state.timers.into_iter().chain(state.rules.timers));
    }
    for Timer { duration, effect, .. } in timers {
        pieces.push(duration);
        match effect {
            Effect::Event(event) => pieces.push(without_endings(*event)),
            Effect::Rule(action) => {
                rules.push(Rule { pattern: syn::parse_quote!(_), guard: None, action })
            }
        }
    }
    let mut code: TokenStream = rules.into_iter().map(|own| rule(machine, own)).collect();
    code.extend(pieces.iter().map(|piece| quote!(if false { let _ = #piece; })));
    if code.is_empty() {
        return code;
    }

    let mut given = Numbering::default();
    let fields = machine.states.iter().flat_map(|state| &state.fields);
    let words = ["ctx", "context", "stay", "reject", "defer"].into_iter();
    for name in fields.map(|field| &*field.name).chain(words) {
        given.number(name.to_owned());
    }
    let mut locals = Vec::new();
    let mut leaves = Vec::new();
    map_leaves(code.clone(), &mut |token, _| leaves.push(token.to_string()));
    let mut at = 0_usize;
    let code = map_leaves(code, &mut |token, is_member| {
        let has_colons = |from: usize| leaves.iter().skip(from).take(2).eq([":"; 2]);
        let (is_alone, goes_on) =
            (!is_member && !has_colons(at.wrapping_sub(2)), has_colons(at + 1));
        at += 1;
        match token {
            TokenTree::Ident(name) if is_alone && given.get(&unraw(name)).is_some() => {
                locals.push(name.clone())
            }
            TokenTree::Ident(name)
                if is_alone && (name == "self" || (is_state(machine, name) && !goes_on)) =>
            {
                *name = Ident::new("__Unknown", Span::call_site());
            }
            TokenTree::Literal(_) => {
                let fields = machine.states.iter().flat_map(|state| &state.fields);
                let names = fields.map(|field| &*field.name).chain(Some("ctx"));
                locals.extend(
                    names
                        .filter(|name| may_use(token, name))
                        .filter_map(|name| identifier(name, token.span())),
                );
            }
            _ => {}
        }
    });
    let parameters = machine.signature.generics();
    quote! {
        async fn __enumaton_imports<#(#parameters),*>(__Unknown: __Unknown) -> __Unknown {
            #(let #locals = __Unknown else { loop {} };)*
            #code
            __Unknown
        }
    }
}

/// A closure's body may await, and its parameters have no type here.
fn inlined(hook: Expr) -> Expr {
    let Expr::Closure(mut closure) = hook else { return hook };
    let names: Vec<_> = closure.inputs.iter_mut().flat_map(bindings).collect();
    let body = closure.body;
    Expr::Verbatim(quote!({ #(let #names = __Unknown;)* let _ = #body; }))
}

fn is_state(machine: &Machine, name: &Ident) -> bool {
    machine.states.iter().any(|state| state.ident == *name)
}

fn rule(machine: &Machine, Rule { mut pattern, guard, action }: Rule) -> TokenStream {
    let (mut parts, whole) = (Vec::new(), bindings(&mut pattern));
    top_level(&mut pattern, &mut |alternative| match alternative {
        Pat::TupleStruct(event) => parts.extend(event.elems.iter().cloned()),
        Pat::Struct(event) => parts.extend(event.fields.iter().map(|field| (*field.pat).clone())),
        Pat::Path(_) => {}
        Pat::Ident(name) if machine.events.path.is_some() && !is_binding(name) => {}
        _ => parts.push(alternative.clone()),
    });
    parts.retain(|part| !matches!(part, Pat::Rest(_)));
    let variables: Vec<_> =
        parts.iter_mut().flat_map(|part| names_in(part).all()).chain(whole).collect();
    let guard = guard.into_iter();
    let bodies = match action {
        Action::Run(body) => vec![without_endings(body)],
        Action::Consume { block, fallback } => [block, *fallback].map(without_endings).into(),
    };
    // With `else`, a name that is a constant after all is no error.
    quote!({
        #(if let #parts = __Unknown {})*
        #(let #variables = __Unknown else { loop {} };)*
        match () { () #(if #guard)* => { #(if false { let _ = #bodies; })* } _ => {} }
    })
}

/// The code with only the values in its endings, which the derive has checked by name.
fn without_endings(mut code: Expr) -> Expr {
    fn values(ending: &Expr) -> Vec<&Expr> {
        match peel_expr(ending) {
            Expr::Path(_) => Vec::new(),
            Expr::Call(call) => call.args.iter().collect(),
            Expr::Struct(literal) => {
                let fields = literal.fields.iter().filter(|field| field.attrs.is_empty());
                fields.map(|field| &field.expr).collect()
            }
            Expr::Tuple(pair) => pair
                .elems
                .iter()
                .take(1)
                .flat_map(values)
                .chain(pair.elems.iter().skip(1))
                .collect(),
            Expr::MethodCall(call) if call.method == "then" => {
                std::iter::once(&*call.receiver).chain(&call.args).flat_map(values).collect()
            }
            _ => Vec::new(),
        }
    }
    let mut keep_values = |tail: Tail<'_>| {
        if let Tail::Ending(ending, _) = tail {
            let mut values = values(ending);
            values.retain(|value| !uses_name(value, "cfg"));
            *ending = Expr::Verbatim(quote!({ #(let _ = #values;)* __Unknown }));
        }
    };
    for_each_return(&mut code, &mut |whole, _| {
        if let Expr::Return(ExprReturn { expr: Some(value), .. }) = whole {
            for_each_tail(value, &mut keep_values);
        }
    });
    for_each_tail(&mut code, &mut keep_values);
    code
}
