//! A rule's body: the states that it can end in, and where their fields come from.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident};
use syn::{Expr, Ident};

pub struct Body {
    /// The user's code, with a hole for each ending, which holds its index.
    pub skeleton: Expr,
    /// The value of each `return` that gives an ending, also with holes. A `return_hole` has taken
    /// the place of the whole `return`, which may be inside another ending.
    pub returns: Vec<Expr>,
    pub endings: Vec<Ending>,
    /// Whether a branch ends in something unknown.
    pub has_errors: bool,
    /// The states that are named under a `#[cfg]` that is off.
    pub absent_targets: Vec<usize>,
}

pub struct Ending {
    /// `None` for `stay`.
    pub target: Option<Target>,
    pub output: Option<Expr>,
    pub follow_up: Option<FollowUp>,
    /// Whether it stands after `return`.
    pub is_early: bool,
}

/// The event in `ENDING.then(Event)`.
pub struct FollowUp {
    pub value: Expr,
    /// The variant that it is taken for. Without one, it may be any event.
    pub variant: Option<Ident>,
    /// The events that it may be.
    pub events: Vec<usize>,
    /// The user's own tokens, for an error to underline.
    pub tokens: TokenStream,
    pub text: String,
}

pub struct Target {
    pub state: usize,
    pub span: Span,
    /// Each field of that state by its index, in the order written.
    pub fields: Vec<(usize, Source)>,
    /// In a status enum, the event is the new state, fields and all.
    pub is_the_event: bool,
}

pub enum Source {
    Computed(Box<Expr>),
    Carried(Carried),
}

/// A field of the old state that moves.
pub struct Carried {
    pub field: usize,
    /// As the ending names it.
    pub ident: Ident,
    /// Whether a macro or an item in the body may have given the name another meaning.
    pub may_be_shadowed: bool,
}

impl Body {
    /// Whether the body is one ending and no other code.
    pub fn is_bare(&self) -> bool {
        matches!(self.skeleton, Expr::Verbatim(_)) && self.returns.is_empty()
    }

    /// The distinct states that a body can end in, with `None` for `stay`.
    pub fn targets(&self) -> Vec<Option<usize>> {
        let mut targets = Vec::new();
        for target in self.endings.iter().map(Ending::state) {
            if !targets.contains(&target) {
                targets.push(target);
            }
        }
        targets
    }

    pub fn has_follow_ups(&self) -> bool {
        self.endings.iter().any(|ending| ending.follow_up.is_some())
    }

    pub fn ending_in(&self, hole: &Expr) -> Option<&Ending> {
        self.endings.get(index_in(hole)?)
    }
}

impl FollowUp {
    /// The error where a state stands in place of the event.
    pub fn names_a_state(name: &Ident) -> String {
        format!(
            "`.then(..)` takes an event, and `{name}` is a state; to go there, end in `{name}` alone"
        )
    }
}

impl Ending {
    /// `None` for `stay`.
    pub fn state(&self) -> Option<usize> {
        self.target.as_ref().map(|target| target.state)
    }

    /// The target's fields that the ending works out, each by its index.
    pub fn computed(&self) -> Vec<(usize, &Expr)> {
        let computed = self.sources().iter().filter_map(|(index, source)| match source {
            Source::Computed(value) => Some((*index, &**value)),
            Source::Carried(_) => None,
        });
        computed.collect()
    }

    /// Those that move from the old state.
    pub fn carried(&self) -> Vec<(usize, &Carried)> {
        let carried = self.sources().iter().filter_map(|(index, source)| match source {
            Source::Computed(_) => None,
            Source::Carried(carried) => Some((*index, carried)),
        });
        carried.collect()
    }

    fn sources(&self) -> &[(usize, Source)] {
        self.target.as_ref().map_or(&[], |target| &target.fields)
    }
}

const RETURN_HOLE: &str = "__enumaton_return";

pub fn return_hole(index: usize) -> Expr {
    Expr::Verbatim(format_ident!("{RETURN_HOLE}{index}").into_token_stream())
}

/// The index in `Body::returns`, if the word is a `return_hole`.
pub fn return_in(word: &str) -> Option<usize> {
    word.strip_prefix(RETURN_HOLE)?.parse().ok()
}

pub fn hole(index: usize) -> Expr {
    Expr::Verbatim(Literal::usize_unsuffixed(index).into_token_stream())
}

fn index_in(hole: &Expr) -> Option<usize> {
    let Expr::Verbatim(tokens) = hole else { return None };
    tokens.to_string().parse().ok()
}
