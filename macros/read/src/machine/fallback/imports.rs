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
use crate::shared::tokens::{map_leaves, may_use, uses as uses_name};
use crate::shared::walk::peel_expr;

pub fn uses(machine: &Machine, syntax: syntax::Machine) -> TokenStream {
    let syntax::Machine { options, rules, groups, states, .. } = syntax;
    let mut code = Code { machine, tokens: TokenStream::new() };
    for hook in [options.observer, options.event_hook, options.rejection] {
        code.value(hook.map(inlined));
    }
    code.rules(rules);
    for group in groups {
        code.rules(group.rules);
        code.timers(group.timers);
        code.value(group.enter);
        code.value(group.exit);
    }
    for state in states {
        code.rules(state.rules);
        state.then.into_iter().for_each(|then| code.rule(then));
        code.timers(state.timers);
        code.value(state.enter);
        code.value(state.exit);
        code.value(state.done.map(|(_, target)| without_endings(target)));
    }
    let code = code.tokens;
    if code.is_empty() {
        return code;
    }

    let mut variables = vec!["ctx"];
    for state in &machine.states {
        variables.extend(state.fields.iter().map(|field| &*field.name));
    }
    let is_given = |name: &str| {
        variables.contains(&name) || matches!(name, "context" | "stay" | "reject" | "defer")
    };
    let mut locals = Vec::new();
    let mut leaves = Vec::new();
    map_leaves(code.clone(), &mut |token, _| leaves.push(token.to_string()));
    let mut at = 0_usize;
    let code = map_leaves(code, &mut |token, is_member| {
        let has_colons = |from: usize| leaves.iter().skip(from).take(2).eq([":"; 2]);
        let is_alone = !is_member && !has_colons(at.wrapping_sub(2));
        let goes_on = has_colons(at + 1);
        at += 1;
        match token {
            TokenTree::Ident(name) if is_alone && is_given(&unraw(name)) => {
                locals.push(name.clone())
            }
            TokenTree::Ident(name)
                if is_alone && (name == "self" || (is_state(machine, name) && !goes_on)) =>
            {
                *name = Ident::new("__Unknown", Span::call_site());
            }
            TokenTree::Literal(_) => {
                for name in variables.iter().filter(|name| may_use(token, name)) {
                    locals.extend(identifier(name, token.span()));
                }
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

struct Code<'m> {
    machine: &'m Machine,
    tokens: TokenStream,
}

impl Code<'_> {
    fn value(&mut self, value: Option<Expr>) {
        if let Some(value) = value {
            self.tokens.extend(quote!(if false { let _ = #value; }));
        }
    }

    fn rule(&mut self, own: Rule) {
        self.tokens.extend(rule(self.machine, own));
    }

    fn rules(&mut self, rules: syntax::Rules) {
        rules.list.into_iter().for_each(|rule| self.rule(rule));
        self.timers(rules.timers);
    }

    fn timers(&mut self, timers: Vec<Timer>) {
        for Timer { duration, effect, .. } in timers {
            // A literal has its error, and rustc would add one for the suffix of `60s`.
            self.value(Some(duration).filter(|duration| !matches!(duration, Expr::Lit(_))));
            match effect {
                Effect::Event(event) => self.value(Some(without_endings(*event))),
                Effect::Rule(action) => {
                    self.rule(Rule { pattern: syn::parse_quote!(_), guard: None, action })
                }
            }
        }
    }
}

/// A closure's body may await, and its parameters have no type here.
fn inlined(hook: Expr) -> Expr {
    let Expr::Closure(mut closure) = hook else { return hook };
    let mut names = Vec::new();
    for input in &mut closure.inputs {
        names.append(&mut bindings(input));
    }
    let body = closure.body;
    Expr::Verbatim(quote!({ #(let #names = __Unknown;)* let _ = #body; }))
}

fn is_state(machine: &Machine, name: &Ident) -> bool {
    machine.states.iter().any(|state| state.ident == *name)
}

fn rule(machine: &Machine, Rule { mut pattern, guard, action }: Rule) -> TokenStream {
    let mut variables = bindings(&mut pattern);
    let mut parts = Vec::new();
    top_level(&mut pattern, &mut |alternative| match alternative {
        Pat::TupleStruct(event) => parts.extend(event.elems.iter().cloned()),
        Pat::Struct(event) => parts.extend(event.fields.iter().map(|field| (*field.pat).clone())),
        Pat::Path(_) => {}
        Pat::Ident(name) if machine.events.path.is_some() && !is_binding(name) => {}
        _ => parts.push(alternative.clone()),
    });
    parts.retain(|part| !matches!(part, Pat::Rest(_)));
    for part in &mut parts {
        variables.append(&mut names_in(part).all());
    }
    let guard = guard.into_iter();
    let bodies = match action {
        Action::Run(body) => vec![without_endings(body)],
        Action::Consume { block, fallback } => {
            vec![without_endings(block), without_endings(*fallback)]
        }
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
            Expr::Tuple(pair) => {
                let mut all = pair.elems.first().map(values).unwrap_or_default();
                all.extend(pair.elems.iter().skip(1));
                all
            }
            Expr::MethodCall(call) if call.method == "then" => {
                let mut all = values(&call.receiver);
                call.args.iter().for_each(|event| all.append(&mut values(event)));
                all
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
    for_each_return(&mut code, &mut |statement, _| {
        if let Expr::Return(ExprReturn { expr: Some(value), .. }) = statement {
            for_each_tail(value, &mut keep_values);
        }
    });
    for_each_tail(&mut code, &mut keep_values);
    code
}
