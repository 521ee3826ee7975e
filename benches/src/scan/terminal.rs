//! The 14 states of a DEC terminal's parser.
//!
//! It gives an output only where a part of the input ends. Text, parameters and payloads are the
//! bytes since the output before.

use End::*;

const BEL: u8 = 0x07;
const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;
const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;

#[derive(Debug, Clone, Copy)]
pub enum End {
    TextAtControl,
    TextAtEscape,
    /// A control inside a sequence, which goes on.
    Nothing,
    Escaped,
    Command,
    Payload,
    Ignored,
}

#[derive(Debug, Clone, Copy, enumaton::StateMachine)]
#[machine(event = u8, output = End, scan)]
#[group(Dcs = DcsEntry | DcsParam | DcsIntermediate, on(0x40..=0x7e => (DcsPassthrough, Command)))]
#[group(Csi = CsiEntry | CsiParam | CsiIntermediate, on(0x40..=0x7e => (Ground, Command)))]
#[group(
    Executing = Escape | EscapeIntermediate | Csi | CsiIgnore,
    on(0..=0x17 | 0x19 | 0x1c..=0x1f => (stay, Nothing)),
)]
#[on(CAN | SUB => (Ground, Ignored), ESC => (Escape, Ignored), _ => stay)]
pub enum Terminal {
    #[on(ESC => (Escape, TextAtEscape), 0..=0x1f | DEL => (stay, TextAtControl))]
    Ground,
    #[on(
        b'[' => CsiEntry,
        b']' => (OscString, Ignored),
        b'P' => DcsEntry,
        b'X' | b'^' | b'_' => OtherString,
        0x20..=0x2f => EscapeIntermediate,
        0x30..=0x7e => (Ground, Escaped),
    )]
    Escape,
    #[on(0x30..=0x7e => (Ground, Escaped))]
    EscapeIntermediate,
    #[on(0x30..=0x3f => CsiParam, 0x20..=0x2f => CsiIntermediate)]
    CsiEntry,
    #[on(0x3c..=0x3f => CsiIgnore, 0x20..=0x2f => CsiIntermediate)]
    CsiParam,
    #[on(0x30..=0x3f => CsiIgnore)]
    CsiIntermediate,
    #[on(0x40..=0x7e => (Ground, Ignored))]
    CsiIgnore,
    #[on(0x30..=0x3f => DcsParam, 0x20..=0x2f => DcsIntermediate)]
    DcsEntry,
    #[on(0x3c..=0x3f => DcsIgnore, 0x20..=0x2f => DcsIntermediate)]
    DcsParam,
    #[on(0x30..=0x3f => DcsIgnore)]
    DcsIntermediate,
    #[on(ESC => (Escape, Payload))]
    DcsPassthrough,
    DcsIgnore,
    #[on(BEL => (Ground, Payload), ESC => (Escape, Payload))]
    OscString,
    OtherString,
}
