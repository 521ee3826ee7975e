//! syn's `VisitMut` with a closure, and ways to see through the wrappers around a node.

use syn::visit_mut::{self, VisitMut};
use syn::{
    Block, Expr, Ident, Item, Lifetime, ParenthesizedGenericArguments, Pat, TraitBound, Type,
};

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
    let mut visitor = Visitor(visit);
    match root {
        Node::Block(block) => visitor.visit_block_mut(block),
        Node::Expr(expr) => visitor.visit_expr_mut(expr),
        Node::Pat(pat) => visitor.visit_pat_mut(pat),
        Node::Type(ty) => visitor.visit_type_mut(ty),
        Node::Lifetime(lifetime) => visitor.visit_lifetime_mut(lifetime),
    }
}

struct Visitor<'a>(&'a mut dyn FnMut(Node<'_>) -> bool);

impl VisitMut for Visitor<'_> {
    fn visit_block_mut(&mut self, block: &mut Block) {
        if (self.0)(Node::Block(block)) {
            visit_mut::visit_block_mut(self, block);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if (self.0)(Node::Expr(expr)) {
            visit_mut::visit_expr_mut(self, expr);
        }
    }

    fn visit_pat_mut(&mut self, pat: &mut Pat) {
        if (self.0)(Node::Pat(pat)) {
            visit_mut::visit_pat_mut(self, pat);
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        if !matches!(ty, Type::FnPtr(_)) && (self.0)(Node::Type(ty)) {
            visit_mut::visit_type_mut(self, ty);
        }
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        (self.0)(Node::Lifetime(lifetime));
    }

    fn visit_trait_bound_mut(&mut self, bound: &mut TraitBound) {
        if bound.lifetimes.is_none() {
            visit_mut::visit_trait_bound_mut(self, bound);
        }
    }

    fn visit_parenthesized_generic_arguments_mut(&mut self, _: &mut ParenthesizedGenericArguments) {
    }

    fn visit_item_mut(&mut self, _: &mut Item) {}

    fn visit_attribute_mut(&mut self, _: &mut syn::Attribute) {}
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

/// The type behind all references, and their number.
pub fn peel_references(ty: &Type) -> (&Type, usize) {
    let Type::Reference(reference) = peel_type(ty) else { return (ty, 0) };
    let (ty, count) = peel_references(&reference.elem);
    (ty, count + 1)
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
