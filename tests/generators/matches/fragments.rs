//! Marked text, which can be written out directly or as a `macro_rules!` and its call.
//!
//! | Mark | Directly | In the macro |
//! |---|---|---|
//! | `$n`, one of [`VARIABLES`] | `n` | `$n`, for which the caller passes `n` |
//! | [`LOCAL`] | `local` | `n`, which hygiene keeps apart from the caller's |
//! | [`fragment`] | the text | `$f0`, for which the caller passes the text |
//! | [`grouped`] | the text in parentheses | the same, with no parentheses anywhere |

const VARIABLES: [&str; 4] = ["n", "_0", "tag", "x"];
pub const LOCAL: &str = "‹n›";

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Direct,
    Macro,
    /// A macro that names all variables itself, so its caller passes only what has none.
    ClosedMacro,
}

pub fn fragment(specifier: &str, text: &str) -> String {
    mark(specifier, text, "", "")
}

pub fn grouped(specifier: &str, text: &str) -> String {
    mark(specifier, text, "(", ")")
}

fn mark(specifier: &str, text: &str, open: &str, close: &str) -> String {
    // The caller cannot name the macro's variable, and a `$p:pat` cannot start with `..=`.
    if text.contains(LOCAL) || text.starts_with("..=") {
        return format!("{open}{text}{close}");
    }
    let text = without_fragments(text);
    format!("«{specifier}¦{text}¦{open}{text}{close}»")
}

pub fn write(text: &str, form: Form) -> String {
    match form {
        Form::Direct => direct(text),
        Form::Macro => through_macro(text),
        Form::ClosedMacro => through_macro(&own_names(&replace_fragments(text, |parts| {
            let [_, argument, written] = parts;
            if argument.contains('$') {
                written.into()
            } else {
                format!("«{}»", parts.join("¦"))
            }
        }))),
    }
}

fn direct(text: &str) -> String {
    own_names(&without_fragments(text))
}

fn own_names(text: &str) -> String {
    text.replace(LOCAL, "local").replace('$', "")
}

fn without_fragments(text: &str) -> String {
    replace_fragments(text, |[_, _, written]| written.into())
}

fn through_macro(text: &str) -> String {
    let mut parameters = VARIABLES.map(|name| format!("${name}:ident")).to_vec();
    let mut arguments = VARIABLES.map(String::from).to_vec();
    let mut seen = Vec::new();
    let body = replace_fragments(text, |[specifier, argument, _]| {
        let index = seen.iter().position(|&old| old == (specifier, argument)).unwrap_or(seen.len());
        if index == seen.len() {
            seen.push((specifier, argument));
            parameters.push(format!("$f{index}:{specifier}"));
            arguments.push(own_names(argument));
        }
        format!("$f{index}")
    });
    format!(
        "macro_rules! declare {{ ({}) => {{\n{}}} }}\ndeclare!({});\n",
        parameters.join(", "),
        body.replace(LOCAL, "n"),
        arguments.join(", "),
    )
}

fn replace_fragments<'t>(text: &'t str, mut with: impl FnMut([&'t str; 3]) -> String) -> String {
    let piece = |piece: &'t str| match piece.split('¦').collect::<Vec<_>>().try_into() {
        Ok(parts) => with(parts),
        Err(_) => piece.into(),
    };
    text.split(['«', '»']).map(piece).collect()
}
