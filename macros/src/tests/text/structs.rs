//! The law for random structs.

use enumaton_model::text::Count;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{Printed, Value, analyse, grammar, pieces, read};
use crate::tests::seeded;

fn sources() -> impl Strategy<Value = String> {
    const TYPES: [&str; 6] = [
        "@T",
        "@Option<T>",
        "@Vec<T>",
        "#[text(default)] @T",
        "#[text(default)] @Option<T>",
        "#[text(default)] @Vec<T>",
    ];
    let padding = prop_oneof![3 => Just(""), 1 => select(&[":3", ":>4", ":^7", ":^700"][..])];
    let fields = vec((select(&TYPES[..]), padding, pieces(0..3)), 0..4);
    (0..4, any::<bool>(), pieces(0..3), fields).prop_map(|(style, strict, lead, fields)| {
        let list = |keys: [&str; 3]| {
            let fields = fields.iter().zip(keys);
            fields.map(|((ty, ..), key)| ty.replace('@', key) + ",").collect::<String>()
        };
        let holes = fields.iter().enumerate();
        let holes = holes.map(|(at, (_, padding, tail))| format!("{{{at}{padding}}}{tail}"));
        let template = lead + &holes.collect::<String>();
        let options = if strict { "#[text(strict)]" } else { "" };
        // Named as a value may be, since the name must not be read.
        match style {
            0 => format!("{options} struct A({});", list([""; 3])),
            1 => format!("{options} struct A {{ {} }}", list(["a: ", "b: ", "ab: "])),
            _ => format!("{options} #[text({:?})] struct A({});", template.trim(), list([""; 3])),
        }
    })
}

proptest! {
    #![proptest_config(seeded(4_000))]

    #[test]
    fn every_struct_that_compiles_keeps_the_law(
        source in sources(),
        samples in vec(vec(vec(pieces(0..3), 0..3), 3), 8),
    ) {
        let Some(text) = analyse(&source) else {
            prop_assert!(source.contains("#[text(\""), "{} has no template to refuse", source);
            return Ok(());
        };
        let grammar = &*grammar(&source);
        for sample in &samples {
            let fields = text.fields().zip(sample).map(|(field, strings)| match field.count {
                Count::One => vec![strings.concat()],
                Count::Optional => strings.iter().take(1).cloned().collect(),
                Count::Many => strings.clone(),
            });
            let value = Value(0, fields.collect());
            let line = Printed(grammar, &value).to_string();
            prop_assert_eq!(read(&text, grammar, &line), Ok(value), "`{}` in {}", line, source);
        }
    }
}
