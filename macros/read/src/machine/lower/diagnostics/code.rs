//! Where code uses a name and where it binds one, for `unseen`.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{BinOp, Block, Expr, ExprBlock, Ident, Macro, Pat, Stmt, Token};

use crate::machine::lower::hints::Hints;
use crate::shared::names::{identifier, local};
use crate::shared::tokens::{any_name, variables_in};
use crate::shared::walk::{Node, walk};

pub fn is_assignment(operator: BinOp) -> bool {
    let sign = operator.to_token_stream().to_string();
    sign.ends_with('=') && !matches!(&*sign, "==" | "!=" | "<=" | ">=")
}

/// The parts of `parent` that may be a variable, and whether each is taken by value.
pub fn operands_of(parent: &mut Expr) -> Vec<(&mut Expr, bool)> {
    let mut operands: Vec<(&mut Expr, bool)> = Vec::new();
    match parent {
        Expr::Unary(syn::ExprUnary { expr, .. })
        | Expr::Field(syn::ExprField { base: expr, .. })
        | Expr::Index(syn::ExprIndex { expr, .. })
        | Expr::If(syn::ExprIf { cond: expr, .. })
        | Expr::Match(syn::ExprMatch { expr, .. })
        | Expr::Assign(syn::ExprAssign { left: expr, .. }) => operands.push((expr, false)),
        Expr::Binary(both) => {
            operands.push((&mut both.left, false));
            operands.push((&mut both.right, false));
        }
        Expr::MethodCall(call) => {
            operands.push((&mut call.receiver, false));
            operands.extend(call.args.iter_mut().map(as_value));
        }
        Expr::Call(call) => operands.extend(call.args.iter_mut().map(as_value)),
        Expr::Tuple(tuple) => {
            for output in tuple.elems.iter_mut().skip(1) {
                operands.push(as_value(output));
            }
        }
        Expr::Struct(literal) => {
            for field in &mut literal.fields {
                operands.push(as_value(&mut field.expr));
            }
        }
        _ => {}
    }
    operands
}

fn as_value(operand: &mut Expr) -> (&mut Expr, bool) {
    (operand, true)
}

/// The names in the code's patterns, items and macro statements, and all in code with a `#[cfg]`.
pub fn may_bind(code: &mut Expr) -> Vec<Ident> {
    if any_name(code.to_token_stream(), &|name| name == "cfg" || name == "use") {
        return variables_in(code);
    }
    let mut names = Vec::new();
    walk(Node::Expr(code), &mut |node| {
        match node {
            Node::Pat(Pat::Ident(name)) => names.push(name.ident.clone()),
            Node::Pat(Pat::Macro(call)) => names.extend(variables_in(call)),
            Node::Block(block) => {
                let opaque = block.stmts.iter().filter(|statement| match statement {
                    Stmt::Macro(call) => !is_printing(&call.mac),
                    statement => matches!(statement, Stmt::Item(_)),
                });
                opaque.for_each(|statement| names.extend(variables_in(statement)));
            }
            _ => {}
        }
        true
    });
    names
}

