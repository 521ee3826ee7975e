//! An enum has Unicode's case tables only if its own text needs them.

use enumaton::Text;

use crate::{prints, reads, refusal};

#[test]
fn input_outside_ascii_can_spell_an_ascii_name() {
    #[derive(Debug, PartialEq, Text)]
    enum Names {
        Kiss,
        Offline,
    }
    #[derive(Debug, PartialEq, Text)]
    enum Commands {
        Kiss { first: u8 },
    }
    reads(Names::Kiss, &["\u{212a}ıß", "\u{a0}kiſ_s\u{3000}"]);
    reads(Names::Offline, &["oﬄine"]);
    reads(Commands::Kiss { first: 1 }, &["kiẞ ﬁrﬆ=1"]);
    assert_eq!(refusal::<Names>(" kïss "), "unknown name `kïss`; did you mean `Kiss`?");
}

#[test]
fn one_key_or_literal_outside_ascii_loses_its_case() {
    #[derive(Debug, PartialEq, Text)]
    enum Key {
        Set { été: u8 },
    }
    #[derive(Debug, PartialEq, Text)]
    enum Lead {
        #[text("à {0}")]
        At(u8),
    }
    #[derive(Debug, PartialEq, Text)]
    enum Tail {
        #[text("go {0}é{1}")]
        Go(String, u8),
    }
    reads(Key::Set { été: 1 }, &["set ÉTÉ=1"]);
    reads(Lead::At(1), &["À 1"]);
    reads(Tail::Go("a".into(), 1), &["go aÉ1"]);
    prints(Tail::Go("aÉb".into(), 1), "go \"aÉb\"é1");
}
