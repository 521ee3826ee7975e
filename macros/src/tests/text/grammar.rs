//! Evaluates the `Grammar` constant that the derive writes, so that nothing has to be compiled.

use std::collections::HashMap;
use std::str::FromStr;

use enumaton::__private as rt;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Expr, Lit, Member};

use super::leak;

pub fn grammar(source: &str) -> &'static mut rt::Grammar {
    let mut constants = Constants::default();
    constants.find(crate::text::derive(source.parse().unwrap()));
    let grammar = constants.grammar.clone().expect("the derive writes a `Grammar`");
    Box::leak(Box::new(constants.grammar(&syn::parse2(grammar).unwrap())))
}

#[derive(Default)]
struct Constants {
    by_name: HashMap<String, TokenStream>,
    grammar: Option<TokenStream>,
}

impl Constants {
    /// Goes by tokens, since parsing the whole expansion would take most of a test's time.
    fn find(&mut self, tokens: TokenStream) {
        let tokens = Vec::from_iter(tokens);
        let is = |token: &TokenTree, text: &str| match token {
            TokenTree::Ident(word) => word == text,
            TokenTree::Punct(mark) => text.starts_with(mark.as_char()),
            _ => false,
        };
        for item in tokens.split(|token| is(token, ";")) {
            if let Some(start) = item.iter().rposition(|token| is(token, "const"))
                && let Some(equals) = item.iter().position(|token| is(token, "="))
                && start < equals
            {
                let value = TokenStream::from_iter(item[equals + 1..].iter().cloned());
                if is(&item[equals - 1], "Grammar") {
                    self.grammar.get_or_insert(value.clone());
                }
                self.by_name.entry(item[start + 1].to_string()).or_insert(value);
            }
        }
        for token in tokens {
            if let TokenTree::Group(group) = token {
                self.find(group.stream());
            }
        }
    }

    fn grammar(&self, expr: &Expr) -> rt::Grammar {
        if let ("of_names", [names]) = parts(&call(expr)) {
            return rt::Grammar::of_names(self.names(names));
        }
        rt::Grammar {
            names: self.names(member(expr, "names")),
            forms: list(member(expr, "forms"), form),
            templates: list(member(expr, "templates"), number),
            other: call(member(expr, "other")).1.first().map(|variant| number(variant)),
            spaced_names: flag(member(expr, "spaced_names")),
        }
    }

    fn names(&self, constant: &Expr) -> rt::Names {
        let names = &syn::parse2(self.by_name[&call(constant).0].clone()).unwrap();
        let index = member(names, "index");
        rt::Names {
            printed: list(member(names, "printed"), string),
            aliases: list(member(names, "aliases"), |alias| match alias {
                Expr::Tuple(pair) => (string(&pair.elems[0]), number(&pair.elems[1])),
                _ => unknown(alias),
            }),
            strict: flag(member(names, "strict")),
            alphabet: match &*call(member(names, "alphabet")).0 {
                "ASCII" => &rt::Alphabet::ASCII,
                _ => &rt::Alphabet::UNICODE,
            },
            index: rt::Index {
                words: number(member(index, "words")),
                hashed_words: number(member(index, "hashed_words")),
                multiplier: number(member(index, "multiplier")),
                bits: number(member(index, "bits")),
                displacements: bytes(member(index, "displacements")),
                records: bytes(member(index, "records")),
                is_complete: flag(member(index, "is_complete")),
            },
        }
    }
}

fn form(expr: &Expr) -> rt::Form {
    match parts(&call(expr)) {
        ("UNIT", []) => rt::Form::UNIT,
        ("tuple", [fields]) => rt::Form::tuple(list(fields, field)),
        ("keyed", [fields]) => rt::Form::keyed(list(fields, field)),
        ("other", [fields]) => rt::Form::other(list(fields, field)),
        ("template", [source, lead, fields]) => {
            rt::Form::template(string(source), string(lead), list(fields, field))
        }
        ("ambiguous", [inner]) => form(inner).ambiguous(),
        ("of_struct", [inner]) => form(inner).of_struct(),
        _ => unknown(expr),
    }
}

