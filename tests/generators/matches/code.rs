//! Random guards and bodies. Every number in them is a `u8` below 5, so a machine has few values.

use super::fragments::{LOCAL, fragment, grouped};
use crate::random::Random;

/// The build script and the tests have the same compiler.
const HAS_LET_GUARDS: bool = rustversion::cfg!(since(1.95));

const OFF: [&str; 2] = ["#[cfg(any())]", "#[cfg(all(unix, windows))]"];
const ON: [&str; 2] = ["#[cfg(all())]", "#[cfg(not(all(unix, windows)))]"];

#[derive(Clone, Copy, PartialEq)]
pub enum Fields {
    Unit,
    /// `(u8)`
    Tuple,
    /// `{ n: u8 }`
    Number,
    /// `{ n: u8, tag: String }`
    Tagged,
}

/// The same code for the derive and for a plain `match`. They differ only in their endings.
#[derive(Clone)]
pub struct Code {
    pub derived: String,
    pub plain: String,
    /// The states that it can end in if every condition can go either way.
    pub targets: Vec<usize>,
}

impl Code {
    pub fn reject() -> Self {
        Self { derived: "reject".into(), plain: "Next::Refuse".into(), targets: Vec::new() }
    }

    fn stay() -> Self {
        Self { derived: "stay".into(), plain: "Next::Stay".into(), targets: Vec::new() }
    }

    /// Puts each part in the place of a `§`.
    fn fill(template: &str, parts: &[Self]) -> Self {
        let empty = Self { derived: template.into(), plain: template.into(), targets: Vec::new() };
        parts.iter().fold(empty, |code, part| Self {
            derived: code.derived.replacen('§', &part.derived, 1),
            plain: code.plain.replacen('§', &part.plain, 1),
            targets: [&code.targets[..], &part.targets].concat(),
        })
    }
}

/// The variables that a piece of code sees.
#[derive(Clone)]
pub struct Scope {
    /// The state's number, unless a `let` hides it.
    field: Option<&'static str>,
    /// Those that `let` has bound.
    values: Vec<&'static str>,
    has_tag: bool,
    has_byte: bool,
}

impl Scope {
    pub fn new(fields: Fields, has_byte: bool) -> Self {
        let field = match fields {
            Fields::Unit => None,
            Fields::Tuple => Some("$_0"),
            Fields::Number | Fields::Tagged => Some("$n"),
        };
        Self { field, values: Vec::new(), has_tag: fields == Fields::Tagged, has_byte }
    }

    fn with(&self, name: &'static str) -> Self {
        let values = [&self.values[..], &[name]].concat();
        Self { field: self.field.filter(|&field| field != name), values, ..*self }
    }

    fn names(&self) -> Vec<&'static str> {
        self.values.iter().copied().chain(self.field).collect()
    }
}

pub struct Coder<'a> {
    pub random: &'a mut Random,
    pub states: &'a [Fields],
    /// The states that the code may go to.
    pub targets: &'a [usize],
    pub may_branch: bool,
}

