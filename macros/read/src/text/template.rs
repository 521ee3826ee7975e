//! The syntax of a template such as `"rgb({0}, {1}, {2})"`.

use super::model::Spec;

#[derive(Debug, PartialEq)]
pub struct Template {
    /// The text before the first field.
    pub lead: String,
    pub holes: Vec<Hole>,
}

#[derive(Debug, PartialEq)]
pub struct Hole {
    pub key: String,
    pub spec: Spec,
    /// The text between this field and the next.
    pub tail: String,
}

pub fn parse(source: &str) -> Result<Template, String> {
    let mut template = Template { lead: String::new(), holes: Vec::new() };
    let mut characters = source.chars();
    while let Some(character) = characters.next() {
        let rest = characters.as_str();
        let literal = template.holes.last_mut().map_or(&mut template.lead, |hole| &mut hole.tail);
        match character {
            '{' | '}' if rest.starts_with(character) => literal.extend(characters.next()),
            '}' => {
                return Err(
                    "this template has a `}` that closes nothing; write `}}` for a brace".into()
                );
            }
            '{' => {
                let unclosed =
                    "this template has a `{` that is never closed; write `{{` for a brace";
                let (inside, after) = rest.split_once('}').ok_or(unclosed)?;
                let (key, spec) = inside.split_once(':').unwrap_or((inside, ""));
                let key = key.strip_prefix("r#").unwrap_or(key).to_owned();
                let spec = parse_spec(spec).map_err(|advice| format!("`{{{inside}}}` {advice}"))?;
                template.holes.push(Hole { key, spec, tail: String::new() });
                characters = after.chars();
            }
            _ => literal.push(character),
        }
    }
    Ok(template)
}

fn parse_spec(text: &str) -> Result<Spec, &'static str> {
    const ALIGNS: [char; 3] = ['<', '^', '>'];
    let mut rest = text;
    if text.chars().nth(1).is_some_and(|second| ALIGNS.contains(&second)) {
        rest = text.strip_prefix(' ').ok_or(
            "could not be read back; pad with spaces, or a number with zeros as in `{0:03}`",
        )?;
    }
    let align = take(&mut rest, &ALIGNS);
    let sign = take(&mut rest, &['+']);
    let alternate = take(&mut rest, &['#']);
    let zero = take(&mut rest, &['0']);
    let width = take_number(&mut rest)?;
    let precision = match take(&mut rest, &['.']) {
        Some(_) => Some(take_number(&mut rest)?.ok_or("needs a number after the `.`")?),
        None => None,
    };
    let kind = take(&mut rest, &['x', 'X', 'o', 'b', 'e', 'E', '?']);
    if !rest.is_empty() {
        return Err(
            "has an unknown format; write a width, a precision, or one of `x`, `X`, `o`, `b`, `e`, `E` and `?`",
        );
    }
    if alternate.is_some() && kind == Some('?') {
        return Err("would print more than one line; remove the `#`");
    }
    let mut flags = String::new();
    flags.extend(sign);
    flags.extend(alternate);
    let mut ending = precision.map(|precision| format!(".{precision}")).unwrap_or_default();
    ending.extend(kind);
    let zeros = zero.map(|_| width.map_or("0".into(), |width| format!("0{width}")));
    let format = format!("{flags}{}{ending}", zeros.unwrap_or_default());
    let width = width.filter(|_| zero.is_none()).unwrap_or(0);
    Ok(Spec { width, align, format, unpadded: zero.map(|_| flags + &ending), kind })
}

fn take(rest: &mut &str, choices: &[char]) -> Option<char> {
    let first = rest.chars().next().filter(|first| choices.contains(first))?;
    *rest = &rest[first.len_utf8()..];
    Some(first)
}

fn take_number(rest: &mut &str) -> Result<Option<u16>, &'static str> {
    let (digits, after) =
        rest.split_at(rest.find(|digit: char| !digit.is_ascii_digit()).unwrap_or(rest.len()));
    *rest = after;
    (!digits.is_empty())
        .then(|| digits.parse().map_err(|_| "has a number above 65535; write a smaller one"))
        .transpose()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doubled_braces_are_literal() {
        let template = parse("{{{x}}} é{r#type}").unwrap();
        let holes: Vec<_> = template.holes.iter().map(|hole| (&*hole.key, &*hole.tail)).collect();
        assert_eq!((&*template.lead, holes), ("{", vec![("x", "} é"), ("type", "")]));
    }

    #[test]
    fn spaces_pad_outside_the_value_and_zeros_inside() {
        let spaces = Spec { width: 8, align: Some('>'), format: "+.2".into(), ..Spec::default() };
        let unpadded = Some("#x".into());
        let zeros = Spec { format: "#06x".into(), unpadded, kind: Some('x'), ..Spec::default() };
        assert_eq!(parse_spec(">+8.2"), Ok(spaces));
        assert_eq!(parse_spec("#06x"), Ok(zeros));
    }
}
