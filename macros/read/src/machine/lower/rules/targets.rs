//! From a body's code to its endings.

use proc_macro2::Span;
use syn::{Expr, ExprReturn, Ident, Member, Path};

use super::configure;
use super::follow_ups::{NO_OUTPUT, as_follow_up};
use super::restrictions::Code;
use crate::machine::lower::body::{Role, head_of, is_only_a_hole};
use crate::machine::lower::context::{Lowering, Trigger};
use crate::machine::lower::diagnostics::VisibleNames;
use crate::machine::lower::names::Node;
use crate::machine::model::{
    Action, Body, Carried, Ending, Field, FieldStyle, Locals, Source, State, Tail, Target,
    for_each_tail_within, hole, return_hole,
};
use crate::machine::returns::{for_each_return, is_err};
use crate::machine::syntax;
use crate::shared::names::{as_strs, member_name, nearest, suggest, unraw};
use crate::shared::spans::same_hygiene;
use crate::shared::tokens::{as_written, variables_in};
use crate::shared::walk::peel_expr;

/// What an ending can see.
#[derive(Clone, Copy)]
struct Scope<'a> {
    fields: &'a [Field],
    /// By the rule's pattern and guard.
    bound: &'a [Ident],
    locals: &'a Locals,
    role: Role,
    is_early: bool,
}

impl Role {
    fn no_ending(self) -> &'static str {
        match self {
            Self::Rule => {
                "a body has to end in a state or `stay`, so that the graph is known; write `{ ..; stay }` to run code and remain, or choose a state with `if` or `match` here"
            }
            _ => {
                "this has to end in a state, so that the graph is known; name one, or choose it with `if` or `match` here"
            }
        }
    }
}