impl Coder<'_> {
    /// Adds what the guard binds to the scope.
    pub fn guard(&mut self, scope: &mut Scope) -> String {
        if !HAS_LET_GUARDS || self.random.one_in(2) {
            return self.condition(scope);
        }
        let mut links = Vec::new();
        if self.random.one_in(4) {
            links.push(self.condition(scope));
        }
        let (name, number) = (self.new_name(scope), self.number(scope));
        links.push(format!("let Some({name}) = half({number})"));
        *scope = scope.with(name);
        if self.random.one_in(3) {
            links.push(self.condition(scope));
        }
        links.join(" && ")
    }

    pub fn body(&mut self, scope: &Scope, depth: usize) -> Code {
        if depth == 0 {
            return self.ending(scope);
        }
        let (name, number) = (self.new_name(scope), self.number(scope));
        let inner = scope.with(name);
        let (off, on) = (self.random.pick(&OFF), self.random.pick(&ON));
        let choice = self.random.below(if self.may_branch { 11 } else { 6 });
        let (template, scopes) = match (choice, scope.field) {
            (0, Some(field)) => (format!("{{ *{field} = {number}; § }}"), vec![scope]),
            (1 | 2, _) => (format!("{{ let {name}: u8 = {number}; § }}"), vec![&inner]),
            (3, _) => {
                (format!("{{ let (_, {name}): ((), u8) = ((), {number}); § }}"), vec![&inner])
            }
            (4, _) => (format!("{{ {{ let {name}: u8 = {number}; }} § }}"), vec![scope]),
            (6, _) => {
                (format!("if {} {{ § }} else {{ § }}", self.condition(scope)), vec![scope, scope])
            }
            (7, _) => (
                format!("if let Some({name}) = half({number}) {{ § }} else {{ § }}"),
                vec![&inner, scope],
            ),
            (8, _) => (
                format!("match half({number}) {{ {on} Some({name} @ 0..2) => §, _ => § }}"),
                vec![&inner, scope],
            ),
            (9 | 10, _) => {
                let absent = Code { targets: Vec::new(), ..self.ending(scope) };
                let template = format!("match half({number}) {{ {off} None => §, _ => § }}");
                return Code::fill(&template, &[absent, self.body(scope, depth - 1)]);
            }
            _ => return self.ending(scope),
        };
        let parts: Vec<_> = scopes.iter().map(|scope| self.body(scope, depth - 1)).collect();
        Code::fill(&template, &parts)
    }

    fn ending(&mut self, scope: &Scope) -> Code {
        if self.random.one_in(5) {
            return Code::stay();
        }
        let target = self.random.pick(self.targets);
        self.go_to(target, scope)
    }

    pub fn go_to(&mut self, target: usize, scope: &Scope) -> Code {
        let name = format!("S{target}");
        let name = if self.random.one_in(4) { fragment("ident", &name) } else { name };
        let [derived, plain] = match self.states[target] {
            Fields::Unit => [String::new(), String::new()],
            Fields::Tuple => self.value(scope).map(|value| format!("({value})")),
            Fields::Number => self.number_field(scope).map(|field| format!(" {{ {field} }}")),
            Fields::Tagged => {
                let (number, tag) = (self.number_field(scope), self.tag_field(scope));
                [0, 1].map(|side| format!(" {{ {}, {} }}", number[side], tag[side]))
            }
        };
        let derived = format!("{name}{derived}");
        Code {
            derived: if self.random.one_in(8) { fragment("expr", &derived) } else { derived },
            plain: format!("Next::Go(Machine::{name}{plain})"),
            targets: vec![target],
        }
    }

    /// Where a rule has a bare name, the `match` copies whatever rustc takes that name to mean.
    fn value(&mut self, scope: &Scope) -> [String; 2] {
        if scope.names().is_empty() || self.random.one_in(3) {
            let number = self.number(scope);
            return [number.clone(), number];
        }
        let name = self.random.pick(&scope.names());
        [name.into(), format!("{name}.to_owned()")]
    }

    fn number_field(&mut self, scope: &Scope) -> [String; 2] {
        let fields = self.field("$n", scope);
        let (off, on) = (self.random.pick(&OFF), self.random.pick(&ON));
        match self.random.below(12) {
            0 => fields.map(|field| format!("{field}, {off} absent: 1")),
            1 => {
                let absent = self.field("$n", scope);
                [0, 1].map(|side| format!("{off} {}, {on} {}", absent[side], fields[side]))
            }
            _ => fields,
        }
    }

    fn field(&mut self, name: &str, scope: &Scope) -> [String; 2] {
        self.value(scope)
            .map(|value| if value == name { value } else { format!("{name}: {value}") })
    }

    fn tag_field(&mut self, scope: &Scope) -> [String; 2] {
        if scope.has_tag && !self.random.one_in(4) {
            return ["$tag".into(), "$tag: $tag.to_owned()".into()];
        }
        let field = format!("$tag: String::from({:?})", self.random.pick(&["a", "b"]));
        [field.clone(), field]
    }

    /// Most often the name of the state's field.
    fn new_name(&mut self, scope: &Scope) -> &'static str {
        if self.random.one_in(3) { LOCAL } else { scope.field.unwrap_or("$n") }
    }

    fn condition(&mut self, scope: &Scope) -> String {
        let (one, other, limit) = (self.atom(scope), self.atom(scope), self.random.below(4));
        let either = grouped("expr", &format!("{one} == {limit} || {other} > 2"));
        match self.random.below(3) {
            0 => format!("{} > {limit}", self.number(scope)),
            1 => format!("!{either}"),
            _ => format!("{either} && {} != 1", self.atom(scope)),
        }
    }

    fn number(&mut self, scope: &Scope) -> String {
        let sum = grouped("expr", &format!("{} + 1", self.atom(scope)));
        match self.random.below(4) {
            0 => format!("2 * {sum} % 5"),
            1 => format!("({sum} * 3 + {}) % 5", self.atom(scope)),
            2 => format!("(9 - {sum}) % 5"),
            _ => format!("({} + 2) % 5", self.atom(scope)),
        }
    }

    fn atom(&mut self, scope: &Scope) -> String {
        let mut atoms: Vec<_> = scope.values.iter().map(|&name| name.into()).collect();
        atoms.extend(scope.field.map(|field| format!("*{field}")));
        atoms.extend(scope.has_byte.then(|| "$x.rem_euclid(5)".into()));
        if atoms.is_empty() { self.random.below(5).to_string() } else { self.random.pick(&atoms) }
    }
}
