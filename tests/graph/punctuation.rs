//! Every ASCII punctuation mark in every sort of label, for `.ci/diagrams` to find in the pictures.

use std::time::Duration;

use enumaton::StateMachine;

use crate::pictures::{assert_lines, draw};

fn say(_: &str) -> Duration {
    Duration::ZERO
}

/// Gives each text as a name, an event, a guard, a hook and a timer.
macro_rules! labelled {
    ($($state:ident $text:tt => $next:ident,)*) => {{
        #[derive(StateMachine)]
        #[machine(event = &'static str, context = String)]
        #[on(_ => reject)]
        enum Marks {$(
            #[text(name = $text)]
            #[state(enter = _ = say($text), after(say($text)) => "")]
            #[on($text if ctx != $text => $next)]
            $state,
        )*}

        let code = |text| {
            [format!("{text} [ctx != {text}]"), format!("= say({text})"), format!("after(say({text}))")]
        };
        let texts = [$(code(stringify!($text)),)*].concat();
        (Marks::GRAPH, [$($text,)*], texts)
    }};
}

#[test]
fn every_mark_alone_doubled_and_around_a_word() {
    let (graph, names, code) = labelled! {
        S0 "! a! !b! !!0!! c!d !" => S1,
        S1 "\" a\" \"b\" \"\"1\"\" c\"d \"" => S2,
        S2 "# a# #b# ##2## c#d #" => S3,
        S3 "$ a$ $b$ $$3$$ c$d $" => S4,
        S4 "% a% %b% %%4%% c%d %" => S5,
        S5 "& a& &b& &&5&& c&d &" => S6,
        S6 "' a' 'b' ''6'' c'd '" => S7,
        S7 "( a( (b( ((7(( c(d (" => S8,
        S8 ") a) )b) ))8)) c)d )" => S9,
        S9 "* a* *b* **9** c*d *" => S10,
        S10 "+ a+ +b+ ++10++ c+d +" => S11,
        S11 ", a, ,b, ,,11,, c,d ," => S12,
        S12 "- a- -b- --12-- c-d -" => S13,
        S13 ". a. .b. ..13.. c.d ." => S14,
        S14 "/ a/ /b/ //14// c/d /" => S15,
        S15 ": a: :b: ::15:: c:d :" => S16,
        S16 "; a; ;b; ;;16;; c;d ;" => S17,
        S17 "< a< <b< <<17<< c<d <" => S18,
        S18 "= a= =b= ==18== c=d =" => S19,
        S19 "> a> >b> >>19>> c>d >" => S20,
        S20 "? a? ?b? ??20?? c?d ?" => S21,
        S21 "@ a@ @b@ @@21@@ c@d @" => S22,
        S22 "[ a[ [b[ [[22[[ c[d [" => S23,
        S23 "\\ a\\ \\b\\ \\\\23\\\\ c\\d \\" => S24,
        S24 "] a] ]b] ]]24]] c]d ]" => S25,
        S25 "^ a^ ^b^ ^^25^^ c^d ^" => S26,
        S26 "_ a_ _b_ __26__ c_d _" => S27,
        S27 "` a` `b` ``27`` c`d `" => S28,
        S28 "{ a{ {b{ {{28{{ c{d {" => S29,
        S29 "| a| |b| ||29|| c|d |" => S30,
        S30 "} a} }b} }}30}} c}d }" => S31,
        S31 "~ a~ ~b~ ~~31~~ c~d ~" => S0,
    };
    let marks = (0..128_u8).map(char::from).filter(char::is_ascii_punctuation);
    assert!(marks.eq(names.iter().filter_map(|name| name.chars().next())));

    let texts: Vec<_> = code.iter().map(String::as_str).chain(names).collect();
    let [mermaid, _] = draw("stress_marks", graph, None, &texts);
    assert!(
        mermaid.lines().all(|line| line.matches(':').count() <= 1 || line.contains("classDef"))
    );
}

#[test]
fn a_colon_before_a_space_is_escaped_and_a_box_takes_every_mark() {
    #[derive(StateMachine)]
    #[machine(event = (u8,))]
    enum Inner {
        #[on(all if matches!(all, (0,)) && { let limit: u8 = 1; limit > 0 } => Over, _ => reject)]
        Going,
        #[state(terminal)]
        Over,
    }

    #[derive(StateMachine)]
    #[machine(event = (u8,))]
    enum Outer {
        #[text(name = r"a: !#$%&'()*+,-./:;<=>?@[\]^_`{|}~")]
        #[on(_ => Plain)]
        Boxed(#[nested] Inner),
        #[text(name = r"~}|{`_^]\[@?>=<;:/.-,+*)('&%$#! b: c")]
        #[state(terminal)]
        Plain,
    }

    let names = Outer::GRAPH.states().map(|state| state.name);
    let texts: Vec<_> = names.chain(["let limit: u8 = 1;"]).collect();
    let [mermaid, _] = draw("colons", Outer::GRAPH, None, &texts);
    let guard = "matches!(all, (0,)) && { let limit#58; u8 = 1#59; limit > 0 }";
    assert_lines(&mermaid, &[&format!("Going --> Over: all [{guard}]")]);
}
