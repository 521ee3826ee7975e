use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Item, Lifetime, ParenthesizedGenericArguments, Pat, TraitBound, Type};

use super::{Node, walk};

struct Reference<'a>(&'a mut dyn FnMut(Node<'_>) -> bool);

impl VisitMut for Reference<'_> {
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
        if lifetime.ident != "label" {
            (self.0)(Node::Lifetime(lifetime));
        }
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

const EVERY_FORM: &str = "{
    let (a, [b, .., c @ 1..=LIMIT], &(d | e), Point::<T> { x, y: Some(_) }, <T as U>::V): (&'a T, [u8; N + 1]) =
        [f(1), g.h::<'b, { 2 }, Vec<T>>(3), (4, -5), [6; 7], *const { 8 }] else { return 9 };
    fn item(_: &'hidden u8) { hidden }
    x = y + z[0] as *const [(T)];
    'label: for i in 0..n { while let Some(j) = &raw const i.k { break 'label j? } }
    loop { unsafe { async move { yield (x.await) } } }
    if a { b } else if c { try { d } } else { 'label: { &mut Point { x: 1, ..e } } }
    match m!(unseen) { N(const { 1 }) if ok => |p: T, q| -> R { p }, <[T]>::C(..) => <T<'c>>::new }
    let _: (impl A<B<'d> = C, D = 1, E<'e>: F<'f> + 'g> + use<'h>, dyn G<'i> + for<'j> H<'j> + Fn(&'k u8), fn(&'l u8));
}";

fn describe(node: &Node<'_>) -> String {
    match node {
        Node::Block(own) => format!("block {}", own.to_token_stream()),
        Node::Expr(own) => format!("expression {}", own.to_token_stream()),
        Node::Pat(own) => format!("pattern {}", own.to_token_stream()),
        Node::Type(own) => format!("type {}", own.to_token_stream()),
        Node::Lifetime(own) => format!("lifetime {own}"),
    }
}

#[test]
fn it_visits_what_syns_visitor_does() {
    let mut block: Block = syn::parse_str(EVERY_FORM).unwrap();
    // A fragment of a `macro_rules` cannot be written as text.
    let fragment = |tokens| proc_macro2::Group::new(proc_macro2::Delimiter::None, tokens);
    let (value, ty) = (fragment(quote::quote!(1 + 1)), fragment(quote::quote!(&'m T)));
    block.stmts.push(syn::parse_quote!(let _: #ty = 2 * #value;));
    for stops_every in [usize::MAX, 2, 3, 7] {
        let (mut ours, mut theirs) = (Vec::new(), Vec::new());
        let note = |seen: &mut Vec<String>, node: Node<'_>| {
            seen.push(describe(&node));
            !seen.len().is_multiple_of(stops_every)
        };
        walk(Node::Block(&mut block), &mut |node| note(&mut ours, node));
        Reference(&mut |node| note(&mut theirs, node)).visit_block_mut(&mut block);
        assert_eq!(ours, theirs);
        assert!(ours.len() > 10);
    }
}
