//! One visitor for every purpose.

#[cfg(test)]
mod tests;
mod walker;

use syn::{Block, Expr, Ident, Lifetime, Pat, Type};

use walker::Walker;

pub enum Node<'a> {
    Block(&'a mut Block),
    Expr(&'a mut Expr),
    Pat(&'a mut Pat),
    Type(&'a mut Type),
    Lifetime(&'a mut Lifetime),
}

/// Shows `visit` each node from `root` down, and goes inside those for which it returns true.
/// What has a scope of its own is passed over: items, and types that bind their own lifetimes.
pub fn walk(root: Node<'_>, visit: &mut dyn FnMut(Node<'_>) -> bool) {
    let mut walker = Walker(visit);
    match root {
        Node::Block(block) => walker.block(block),
        Node::Expr(expr) => walker.expr(expr),
        Node::Pat(pat) => walker.pat(pat),
        Node::Type(ty) => walker.ty(ty),
        Node::Lifetime(lifetime) => walker.lifetime(lifetime),
    }
}

/// The type inside parentheses and the invisible group around a macro's `$ty`.
pub fn peel_type(mut ty: &Type) -> &Type {
    loop {
        ty = match ty {
            Type::Group(group) => &group.elem,
            Type::Paren(paren) => &paren.elem,
            _ => return ty,
        };
    }
}

/// Whether the type is written as `String` or as a primitive that holds one value.
pub fn is_string_or_scalar(ty: &Type) -> bool {
    let Type::Path(ty) = peel_type(ty) else { return false };
    ty.qself.is_none() && ty.path.get_ident().is_some_and(names_string_or_scalar)
}

pub fn names_string_or_scalar(ident: &Ident) -> bool {
    const NAMES: &str =
        "String bool char f32 f64 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize";
    let ident = ident.to_string();
    NAMES.split(' ').any(|name| name == ident)
}

/// The expression inside parentheses and the invisible group around a macro's `$expr`.
pub fn peel_expr(mut expr: &Expr) -> &Expr {
    loop {
        expr = match expr {
            Expr::Group(group) => &group.expr,
            Expr::Paren(paren) => &paren.expr,
            _ => return expr,
        };
    }
}
