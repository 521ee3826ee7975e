//! The 14 states of a DEC terminal's parser. Text gives no output: it is what lies between the others.

use Action::*;

const BEL: u8 = 0x07;
const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;
const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;

#[derive(Debug, Clone, Copy)]
pub enum Action {
    /// Ends a run of text, and starts another.
    Control(u8),
    EndOfText,
    Execute(u8),
    Digit(u8),
    NextParameter,
    Payload(u8),
    // These start a run of text.
    Escaped(u8),
    Command(u8),
    Abandon,
}

#[derive(Debug, Clone, Copy, enumaton::StateMachine)]
#[machine(event = u8, output = Action, scan)]
#[group(Strings = DcsPassthrough | DcsIgnore | OscString | OtherString)]
#[group(Dcs = DcsEntry | DcsParam | DcsIntermediate, on(0x40..=0x7e => DcsPassthrough))]
#[group(Csi = CsiEntry | CsiParam | CsiIntermediate, on(last @ 0x40..=0x7e => (Ground, Command(last))))]
#[group(
    Executing = Escape | EscapeIntermediate | Csi | CsiIgnore,
    on(control @ (0..=0x17 | 0x19 | 0x1c..=0x1f) => (stay, Execute(control))),
)]
#[on(CAN | SUB => (Ground, Abandon), ESC => Escape, _ => stay)]
pub enum Terminal {
    #[on(ESC => (Escape, EndOfText), control @ (0..=0x1f | DEL) => (stay, Control(control)))]
    Ground,
    #[on(
        b'[' => CsiEntry,
        b']' => OscString,
        b'P' => DcsEntry,
        b'X' | b'^' | b'_' => OtherString,
        0x20..=0x2f => EscapeIntermediate,
        last @ 0x30..=0x7e => (Ground, Escaped(last)),
    )]
    Escape,
    #[on(last @ 0x30..=0x7e => (Ground, Escaped(last)))]
    EscapeIntermediate,
    #[on(
        digit @ b'0'..=b'9' => (CsiParam, Digit(digit - b'0')),
        b';' | b':' => (CsiParam, NextParameter),
        0x3c..=0x3f => CsiParam,
        0x20..=0x2f => CsiIntermediate,
    )]
    CsiEntry,
    #[on(
        digit @ b'0'..=b'9' => (stay, Digit(digit - b'0')),
        b';' | b':' => (stay, NextParameter),
        0x3c..=0x3f => CsiIgnore,
        0x20..=0x2f => CsiIntermediate,
    )]
    CsiParam,
    #[on(0x30..=0x3f => CsiIgnore)]
    CsiIntermediate,
    #[on(0x40..=0x7e => (Ground, Abandon))]
    CsiIgnore,
    #[on(0x30..=0x3f => DcsParam, 0x20..=0x2f => DcsIntermediate)]
    DcsEntry,
    #[on(0x3c..=0x3f => DcsIgnore, 0x20..=0x2f => DcsIntermediate)]
    DcsParam,
    #[on(0x30..=0x3f => DcsIgnore)]
    DcsIntermediate,
    #[on(byte @ 0x20..=0x7e => (stay, Payload(byte)))]
    DcsPassthrough,
    DcsIgnore,
    #[on(BEL => (Ground, Abandon), b';' => stay, byte @ 0x20.. => (stay, Payload(byte)))]
    OscString,
    OtherString,
}
