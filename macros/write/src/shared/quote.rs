//! `quote!` and `quote_spanned!`, with the same syntax as the `quote` crate's but without nested
//! repetitions.
//!
//! That crate's macros expand to a call for each token, which was nearly half of the time that this
//! package takes to build, and every user waits for it. These expand to one string, and a call for each `#name`.

use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream};
use quote::{ToTokens, TokenStreamExt};

macro_rules! quote_at_call_site {
    ($($token:tt)*) => { $crate::shared::quote::quote_spanned!(::proc_macro2::Span::call_site()=> $($token)*) };
}

macro_rules! quote_spanned {
    ($span:expr=> $($token:tt)*) => {{
        #[allow(unused_mut)]
        let mut template = $crate::shared::quote::Template::new($span, $crate::shared::quote::words!($($token)*));
        $crate::shared::quote::holes!(template once {@ $($token)*} {$($token)* @});
        template.fill()
    }};
}

/// The tokens as a string, each ended by a line break.
macro_rules! words {
    (($($token:tt)*)) => { concat!("(\n", $crate::shared::quote::words!($($token)*), ")\n") };
    ([$($token:tt)*]) => { concat!("[\n", $crate::shared::quote::words!($($token)*), "]\n") };
    ({$($token:tt)*}) => { concat!("{\n", $crate::shared::quote::words!($($token)*), "}\n") };
    ($token:tt) => { concat!(stringify!($token), "\n") };
    ($($token:tt)*) => { concat!($($crate::shared::quote::words!($token)),*) };
}

/// Adds the value of each `#name`. The two lists are the tokens, one place apart.
macro_rules! holes {
    ($template:ident $mode:ident {$($before:tt)*} {$($token:tt)*}) => {
        $($crate::shared::quote::hole!($template $mode $before $token);)*
    };
}

macro_rules! hole {
    ($template:ident once # $name:ident) => { $template.add(&$name) };
    ($template:ident repeated # $name:ident) => {{
        #[allow(unused_imports)]
        use $crate::shared::quote::{EachItem as _, EachOfSlice as _, EachTime as _};
        $template.add_repeated($name.repeated())
    }};
    ($template:ident repeated # ($($token:tt)*)) => { compile_error!("repetitions do not nest") };
    ($template:ident once # ($($token:tt)*)) => { $crate::shared::quote::holes!($template repeated {@ $($token)*} {$($token)* @}) };
    ($template:ident $mode:ident $before:tt ($($token:tt)*)) => { $crate::shared::quote::holes!($template $mode {@ $($token)*} {$($token)* @}) };
    ($template:ident $mode:ident $before:tt [$($token:tt)*]) => { $crate::shared::quote::holes!($template $mode {@ $($token)*} {$($token)* @}) };
    ($template:ident $mode:ident $before:tt {$($token:tt)*}) => { $crate::shared::quote::holes!($template $mode {@ $($token)*} {$($token)* @}) };
    ($template:ident $mode:ident $before:tt $token:tt) => {};
}

pub(crate) use {hole, holes, quote_at_call_site as quote, quote_spanned, words};

pub enum Hole<'a> {
    One(&'a dyn ToTokens),
    Many(Vec<Box<dyn ToTokens + 'a>>),
}

pub struct Template<'a> {
    span: Span,
    words: &'static str,
    holes: Vec<Hole<'a>>,
}

/// A place in a template.
#[derive(Clone, Copy)]
struct Cursor {
    word: usize,
    hole: usize,
}

impl<'a> Template<'a> {
    pub fn new(span: Span, words: &'static str) -> Self {
        Self { span, words, holes: Vec::new() }
    }

    pub fn add(&mut self, value: &'a dyn ToTokens) {
        self.holes.push(Hole::One(value));
    }

    pub fn add_repeated(&mut self, values: Hole<'a>) {
        self.holes.push(values);
    }

    pub fn fill(self) -> TokenStream {
        let mut tokens = TokenStream::new();
        self.write(&mut Cursor { word: 0, hole: 0 }, 0, &mut tokens);
        tokens
    }

    /// By index, since this runs without optimisation.
    fn next_word(&self, at: &mut Cursor) -> &'static str {
        let (bytes, start) = (self.words.as_bytes(), at.word);
        let mut end = start;
        while end < bytes.len() && bytes[end] != b'\n' {
            end += 1;
        }
        at.word = end + 1;
        self.words.get(start..end).unwrap_or_default()
    }

    /// Writes up to the end of a group, with the `round`th value of each repeated hole.
    fn write(&self, at: &mut Cursor, round: usize, tokens: &mut TokenStream) {
        loop {
            let word = self.next_word(at);
            let delimiter = match word.as_bytes() {
                [] | b")" | b"]" | b"}" => return,
                b"(" => Delimiter::Parenthesis,
                b"[" => Delimiter::Bracket,
                b"{" => Delimiter::Brace,
                b"#" => {
                    self.write_hole(at, round, tokens);
                    continue;
                }
                _ => {
                    self.write_word(word, tokens);
                    continue;
                }
            };
            let mut inside = TokenStream::new();
            self.write(at, round, &mut inside);
            let mut group = Group::new(delimiter, inside);
            group.set_span(self.span);
            tokens.append(group);
        }
    }

    /// What follows a `#`.
    fn write_hole(&self, at: &mut Cursor, round: usize, tokens: &mut TokenStream) {
        let mut after = *at;
        match self.next_word(&mut after).as_bytes() {
            b"(" => self.write_repetition(&mut after, tokens),
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
                match &self.holes[after.hole] {
                    Hole::One(value) => value.to_tokens(tokens),
                    Hole::Many(values) => values[round].to_tokens(tokens),
                }
                after.hole += 1;
            }
            _ => return self.write_word("#", tokens),
        }
        *at = after;
    }

    /// It ends with its shortest list, and is empty if it has none.
    fn write_repetition(&self, at: &mut Cursor, tokens: &mut TokenStream) {
        let (start, mut depth, mut rounds, mut before) = (*at, 1, None, "");
        while depth > 0 {
            let word = self.next_word(at);
            match word.as_bytes() {
                b"(" => depth += 1,
                [] | b")" => depth -= 1,
                [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] if before == "#" => {
                    if let Hole::Many(values) = &self.holes[at.hole] {
                        rounds = Some(values.len().min(rounds.unwrap_or(usize::MAX)));
                    }
                    at.hole += 1;
                }
                _ => {}
            }
            before = word;
        }
        let separator = Some(self.next_word(at)).filter(|&word| word != "*");
        if separator.is_some() {
            self.next_word(at);
        }
        for round in 0..rounds.unwrap_or(0) {
            if let (Some(separator), 1..) = (separator, round) {
                self.write_word(separator, tokens);
            }
            self.write(&mut { start }, round, tokens);
        }
    }

    fn write_word(&self, word: &str, tokens: &mut TokenStream) {
        let mut punct = |sign: u8, spacing| {
            let mut punct = Punct::new(sign.into(), spacing);
            punct.set_span(self.span);
            tokens.append(punct);
        };
        match word.as_bytes() {
            [b'0'..=b'9', ..] | [.., b'"' | b'\''] | [_, .., b'#'] => {
                tokens.extend(word.parse::<Literal>().ok().map(|mut literal| {
                    literal.set_span(self.span);
                    proc_macro2::TokenTree::from(literal)
                }));
            }
            [b'\'', ..] => {
                punct(b'\'', Spacing::Joint);
                tokens.append(Ident::new(&word[1..], self.span));
            }
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => tokens.append(Ident::new(word, self.span)),
            [joined @ .., last] => {
                joined.iter().for_each(|&sign| punct(sign, Spacing::Joint));
                punct(*last, Spacing::Alone);
            }
            [] => {}
        }
    }
}