fn field(expr: &Expr) -> rt::Field {
    match parts(&call(expr)) {
        ("new", [key]) => rt::Field::new(string(key)),
        ("aliases", [inner, aliases]) => field(inner).aliases(list(aliases, string)),
        ("prefix", [inner, prefix]) => field(inner).prefix(string(prefix)),
        ("tail", [inner, tail]) => field(inner).tail(string(tail)),
        ("optional", [inner]) => field(inner).optional(),
        ("many", [inner]) => field(inner).many(),
        ("with_default", [inner]) => field(inner).with_default(),
        ("padded", [inner, width, side]) => field(inner).padded(number(width), align(side)),
        // rustc would answer these. Here containers are the standard ones, and values are strings.
        ("only_if", [inner, _]) => field(inner).only_if(true),
        ("duration_if", [inner, _]) => field(inner).duration_if(false),
        _ => unknown(expr),
    }
}

fn align(expr: &Expr) -> rt::Align {
    match &*call(expr).0 {
        "Left" => rt::Align::Left,
        "Center" => rt::Align::Center,
        "Right" => rt::Align::Right,
        "ByType" => rt::Align::ByType,
        _ => unknown(expr),
    }
}

/// The last name in a path, a call or a method call, and the arguments with the receiver first.
fn call(expr: &Expr) -> (String, Vec<&Expr>) {
    match expr {
        Expr::Reference(reference) => call(&reference.expr),
        Expr::Path(path) => (path.path.segments.last().unwrap().ident.to_string(), Vec::new()),
        Expr::Call(function) => (call(&function.func).0, function.args.iter().collect()),
        Expr::MethodCall(method) => (
            method.method.to_string(),
            [&*method.receiver].into_iter().chain(&method.args).collect(),
        ),
        _ => (String::new(), Vec::new()),
    }
}

fn parts<'a>((name, arguments): &'a (String, Vec<&Expr>)) -> (&'a str, &'a [&'a Expr]) {
    (name, arguments)
}

fn member<'a>(expr: &'a Expr, name: &str) -> &'a Expr {
    match expr {
        Expr::Reference(reference) => member(&reference.expr, name),
        Expr::Struct(literal) => {
            let is_named = |member: &Member| matches!(member, Member::Named(own) if own == name);
            &literal.fields.iter().find(|field| is_named(&field.member)).expect(name).expr
        }
        _ => unknown(expr),
    }
}

fn list<T>(expr: &Expr, item: fn(&Expr) -> T) -> &'static [T] {
    match expr {
        Expr::Reference(reference) => list(&reference.expr, item),
        Expr::Array(array) => Vec::from_iter(array.elems.iter().map(item)).leak(),
        _ => unknown(expr),
    }
}

fn literal(expr: &Expr) -> &Lit {
    if let Expr::Lit(literal) = expr { &literal.lit } else { unknown(expr) }
}

fn string(expr: &Expr) -> &'static str {
    if let Lit::Str(text) = literal(expr) { leak(&text.value()) } else { unknown(expr) }
}

fn bytes(expr: &Expr) -> &'static [u8] {
    if let Lit::ByteStr(bytes) = literal(expr) { bytes.value().leak() } else { unknown(expr) }
}

fn flag(expr: &Expr) -> bool {
    if let Lit::Bool(flag) = literal(expr) { flag.value } else { unknown(expr) }
}

fn number<T: FromStr>(expr: &Expr) -> T {
    let Lit::Int(number) = literal(expr) else { unknown(expr) };
    number.base10_digits().parse().unwrap_or_else(|_| unknown(expr))
}

fn unknown(expr: &Expr) -> ! {
    panic!("cannot evaluate `{}`", expr.to_token_stream())
}
