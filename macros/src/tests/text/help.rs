//! Help against the parser, for random enums. Usage lines are read here as a person reads them.

use enumaton_write::text::usage;

use super::*;

const LEADS: [&str; 8] = ["", "", "a ", "a ", "a b ", "b(", "-", "c:"];
const TAILS: [&str; 8] = [" ", " ", ", ", "-", ":", " a ", "=", ")"];
const NAMES: [&str; 8] = ["a", "b", "ab", "a b", "A-b", "--c", "c", "d"];

/// Field `n` is called `qn` in help, by its name or by its type.
fn variants() -> impl Strategy<Value = String> {
    const TYPES: [&str; 7] = [
        "$Q%",
        "$Q%",
        "$Option<Q%>",
        "$Vec<Q%>",
        "#[text(default)] $Q%",
        "#[text(default)] $Option<Q%>",
        "#[text(default)] $Vec<Q%>",
    ];
    let fields = vec((select(&TYPES[..]), select(&TAILS[..])), 0..4);
    let names = (select(&NAMES[..]), proptest::option::weighted(0.3, select(&NAMES[..])));
    (0..3, names, select(&LEADS[..]), fields).prop_map(|(style, (name, alias), lead, fields)| {
        let (mut list, mut template) = (String::new(), lead.to_owned());
        for (at, (ty, tail)) in fields.iter().enumerate() {
            list += &ty
                .replace('$', if style == 0 { "q%: " } else { "" })
                .replace('%', &at.to_string());
            list += ",";
            template += &format!("{{{at}}}{tail}");
        }
        let alias = alias.map(|alias| format!("#[text(alias = {alias:?})]")).unwrap_or_default();
        match style {
            0 => format!("{alias} #[text(name = {name:?})] @ {{ {list} }},"),
            1 => format!("{alias} #[text(name = {name:?})] @({list}),"),
            _ => format!("{alias} #[text({:?})] @({list}),", template.trim()),
        }
    })
}

fn sources() -> impl Strategy<Value = String> {
    (vec(variants(), 1..4), select(&["", "#[text(strict)]"][..])).prop_map(|(variants, options)| {
        let variants =
            variants.iter().enumerate().map(|(at, source)| source.replace('@', &format!("V{at}")));
        format!("{options} enum E {{ {} }}", variants.collect::<String>())
    })
}

/// A list in the wrong place is refused by rustc, and not by the derive.
fn compile(source: &str) -> Option<TextEnum> {
    analyse(source)
        .filter(|text| text.fields().all(|field| field.is_list() || field.list_item().is_none()))
}

/// A line, and the field of each value in it. A dash is no value, and `true`.
type Line = (String, Vec<(usize, bool)>);

/// Every line that the usage allows, with up to two of what may be repeated.
fn lines(usage: &str, is_spaced: bool) -> Vec<Line> {
    let Some(first) = usage.chars().next() else { return vec![Line::default()] };
    let value =
        |name: &str| (format!("v{}", &name[1..2]), vec![(name[1..2].parse().unwrap(), false)]);
    let space = if is_spaced && usage.starts_with(" [") { " " } else { "" };
    let (once, len, is_optional) = if first == '[' || !space.is_empty() {
        let mut depth = 0;
        let end = usage.find(|character| {
            depth += i32::from(character == '[') - i32::from(character == ']');
            character == ']' && depth == 0
        });
        let end = end.unwrap();
        (lines(&format!("{space}{}", &usage[space.len() + 1..end]), is_spaced), end + 1, true)
    } else if first == '<' {
        let (end, (text, fields)) = (usage.find('>').unwrap(), value(&usage[1..]));
        let dash =
            usage[..end].ends_with("|-").then(|| ("-".to_owned(), vec![(fields[0].0, true)]));
        (dash.into_iter().chain([(text, fields)]).collect(), end + 1, false)
    } else if first == 'q' && !usage[2..].starts_with("=<") {
        (vec![value(usage)], 2, false)
    } else {
        let len = if first == 'q' { 3 } else { 1 };
        (vec![(usage[..len].to_owned(), Vec::new())], len, false)
    };
    let join = |left: &Line, space: &str, right: &Line| {
        (format!("{}{space}{}", left.0, right.0), [&left.1[..], &right.1].concat())
    };
    let (mut heads, mut rest) = (once.clone(), &usage[len..]);
    if let Some(after) = rest.strip_prefix("...") {
        heads.extend(
            once.iter().map(|line| join(line, if space.is_empty() { " " } else { "" }, line)),
        );
        rest = after;
    }
    heads.extend(is_optional.then(Line::default));
    let tails = lines(rest, is_spaced);
    heads.iter().flat_map(|head| tails.iter().map(|tail| join(head, "", tail))).collect()
}

proptest! {
    #![proptest_config(seeded(4_000))]

    #[test]
    fn every_line_that_usage_allows_reads_as_it_suggests(source in sources()) {
        let Some(text) = compile(&source) else { return Ok(()) };
        let grammar = &*grammar(&source);
        for (at, variant) in text.variants.iter().enumerate() {
            let usage = usage::line(variant);
            for (line, given) in lines(usage.split(" (or ").next().unwrap(), variant.starts_with_name()) {
                let fields = variant.fields.iter().enumerate().map(|(index, field)| {
                    let own = Vec::from_iter(given.iter().filter(|(owner, _)| *owner == index));
                    match own.is_empty() && field.options.default.is_some() {
                        true => vec!["default".to_owned()],
                        false => own.iter().filter(|(_, is_dash)| !is_dash).map(|_| format!("v{index}")).collect(),
                    }
                });
                let value = Value(at, fields.collect());
                // Usage cannot show the quotes that keep a value from another variant.
                if variant.is_ambiguous && Printed(grammar, &value).to_string().contains('"') {
                    continue;
                }
                prop_assert_eq!(read(&text, grammar, line.trim_end()), Ok(value), "`{}` by `{}` in {}", line, usage, source);
            }
        }
    }

    #[test]
    fn each_start_is_completed_once(source in sources()) {
        let Some(text) = compile(&source) else { return Ok(()) };
        let grammar = &*grammar(&source);
        let (starts, strict) = (&*Vec::from_iter(usage::starts(&text).into_iter().map(leak)).leak(), text.options.strict);
        let mut known = Vec::new();
        for variant in &text.variants {
            let usage = usage::line(variant);
            let shown = usage.split(" (or ").next().unwrap().split(['<', '[']).next().unwrap();
            known.extend([shown.trim_end().to_owned()].into_iter().filter(|shown| !shown.is_empty()));
            known.extend(variant.aliases.iter().map(|alias| alias.text.clone()));
        }
        for start in &known {
            for typed in (0..=start.len()).map(|len| &start[..len]) {
                let typed = if strict { typed.to_owned() } else { typed.to_uppercase() };
                let offered = rt::completions(starts, &typed, strict, grammar.names.alphabet).filter(|offered| offered == start);
                prop_assert_eq!(offered.count(), 1, "`{}` for `{}` in {}", start, typed, source);
            }
        }
        for offered in rt::completions(starts, "", strict, grammar.names.alphabet) {
            prop_assert!(known.iter().any(|start| start == offered), "`{}` in {}", offered, source);
            if text.templates().all(|(_, lead)| lead.trim_end() != offered) {
                let kind = read(&text, grammar, offered).err().map(|error| error.kind());
                prop_assert_ne!(kind, Some(enumaton::ParseErrorKind::UnknownName), "`{}` in {}", offered, source);
            }
        }
    }
}
