//! Text that the first release printed keeps its meaning.
//!
//! Each line of `released.tsv` has a type, the text of a value, and that value's `Debug`, all as
//! written by commit 64f7c3d. Never record it again: a difference means that stored text is lost.

use crate::orders::Order;
use crate::samples::*;

#[test]
fn reads_as_the_value_that_it_was_printed_for() {
    for line in include_str!("released.tsv").lines() {
        let [ty, text, value] = Vec::from_iter(line.split('\t'))[..] else { panic!("{line}") };
        macro_rules! read_as {
            ($($ty:ident)*) => {
                match ty {
                    $(stringify!($ty) => text.parse::<$ty>().map(|read| format!("{read:?}")),)*
                    _ => panic!("{line}"),
                }
            };
        }
        let read = read_as!(Order Command Defaults Rivals StrictRivals Shapes Chat Record Row Label Address Parcel Job);
        assert_eq!(read.as_deref(), Ok(value), "{text}");
    }
}
