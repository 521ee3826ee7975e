//! The user's patterns and bodies, with the names of events and states made paths.
//!
//! Wherever such a name could be typed, a hint stands first: a statement of its own, which has the
//! word that is there and everything that belongs there in scope. Completion takes the first place
//! that the word occurs. To import the names around the code itself would hide the user's own.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote};

use super::pieces::{self, Rule, Tokens, inside, is_braced, is_punct, is_word, word};
use super::view::View;
use crate::shared::names::{identifier, unraw};
use crate::shared::tokens::uses;

/// Which words an ending may be, beside a state.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    State,
    OrStay,
    OrReject,
}

impl View<'_> {
    /// `body` is what `rule`'s own has become.
    pub fn rule(&self, rule: &Rule<'_>, body: &TokenStream) -> TokenStream {
        let mut hints = TokenStream::new();
        let event = &self.event_type;
        let condition = rule.guard.unwrap_or_default();
        let written = rule.body;
        let code = quote!(#(#condition)* #(#written)*);
        let pattern = self.pattern(rule.pattern, &code, &mut hints);
        let guard = rule.guard.map(|guard| quote!(if #(#guard)*));
        quote!(#hints match { let event: #event; event } { #pattern #guard => { #body } };)
    }

    fn pattern(
        &self,
        tokens: Tokens<'_>,
        code: &TokenStream,
        hints: &mut TokenStream,
    ) -> TokenStream {
        let Some(events) = &self.events else { return quote!(#(#tokens)*) };
        let alternatives = tokens.split(|token| is_punct(Some(token), '|')).map(|alternative| {
            let bound = if is_punct(alternative.get(1), '@') { 2 } else { 0 };
            let signs = alternative[bound..].iter().take_while(|token| is_punct(Some(token), '&'));
            let (before, rest) = alternative.split_at(bound + signs.count());
            if let (Some(inner), 1) = (inside(rest.first(), Delimiter::Parenthesis), rest.len()) {
                let inner = self.pattern(&inner, code, hints);
                return quote!(#(#before)* (#inner));
            }
            // A variable is no event, and a rename would start from its hint.
            let head = head(rest).filter(|head| self.is_event(head) || !uses(code, &unraw(head)));
            let fields = match rest.get(1) {
                Some(TokenTree::Group(fields)) => Some(Group::new(fields.delimiter(), quote!(..))),
                _ => None,
            };
            hints.extend(quote!({ let #events::#head #fields; };));
            let owner = head.filter(|head| self.is_event(head)).map(|_| quote!(#events::));
            quote!(#(#before)* #owner #(#rest)*)
        });
        let alternatives: Vec<_> = alternatives.collect();
        quote!(#(#alternatives)|*)
    }

    /// The event of a timer or of `.then(..)`.
    pub fn event(&self, tokens: Tokens<'_>) -> TokenStream {
        let (Some(events), head) = (&self.events, head(tokens)) else { return quote!(#(#tokens)*) };
        let owner = head.filter(|head| self.is_event(head)).map(|_| quote!(#events::));
        let ty = &self.event_type;
        let called = inside(tokens.get(1), Delimiter::Parenthesis).map(|_| quote!(()));
        quote!({ #events::#head #called; }; let _: #ty = #owner #(#tokens)*;)
    }

    fn is_event(&self, head: &proc_macro2::Ident) -> bool {
        self.machine.events.variant_in(&head.clone().into()).is_some()
    }

    /// The statements of a block whose value is an ending.
    pub fn block(&self, tokens: Tokens<'_>, ending: Ending) -> TokenStream {
        let last =
            tokens.iter().rposition(|token| is_punct(Some(token), ';')).map_or(0, |at| at + 1);
        let (statements, mut rest) = tokens.split_at(last);
        let inner = if ending == Ending::State { ending } else { Ending::OrStay };
        let mut code = self.with_returns(statements, inner);
        loop {
            if is_word(rest.first(), "return") {
                code.extend(self.with_returns(rest, inner));
                return code;
            }
            code.extend(self.hint(rest, ending));
            let Some((statement, after)) = self.branches(rest, inner) else {
                code.extend(self.ending(rest));
                return code;
            };
            code.extend(statement);
            rest = after;
        }
    }

    /// Code in which what follows each `return` is an ending.
    fn with_returns(&self, tokens: Tokens<'_>, ending: Ending) -> TokenStream {
        let mut code = TokenStream::new();
        let mut rest = tokens;
        while let [token, after @ ..] = rest {
            rest = after;
            if let TokenTree::Group(group) = token
                && uses(group, "return")
            {
                let content = self.with_returns(&Vec::from_iter(group.stream()), ending);
                code.append(Group::new(group.delimiter(), content));
            } else if is_word(Some(token), "return") {
                let length =
                    pieces::until_comma(after).0.iter().take_while(|own| !is_punct(Some(own), ';'));
                let value;
                (value, rest) = after.split_at(length.count());
                let value = self.block(value, ending);
                code.extend(quote!(#token { #value }));
            } else {
                code.append(token.clone());
            }
        }
        code
    }

    /// The statement that ends in a block, if the tokens start with one, and what follows it.
    fn branches<'t>(
        &self,
        tokens: Tokens<'t>,
        ending: Ending,
    ) -> Option<(TokenStream, Tokens<'t>)> {
        let first = tokens.first();
        let starts = |words: &[&str]| words.iter().any(|word| is_word(first, word));
        if !(is_braced(first) || starts(&["if", "match", "unsafe", "for", "while", "loop"])) {
            return None;
        }
        // A brace before `=` or `in` is a pattern's.
        let is_block = |&at: &usize| {
            let next = tokens.get(at + 1);
            is_braced(tokens.get(at)) && !is_punct(next, '=') && !is_word(next, "in")
        };
        let at = (0..tokens.len()).find(is_block)?;
        let head = &tokens[..at];
        let content = inside(tokens.get(at), Delimiter::Brace)?;
        let content = if starts(&["match"]) {
            let arms = pieces::rules(&content).into_iter().map(|Rule { pattern, guard, body }| {
                let guard = guard.map(|guard| quote!(if #(#guard)*));
                let body = self.block(body, ending);
                quote!(#(#pattern)* #guard => { #body })
            });
            quote!(#(#arms)*)
        } else if starts(&["for", "while", "loop"]) {
            self.with_returns(&content, ending)
        } else {
            self.block(&content, ending)
        };
        let code = quote!(#(#head)* { #content });
        let rest = &tokens[at + 1..];
        if is_word(rest.first(), "else")
            && let Some((otherwise, rest)) = self.branches(&rest[1..], ending)
        {
            return Some((quote!(#code else #otherwise), rest));
        }
        Some((code, rest))
    }

    fn hint(&self, tokens: Tokens<'_>, ending: Ending) -> TokenStream {
        let pair = inside(tokens.first(), Delimiter::Parenthesis);
        let tokens = pair.as_deref().unwrap_or(tokens);
        let states = &self.states;
        let head = head(tokens);
        let called = inside(tokens.get(1), Delimiter::Parenthesis).map(|_| quote!(()));
        let stay = (ending != Ending::State).then(|| {
            quote! {
                /// Accepts the event without leaving the state. No hook runs.
                const stay: () = ();
            }
        });
        let reject = (ending == Ending::OrReject).then(|| {
            quote! {
                /// Refuses the event, and hands it back.
                const reject: () = ();
            }
        });
        let defer = (ending == Ending::OrReject
            && !self.state_names.iter().any(|name| name == "defer"))
        .then(|| {
            quote! {
                /// Has a `Runner` keep the event until the next transition.
                const defer: () = ();
            }
        });
        quote!({ use #states::*; #stay #reject #defer let _: Self = #head #called; };)
    }

    fn ending(&self, tokens: Tokens<'_>) -> TokenStream {
        if let (Some(pair), 1) = (inside(tokens.first(), Delimiter::Parenthesis), tokens.len()) {
            let pair = self.ending(&pair);
            let output = &self.output;
            return quote!(let _: (Self, #output) = (#pair););
        }
        if let [ending @ .., dot, then, event] = tokens
            && is_punct(Some(dot), '.')
            && is_word(Some(then), "then")
            && let Some(event) = inside(Some(event), Delimiter::Parenthesis)
        {
            let ending = self.ending(ending);
            let event = self.event(&event);
            return quote!({ let _ = #ending; #event });
        }
        let is_state = |head: &&proc_macro2::Ident| self.state_names.contains(&unraw(head));
        let owner = head(tokens).filter(is_state).map(|_| quote!(Self::));
        quote!(#owner #(#tokens)*)
    }

    /// Names of states and groups. Every other token is left out, and only these can be completed.
    pub fn names(&self, tokens: Tokens<'_>) -> TokenStream {
        let words = tokens.iter().filter_map(|token| word(Some(token)));
        let (groups, others): (Vec<_>, Vec<_>) =
            words.partition(|name| self.machine.groups.iter().any(|group| group.ident == **name));
        let states = &self.states;
        quote!({ use #states::{#(#others,)*}; }; #(#groups;)*)
    }
}

/// The name that the tokens start with, unless it is a keyword or goes on as a path or a macro.
fn head(tokens: Tokens<'_>) -> Option<&proc_macro2::Ident> {
    let goes_on = is_punct(tokens.get(1), ':') || is_punct(tokens.get(1), '!');
    word(tokens.first()).filter(|head| {
        let same = identifier(&unraw(head), head.span());
        !goes_on && same.is_some_and(|same| same == **head)
    })
}
