//! Looks for a panic or a break of the law, with the input as a line and as the fields of values.

#![no_main]

#[path = "../tests/text/samples.rs"]
mod samples;

libfuzzer_sys::fuzz_target!(|input: &str| {
    samples::assert_reading_is_sound(input);
    if input.contains('~') {
        let mut parts = input.splitn(3, '~');
        samples::assert_law_for([(); 3].map(|()| parts.next().unwrap_or_default()));
    }
});