// A name in a repetition is an iterator, a slice, or one value for every round. Method lookup chooses.

pub trait EachItem<'a>: Iterator<Item: ToTokens + 'a> + Sized {
    fn repeated(self) -> Hole<'a> {
        let mut values: Vec<Box<dyn ToTokens + 'a>> = Vec::new();
        for value in self {
            values.push(Box::new(value));
        }
        Hole::Many(values)
    }
}

impl<'a, Items: Iterator<Item: ToTokens + 'a>> EachItem<'a> for Items {}

pub trait EachOfSlice {
    fn repeated(&self) -> Hole<'_>;
}

impl<Item: ToTokens> EachOfSlice for [Item] {
    fn repeated(&self) -> Hole<'_> {
        self.iter().repeated()
    }
}

pub trait EachTime: ToTokens + Sized {
    fn repeated(&self) -> Hole<'_> {
        Hole::One(self)
    }
}

impl<Value: ToTokens> EachTime for Value {}

#[cfg(test)]
mod tests {
    /// Compares `Debug`, which also shows the spacing.
    macro_rules! assert_same {
        ($($token:tt)*) => {
            assert_eq!(format!("{:?}", super::quote!($($token)*)), format!("{:?}", ::quote::quote!($($token)*)))
        };
    }

    #[test]
    fn it_gives_what_the_quote_crate_does() {
        let (one, none, three, two, empty) =
            (1_u8, None::<u8>, ["a", "b", "c"], vec![true, false], [0_u8; 0]);
        assert_same!();
        assert_same!((#one));
        assert_same! {
            /// A "quoted" line.
            #[inline]
            #![inner]
            fn f<'a>(_: &'a [u8], x: &#one) -> ::core::X<#none> { x >>= 0x1f; ('?', b'\'', "a\nb", r#"c"#, 0..=2) }
        }
        assert_same!(#(#three),* #(#three: (#two, #one);)* #(#empty)|* (#(#two)&&*) #(#[doc = #three])* * #one);
    }
}