impl Lowering<'_> {
    pub fn action(&mut self, action: syntax::Action, fields: &[Field], bound: &[Ident]) -> Action {
        let code = match action {
            syntax::Action::Run(code) => code,
            syntax::Action::Consume { block, fallback } => {
                let body = self.body(block, fields, bound, Role::Consume);
                let fallback = Box::new(self.body(*fallback, fields, bound, Role::Fallback));
                return Action::Consume { body, fallback };
            }
        };
        let before = self.errors.count();
        let (code, absent_targets) = self.configured(code);
        if self.errors.count() == before && self.trigger == Trigger::Event {
            let only = unbraced(&code);
            let is_word = |word| matches!(only, Expr::Path(name) if name.path.is_ident(word));
            if is_word("reject") {
                return Action::Reject(None);
            } else if is_word("defer") && !self.names.contains("defer") {
                return Action::Defer;
            } else if let Some(call) = self.as_rejection(only) {
                return Action::Reject(self.reason(call, fields, bound));
            }
        }
        Action::Run(Body { absent_targets, ..self.endings(code, fields, bound, Role::Rule) })
    }

    /// `bound` is what the rule's pattern and guard bind.
    pub fn body(&mut self, code: Expr, fields: &[Field], bound: &[Ident], role: Role) -> Body {
        let (code, absent_targets) = self.configured(code);
        Body { absent_targets, ..self.endings(code, fields, bound, role) }
    }

    fn configured(&mut self, mut code: Expr) -> (Expr, Vec<usize>) {
        if matches!(&code, Expr::Path(word) if word.attrs.is_empty()) {
            return (code, Vec::new());
        }
        let absent = configure::body(&mut code, self.conditions, self.errors);
        let named = variables_in(&absent);
        (code, named.iter().filter_map(|name| self.names.state(name)).collect())
    }

    fn endings(
        &mut self,
        mut skeleton: Expr,
        fields: &[Field],
        bound: &[Ident],
        role: Role,
    ) -> Body {
        let before = self.errors.count();
        if !matches!(skeleton, Expr::Path(_)) {
            self.restrict(&mut skeleton, if role == Role::Done { Code::Done } else { Code::Body });
        }
        let visible = VisibleNames { fields, bound, is_read_only: false };
        self.hint_at_unseen_names(&mut skeleton, visible);
        if let Expr::Return(ExprReturn { expr: Some(value), .. }) = unbraced(&skeleton)
            && !is_err(value)
        {
            skeleton = (**value).clone();
        }
        if role == Role::Rule && self.errors.count() == before {
            self.add_forgotten_stay(&mut skeleton);
        }
        // An assignment was meant as an edge.
        let has_errors = self.errors.count() > before;
        let (returns, endings, absent_targets) = Default::default();
        let mut body = Body { skeleton: hole(0), returns, endings, has_errors, absent_targets };
        let scope = Scope { fields, bound, locals: &Locals::default(), role, is_early: false };
        for_each_return(&mut skeleton, &mut |expr, locals| {
            let statement = std::mem::replace(expr, return_hole(body.returns.len()));
            if let Expr::Return(ExprReturn { expr: Some(mut value), .. }) = statement {
                self.take_endings(&mut value, Scope { locals, is_early: true, ..scope }, &mut body);
                body.returns.push(*value);
            }
        });
        self.take_endings(&mut skeleton, scope, &mut body);
        if !(body.returns.is_empty() && is_only_a_hole(&skeleton)) {
            self.hint_at_stray_stay(&mut skeleton, visible);
            body.skeleton = skeleton;
        }
        body
    }

    /// Moves the endings of `code` into `body`, and leaves holes.
    fn take_endings(&mut self, code: &mut Expr, scope: Scope<'_>, body: &mut Body) {
        for_each_tail_within(code, scope.locals, &mut |tail| {
            let ending = match tail {
                Tail::Ending(expr, locals) => {
                    let expr = std::mem::replace(expr, hole(body.endings.len()));
                    self.ending_with_follow_up(expr, Scope { locals, ..scope })
                }
                Tail::Panic(_) => return,
                Tail::Missing(error) => self.refuse(error),
            };
            body.has_errors |= ending.is_none();
            body.endings.extend(ending);
        });
    }

    fn ending_with_follow_up(&mut self, expr: Expr, scope: Scope<'_>) -> Option<Ending> {
        let Some(call) = as_follow_up(&expr) else { return self.ending(expr, scope) };
        let follow_up = self.follow_up(call, scope.role)?;
        let ending = self.ending(peel_expr(&call.receiver).clone(), scope)?;
        Some(Ending { follow_up: Some(follow_up), ..ending })
    }

    fn ending(&mut self, expr: Expr, scope: Scope<'_>) -> Option<Ending> {
        let (mut expr, output) = match expr {
            Expr::Tuple(pair) if pair.elems.len() == 2 => {
                let ending = peel_expr(&pair.elems[0]).clone();
                let output = pair.elems[1].clone();
                if as_follow_up(&ending).is_some() {
                    return self.refuse(syn::Error::new_spanned(output, NO_OUTPUT));
                } else if !self.is_ending(&ending) && self.is_ending(&output) {
                    let state = as_written(&output);
                    let output = as_written(&ending);
                    let advice = format!(
                        "the state comes first, and then the output; write `({state}, {output})`"
                    );
                    return self.refuse(syn::Error::new_spanned(pair, advice));
                } else if self.is_then() {
                    self.errors.on(&output, "a `then` rule gives no output, since the step may have one already; write the state alone");
                } else if matches!(scope.role, Role::Fallback | Role::Done) {
                    self.errors
                        .on(&output, "only a rule's body gives an output; write the state alone");
                } else if self.options.output.is_none() && is_err(&output) {
                    let state = as_written(&ending);
                    let error = as_written(&output);
                    self.errors.on(&output, format!("an ending cannot fail; to move and fail, write `move {{ return {error} }} else {state}`"));
                } else if self.options.output.is_none() && self.options.is_complete {
                    self.errors.once(
                        "output",
                        &output,
                        "this machine has no output; add `#[machine(output = Type)]` to the enum",
                    );
                }
                (ending, Some(output))
            }
            expr => (expr, None),
        };
        if let Some(advice) =
            self.misworded_ending(&expr, if self.is_then() { Role::Done } else { scope.role })
        {
            return self.refuse(syn::Error::new_spanned(expr, advice));
        }
        let Some(path) = head_of(&mut expr).cloned() else {
            let advice = if output.is_some() {
                "expected a state or `stay` before the output; give each branch its own `(State, output)`"
            } else if self.is_then() {
                Role::Done.no_ending()
            } else if self.options.output.is_some() && scope.role == Role::Rule {
                "a body has to end in a state, `stay` or `(State, output)`, so that the graph is known; to choose a state, use `if` or `match` here"
            } else {
                scope.role.no_ending()
            };
            return self.refuse(syn::Error::new_spanned(expr, advice));
        };
        let is_word = |word| path.is_ident(word) && matches!(expr, Expr::Path(_));
        let is_defer = is_word("defer") && !self.names.contains("defer");
        let is_reject = is_word("reject") || self.as_rejection(&expr).is_some();
        let ending = Ending { target: None, output, follow_up: None, is_early: scope.is_early };
        let fault = match scope.role {
            Role::Rule if self.is_then() && is_word("stay") => {
                "a `then` rule has to leave the state; name the state to go to, and put the condition in a guard: `then if condition => State`"
            }
            _ if self.is_then() && (is_defer || is_reject) => {
                "a `then` rule has no event to refuse or defer; name the state to go to"
            }
            _ if self.trigger == Trigger::Timer && (is_defer || is_reject) => {
                "a timer rule has no event to refuse or defer; name the state to go to, or write `stay`"
            }
            Role::Rule | Role::Consume if is_defer => {
                "`defer` has to be the whole body, since the event is kept as it came; write `Event => defer`, with any condition in a guard: `Event if condition => defer`"
            }
            _ if is_defer => "only a rule's body can be `defer`; name the state to go to",
            Role::Rule | Role::Consume if is_reject => {
                "`reject` has to be the whole body, since a refusal changes nothing; move the condition into a guard, as in `Event if condition => reject`, or end this branch in `stay`"
            }
            _ if is_reject => "only a rule's body can be `reject`; name the state to go to",
            _ if !is_word("stay") => {
                let (state, span) = self.target_state(&path, &expr, scope)?;
                let fields = self.target_fields(&self.states[state], expr, scope);
                let target = Target { state, span, fields, is_the_event: false };
                return Some(Ending { target: Some(target), ..ending });
            }
            Role::Rule => return Some(ending),
            Role::Consume | Role::Fallback => {
                "a `move` rule takes the state apart, so it cannot `stay`; name the state to build"
            }
            Role::Done => "`done` has to leave the state; name the state to go to",
        };
        self.refuse(syn::Error::new_spanned(expr, fault))
    }

    fn target_state(
        &mut self,
        path: &Path,
        expr: &Expr,
        scope: Scope<'_>,
    ) -> Option<(usize, Span)> {
        let segments: Vec<&Ident> = path.segments.iter().map(|segment| &segment.ident).collect();
        let ident = match segments[..] {
            [ident] => ident,
            [owner, ident] if owner == "Self" || owner == self.ident => ident,
            _ if self.options.output.is_some() && scope.role == Role::Rule && !self.is_then() => {
                let advice = format!(
                    "a body has to end in a state or `stay`; if this is the output, write `(stay, {})`",
                    as_written(expr)
                );
                return self.refuse(syn::Error::new_spanned(expr, advice));
            }
            _ => return self.refuse(syn::Error::new_spanned(expr, scope.role.no_ending())),
        };
        let name = unraw(ident);
        if !self.names.contains(&name) {
            const WORDS: [&str; 3] = ["stay", "reject", "defer"];
            let near_state = || nearest(&name, &self.names.candidates(false));
            let is_value = name.starts_with(char::is_lowercase)
                && (scope.locals.sure.contains(ident) || near_state().is_none());
            let fault = match nearest(&name, &WORDS) {
                Some(word) if scope.role == Role::Rule && !self.is_then() && (is_value || name.to_lowercase() == WORDS[word]) => {
                    Some(format!("there is no state `{name}`; did you mean `{}`?", WORDS[word]))
                }
                _ if matches!(&*name, "Ok" | "Some" | "None") => Some(self.without_a_wrapper(scope.role)),
                _ if name == "Err" && self.options.error.is_none() => Some("to refuse the event, write `reject`; to fail, add `#[machine(error = Type)]` and write `return Err(..)`".to_owned()),
                _ if name == "Err" => Some("to fail, write `return Err(..)`".to_owned()),
                _ if self.is_then() => is_value.then(|| Role::Done.no_ending().to_owned()),
                _ => is_value.then(|| scope.role.no_ending().to_owned()),
            };
            if let Some(fault) = fault {
                return self.refuse(syn::Error::new_spanned(path, fault));
            }
        }
        match self.names.resolve(ident, false, self.errors)? {
            Node::State(state) => Some((state, ident.span())),
            Node::Group(_) => self.refuse(syn::Error::new_spanned(ident, format!("`{name}` is a group, and a machine is always in a state; name one of its members"))),
        }
    }

    /// For what the function that the body came from would have returned.
    fn without_a_wrapper(&self, role: Role) -> String {
        let endings = match &self.options.output {
            _ if role != Role::Rule || self.is_then() => "the state",
            Some(_) => {
                "a state or `stay` for no output, and `(State, output)` or `(stay, output)` for one"
            }
            None => "a state or `stay`",
        };
        format!("an ending is no `Result` and no `Option`; write {endings}")
    }

    fn target_fields(
        &mut self,
        target: &State,
        expr: Expr,
        scope: Scope<'_>,
    ) -> Vec<(usize, Source)> {
        let before = self.errors.count();
        let is_guess = head_of(&mut expr.clone())
            .and_then(|path| path.segments.last())
            .is_none_or(|last| last.ident != target.ident);
        let mut given: Vec<(Member, &Expr)> = Vec::new();
        let fits = match &expr {
            _ if is_guess => return Vec::new(),
            Expr::Call(call) => {
                for value in &call.args {
                    given.push((given.len().into(), value));
                }
                target.style == FieldStyle::Tuple
            }
            Expr::Struct(literal) => {
                for field in &literal.fields {
                    given.push((field.member.clone(), &field.expr));
                }
                literal.dot2_token.is_none()
            }
            _ => target.style == FieldStyle::Unit,
        };
        let keys: Vec<_> = target.fields.iter().map(|field| member_name(&field.member)).collect();
        let mut fields: Vec<(usize, Source)> = Vec::new();
        for (member, value) in &given {
            let key = member_name(member);
            match keys.iter().position(|own| *own == key) {
                Some(index) if fields.iter().any(|(earlier, _)| *earlier == index) => {
                    self.errors.on(member, format!("field `{key}` is given twice; remove one"))
                }
                Some(index) => fields.push((index, self.source(value, &fields, scope))),
                None if matches!(member, Member::Named(_)) && target.style == FieldStyle::Named => {
                    let (hint, _) = suggest(&key, &as_strs(&keys));
                    self.errors
                        .on(member, format!("state `{}` has no field `{key}`{hint}", target.ident));
                }
                None => {}
            }
        }
        if self.errors.count() == before
            && !(fits && fields.len() == keys.len() && given.len() == keys.len())
        {
            self.errors.on(&expr, misfit(target, &keys, scope.fields));
        }
        fields
    }

    fn source(&mut self, value: &Expr, earlier: &[(usize, Source)], scope: Scope<'_>) -> Source {
        let name = match peel_expr(value) {
            Expr::Path(value) if scope.role != Role::Consume => value.path.get_ident(),
            _ => None,
        };
        let newer = [scope.bound, &scope.locals.sure].concat();
        let carried = name.and_then(|ident| {
            let name = unraw(ident);
            let field = scope.fields.iter().position(|field| field.name == name)?;
            let hides =
                |local: &Ident| unraw(local) == name && same_hygiene(local.span(), ident.span());
            (!newer.iter().any(hides)).then_some((ident, field))
        });
        let Some((ident, field)) = carried else {
            return Source::Computed(Box::new(value.clone()));
        };
        if scope.role == Role::Fallback {
            self.errors.on(ident, format!("the `move` block takes `{ident}`, so the `else` state cannot have it too; write `{ident}.clone()` or `*{ident}`"));
        } else if earlier
            .iter()
            .any(|(_, source)| matches!(source, Source::Carried(other) if other.field == field))
        {
            self.errors.on(ident, format!("`{ident}` can move into one field only; write `{ident}.clone()` or `*{ident}` here"));
        }
        let has_it = |locals: &[Ident]| locals.iter().any(|local| unraw(local) == unraw(ident));
        let may_be_shadowed = has_it(&newer) || has_it(&scope.locals.possible);
        Source::Carried(Carried { field, ident: ident.clone(), may_be_shadowed })
    }

    pub fn refuse<T>(&mut self, error: syn::Error) -> Option<T> {
        self.errors.push(error);
        None
    }
}

fn misfit(target: &State, keys: &[String], carried: &[Field]) -> String {
    let name = &target.ident;
    match target.style {
        FieldStyle::Unit => format!("state `{name}` has no fields; write `{name}`"),
        FieldStyle::Tuple => format!(
            "state `{name}` needs a value for each of its fields; write `{name}({})`",
            vec!["value"; keys.len()].join(", ")
        ),
        FieldStyle::Named => {
            let fields: Vec<_> = keys
                .iter()
                .map(|key| {
                    if carried.iter().any(|own| own.name == *key) {
                        key.clone()
                    } else {
                        format!("{key}: value")
                    }
                })
                .collect();
            format!(
                "state `{name}` needs a value for each of its fields; write `{name} {{ {} }}`",
                fields.join(", ")
            )
        }
    }
}

/// rustfmt's habit of bracing a long arm should not change its meaning.
fn unbraced(body: &Expr) -> &Expr {
    let body = peel_expr(body);
    match body {
        Expr::Block(braced) => match &braced.block.stmts[..] {
            [syn::Stmt::Expr(only, None)] => unbraced(only),
            _ => body,
        },
        _ => body,
    }
}
