use std::cell::RefCell;

use proc_macro2::TokenStream;

use crate::machine::model::Machine;

/// What the view is written from.
pub struct View<'a> {
    pub machine: &'a Machine,
    /// The paths to the two enums. An event type may have no variants.
    pub states: TokenStream,
    pub events: Option<TokenStream>,
    pub state_names: Vec<String>,
    pub event_type: TokenStream,
    pub output: TokenStream,
    /// Each use of a field as that field, so that renaming it and its references reach there.
    pub field_uses: RefCell<TokenStream>,
}
