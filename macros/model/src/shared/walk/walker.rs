//! The children of each node. syn's `visit-mut` knows them too, but that feature is a twentieth of a
//! user's clean build. The test holds the two together.

use syn::punctuated::Punctuated;
use syn::{
    AngleBracketedGenericArguments, Block, CapturedParam, Expr, ExprRange, GenericArgument,
    Lifetime, Pat, Path, PathArguments, QSelf, ReturnType, Stmt, Token, Type, TypeParamBound,
};

use super::Node;

pub struct Walker<'a>(pub &'a mut dyn FnMut(Node<'_>) -> bool);

impl Walker<'_> {
    pub fn block(&mut self, block: &mut Block) {
        if !(self.0)(Node::Block(block)) {
            return;
        }
        for statement in &mut block.stmts {
            match statement {
                Stmt::Local(local) => {
                    self.pat(&mut local.pat);
                    if let Some(init) = &mut local.init {
                        self.expr(&mut init.expr);
                        self.otherwise(&mut init.diverge);
                    }
                }
                Stmt::Expr(expr, _) => self.expr(expr),
                Stmt::Item(_) | Stmt::Macro(_) => {}
            }
        }
    }

    pub fn expr(&mut self, expr: &mut Expr) {
        if !(self.0)(Node::Expr(expr)) {
            return;
        }
        match expr {
            Expr::Await(syn::ExprAwait { base: expr, .. })
            | Expr::Field(syn::ExprField { base: expr, .. })
            | Expr::Group(syn::ExprGroup { expr, .. })
            | Expr::Paren(syn::ExprParen { expr, .. })
            | Expr::RawAddr(syn::ExprRawAddr { expr, .. })
            | Expr::Reference(syn::ExprReference { expr, .. })
            | Expr::Try(syn::ExprTry { expr, .. })
            | Expr::Unary(syn::ExprUnary { expr, .. }) => self.expr(expr),
            Expr::Assign(syn::ExprAssign { left, right, .. })
            | Expr::Binary(syn::ExprBinary { left, right, .. })
            | Expr::Index(syn::ExprIndex { expr: left, index: right, .. })
            | Expr::Repeat(syn::ExprRepeat { expr: left, len: right, .. }) => {
                self.expr(left);
                self.expr(right);
            }
            Expr::Async(syn::ExprAsync { block, .. })
            | Expr::Block(syn::ExprBlock { block, .. })
            | Expr::Const(syn::ExprConst { block, .. })
            | Expr::Loop(syn::ExprLoop { body: block, .. })
            | Expr::TryBlock(syn::ExprTryBlock { block, .. })
            | Expr::Unsafe(syn::ExprUnsafe { block, .. }) => self.block(block),
            Expr::Break(syn::ExprBreak { expr, .. })
            | Expr::Return(syn::ExprReturn { expr, .. })
            | Expr::Yield(syn::ExprYield { expr, .. }) => self.optional(expr),
            Expr::Array(syn::ExprArray { elems, .. })
            | Expr::Tuple(syn::ExprTuple { elems, .. }) => self.exprs(elems),
            Expr::Call(call) => {
                self.expr(&mut call.func);
                self.exprs(&mut call.args);
            }
            Expr::Cast(cast) => {
                self.expr(&mut cast.expr);
                self.ty(&mut cast.ty);
            }
            Expr::Closure(closure) => {
                for input in &mut closure.inputs {
                    self.pat(input);
                }
                if let ReturnType::Type(_, ty) = &mut closure.output {
                    self.ty(ty);
                }
                self.expr(&mut closure.body);
            }
            Expr::ForLoop(repeat) => {
                self.pat(&mut repeat.pat);
                self.expr(&mut repeat.expr);
                self.block(&mut repeat.body);
            }
            Expr::If(branch) => {
                self.expr(&mut branch.cond);
                self.block(&mut branch.then_branch);
                self.otherwise(&mut branch.else_branch);
            }
            Expr::Let(binding) => {
                self.pat(&mut binding.pat);
                self.expr(&mut binding.expr);
            }
            Expr::Match(choice) => {
                self.expr(&mut choice.expr);
                for arm in &mut choice.arms {
                    self.pat(&mut arm.pat);
                    self.expr(&mut arm.body);
                }
            }
            Expr::MethodCall(call) => {
                self.expr(&mut call.receiver);
                self.arguments(call.turbofish.as_mut());
                self.exprs(&mut call.args);
            }
            Expr::Path(name) => self.path(name.qself.as_mut(), &mut name.path),
            Expr::Range(range) => self.range(range),
            Expr::Struct(literal) => {
                self.path(literal.qself.as_mut(), &mut literal.path);
                for field in &mut literal.fields {
                    self.expr(&mut field.expr);
                }
                self.optional(&mut literal.rest);
            }
            Expr::While(repeat) => {
                self.expr(&mut repeat.cond);
                self.block(&mut repeat.body);
            }
            _ => {}
        }
    }

    pub fn pat(&mut self, pat: &mut Pat) {
        if !(self.0)(Node::Pat(pat)) {
            return;
        }
        match pat {
            Pat::Ident(syn::PatIdent { subpat: Some((_, pat)), .. })
            | Pat::Paren(syn::PatParen { pat, .. })
            | Pat::Reference(syn::PatReference { pat, .. }) => self.pat(pat),
            Pat::Slice(syn::PatSlice { elems, .. }) | Pat::Tuple(syn::PatTuple { elems, .. }) => {
                self.pats(elems)
            }
            Pat::Const(constant) => self.block(&mut constant.block),
            Pat::Guard(guarded) => {
                self.pat(&mut guarded.pat);
                self.expr(&mut guarded.guard);
            }
            Pat::Or(or) => {
                for case in &mut or.cases {
                    self.pat(case);
                }
            }
            Pat::Path(name) => self.path(name.qself.as_mut(), &mut name.path),
            Pat::Range(range) => self.range(range),
            Pat::Struct(variant) => {
                self.path(variant.qself.as_mut(), &mut variant.path);
                for field in &mut variant.fields {
                    self.pat(&mut field.pat);
                }
            }
            Pat::TupleStruct(variant) => {
                self.path(variant.qself.as_mut(), &mut variant.path);
                self.pats(&mut variant.elems);
            }
            Pat::Type(typed) => {
                self.pat(&mut typed.pat);
                self.ty(&mut typed.ty);
            }
            _ => {}
        }
    }

    pub fn ty(&mut self, ty: &mut Type) {
        if matches!(ty, Type::FnPtr(_)) || !(self.0)(Node::Type(ty)) {
            return;
        }
        match ty {
            Type::Group(syn::TypeGroup { elem, .. })
            | Type::Paren(syn::TypeParen { elem, .. })
            | Type::Ptr(syn::TypePtr { elem, .. })
            | Type::Slice(syn::TypeSlice { elem, .. }) => self.ty(elem),
            Type::ImplTrait(syn::TypeImplTrait { bounds, .. })
            | Type::TraitObject(syn::TypeTraitObject { bounds, .. }) => self.bounds(bounds),
            Type::Array(array) => {
                self.ty(&mut array.elem);
                self.expr(&mut array.len);
            }
            Type::Path(name) => self.path(name.qself.as_mut(), &mut name.path),
            Type::Reference(reference) => {
                if let Some(lifetime) = &mut reference.lifetime {
                    self.lifetime(lifetime);
                }
                self.ty(&mut reference.elem);
            }
            Type::Tuple(tuple) => {
                for elem in &mut tuple.elems {
                    self.ty(elem);
                }
            }
            _ => {}
        }
    }

    pub fn lifetime(&mut self, lifetime: &mut Lifetime) {
        (self.0)(Node::Lifetime(lifetime));
    }

    fn optional(&mut self, expr: &mut Option<Box<Expr>>) {
        if let Some(expr) = expr {
            self.expr(expr);
        }
    }

    fn otherwise(&mut self, branch: &mut Option<(Token![else], Box<Expr>)>) {
        if let Some((_, expr)) = branch {
            self.expr(expr);
        }
    }

    fn range(&mut self, range: &mut ExprRange) {
        self.optional(&mut range.start);
        self.optional(&mut range.end);
    }

    fn exprs(&mut self, list: &mut Punctuated<Expr, Token![,]>) {
        for expr in list {
            self.expr(expr);
        }
    }

    fn pats(&mut self, list: &mut Punctuated<Pat, Token![,]>) {
        for pat in list {
            self.pat(pat);
        }
    }

    fn path(&mut self, owner: Option<&mut QSelf>, path: &mut Path) {
        if let Some(owner) = owner {
            self.ty(&mut owner.ty);
        }
        for segment in &mut path.segments {
            if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
                self.arguments(Some(arguments));
            }
        }
    }

    fn arguments(&mut self, arguments: Option<&mut AngleBracketedGenericArguments>) {
        let Some(arguments) = arguments else { return };
        for argument in &mut arguments.args {
            match argument {
                GenericArgument::Lifetime(lifetime) => self.lifetime(lifetime),
                GenericArgument::Type(ty) => self.ty(ty),
                GenericArgument::Const(expr) => self.expr(expr),
                GenericArgument::AssocType(own) => {
                    self.arguments(own.generics.as_mut());
                    self.ty(&mut own.ty);
                }
                GenericArgument::AssocConst(own) => {
                    self.arguments(own.generics.as_mut());
                    self.expr(&mut own.value);
                }
                GenericArgument::Constraint(own) => {
                    self.arguments(own.generics.as_mut());
                    self.bounds(&mut own.bounds);
                }
                _ => {}
            }
        }
    }

    fn bounds(&mut self, bounds: &mut Punctuated<TypeParamBound, Token![+]>) {
        for bound in bounds {
            match bound {
                TypeParamBound::Trait(own) if own.lifetimes.is_none() => {
                    self.path(None, &mut own.path)
                }
                TypeParamBound::Lifetime(lifetime) => self.lifetime(lifetime),
                TypeParamBound::PreciseCapture(capture) => {
                    for param in &mut capture.params {
                        if let CapturedParam::Lifetime(lifetime) = param {
                            self.lifetime(lifetime);
                        }
                    }
                }
                _ => {}
            }
        }
    }
}