/// `name`, with a hint. A generic function takes its types from its place, so it is named only once.
pub fn by_value(name: &Ident, message: &str, hints: &mut Hints) -> Expr {
    let value = local("value");
    let hint = hints.if_unresolved(&quote!(#value), name, message);
    Expr::Verbatim(quote!({ let #value = #name; #hint #value }))
}

/// Puts `statements` at the start of the code, which keeps its value and its endings.
pub fn run_first(statements: TokenStream, code: &mut Expr) {
    let first = Stmt::Expr(Expr::Verbatim(statements.clone()), None);
    match code {
        Expr::Block(block) if block.label.is_none() => block.block.stmts.insert(0, first),
        // A guard's `let` has to stay in its chain.
        Expr::Binary(chain) if matches!(chain.op, BinOp::And(_)) => {
            run_first(statements, &mut chain.left)
        }
        Expr::Let(_) => {
            let left = Box::new(Expr::Verbatim(quote!({ #statements true })));
            let op = BinOp::And(<Token![&&]>::default());
            let right = Box::new(code.clone());
            *code = Expr::Binary(syn::ExprBinary { attrs: Vec::new(), left, op, right });
        }
        _ => {
            let last = Stmt::Expr(code.clone(), None);
            let block =
                Block { brace_token: syn::token::Brace::default(), stmts: vec![first, last] };
            *code = Expr::Block(ExprBlock { attrs: Vec::new(), label: None, block });
        }
    }
}

fn is_printing(call: &Macro) -> bool {
    ["print", "println", "eprint", "eprintln", "format"].iter().any(|name| call.path.is_ident(name))
}

/// Whether a hint may stand inside. It may not where a `static mut` can be named, or where a constant
/// is needed, as behind a `&` that is to live for ever.
pub fn is_open(node: &Node<'_>) -> bool {
    match node {
        Node::Expr(expr) => !matches!(
            expr,
            Expr::Unsafe(_) | Expr::Const(_) | Expr::Repeat(_) | Expr::Reference(_) | Expr::Path(_)
        ),
        node => matches!(node, Node::Block(_)),
    }
}

/// What a borrowed or printed value starts with, as `ctx` in `&ctx.name`.
pub fn borrowed_by(node: &Node<'_>) -> Vec<Expr> {
    let mut calls = Vec::new();
    match node {
        Node::Expr(Expr::Reference(reference)) if !matches!(*reference.expr, Expr::Path(_)) => {
            return vec![start_of((*reference.expr).clone())];
        }
        Node::Expr(Expr::Macro(call)) => calls.push(&call.mac),
        Node::Block(block) => {
            for statement in &block.stmts {
                if let Stmt::Macro(call) = statement {
                    calls.push(&call.mac);
                }
            }
        }
        _ => {}
    }
    let mut starts = Vec::new();
    for call in calls.into_iter().filter(|call| is_printing(call)) {
        let arguments = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
        for argument in arguments.unwrap_or_default() {
            starts.push(start_of(argument));
        }
    }
    starts
}

fn start_of(expr: Expr) -> Expr {
    match expr {
        Expr::Unary(syn::ExprUnary { expr, .. })
        | Expr::Field(syn::ExprField { base: expr, .. })
        | Expr::MethodCall(syn::ExprMethodCall { receiver: expr, .. }) => start_of(*expr),
        expr => expr,
    }
}

/// Shows `visit` each call of `println!` or its like, with each name that its string captures.
pub fn for_each_capture(code: &mut Expr, visit: &mut dyn FnMut(&mut Macro, Ident)) {
    let mut look = |call: &mut Macro| {
        let Some(TokenTree::Literal(text)) = call.tokens.clone().into_iter().next() else { return };
        let span = text.span();
        let text = text.to_string().replace("{{", "");
        let names = text.split('{').skip(1).filter_map(|hole| hole.split(['}', ':']).next());
        for name in names.filter_map(|name| identifier(name, span)) {
            // In `\u{e9}` or beside `name = value`, it is no capture.
            if is_printing(call)
                && !text.contains("\\u")
                && !variables_in(&call.tokens).contains(&name)
            {
                visit(call, name);
            }
        }
    };
    walk(Node::Expr(code), &mut |node| {
        let is_open = is_open(&node);
        match node {
            Node::Expr(Expr::Macro(call)) => look(&mut call.mac),
            Node::Block(block) => {
                for statement in &mut block.stmts {
                    if let Stmt::Macro(call) = statement {
                        look(&mut call.mac);
                    }
                }
            }
            _ => {}
        }
        is_open
    });
}

/// `State { name }` would print the key alone, and lose what now stands for the name.
pub fn spell_out_fields(code: &mut Expr) {
    walk(Node::Expr(code), &mut |node| {
        if let Node::Expr(Expr::Struct(literal)) = node {
            for field in &mut literal.fields {
                if matches!(field.expr, Expr::Verbatim(_)) {
                    field.colon_token.get_or_insert_with(<Token![:]>::default);
                }
            }
        }
        true
    });
}
