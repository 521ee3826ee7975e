//! The whole expansion, put together from its parts.
//!
//! `places` is given in the editor, and holds the tokens that its view explains.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::analysis::Analysis;
use super::generator::Generator;
use super::model::{EVENT_ALIAS, Machine};
use super::typestate;
use crate::shared::editor::Places;
use crate::shared::runtime;
use crate::shared::spans::macro_tokens;
use crate::text::generate::advice_trait;

pub fn machine(machine: &Machine, analysis: &Analysis<'_>, places: Option<&Places>) -> TokenStream {
    let generator = Generator::new(machine, analysis, places.is_some());
    let exhaustiveness = generator.exhaustiveness_checks(true);
    let assumptions = generator.assumptions();
    items(generator, &quote!(#exhaustiveness #assumptions), &TokenStream::new(), places)
}

/// rustc's part of the checks on a machine with errors, so that one build reports every mistake.
pub fn remaining_checks(
    machine: &Machine,
    analysis: &Analysis<'_>,
    imports: Option<TokenStream>,
    places: Option<&Places>,
) -> TokenStream {
    let generator = Generator::new(machine, analysis, places.is_some());
    let checks = generator.exhaustiveness_checks(false);
    let checks = generator.private_impl(quote!(#checks #imports));
    detached(quote!(const _: () = { #checks };), places)
}

/// The first error is reported from inside `__Unknown`, which makes that a type about which rustc
/// says nothing more.
pub fn fallback(
    machine: &Machine,
    analysis: &Analysis<'_>,
    first_error: &TokenStream,
    checks: &TokenStream,
    places: Option<&Places>,
) -> TokenStream {
    let kind = macro_tokens(&machine.kind);
    let unknown = quote! {
        type __Unknown = <[(); #first_error] as __rt::Unknown>::Type;
        // For the event enum, which stands outside this scope.
        impl __rt::Unknown for #kind { type Type = __Unknown; }
        #checks
    };
    items(
        Generator::new(machine, analysis, places.is_some()),
        &TokenStream::new(),
        &unknown,
        places,
    )
}

/// `functions` go beside the private ones, and `first` at the top of the scope that has the runtime.
fn items(
    generator: Generator<'_>,
    functions: &TokenStream,
    first: &TokenStream,
    places: Option<&Places>,
) -> TokenStream {
    let machine = generator.machine;
    let kind_enum = generator.kind_enum();
    let event_enum = generator.event_enum();
    let (table, behaviour) = generator.behaviour();
    let (scan, scan_items) = generator.scan().unwrap_or_default();
    let typestate::Items { types: typed, impls: typed_impls } = generator.typestate();
    let kinds = generator.kind_functions();
    let timers = generator.timer_functions();
    let parts = [
        event_alias(machine).unwrap_or_default(),
        generator.types.child_aliases(),
        machine.hints.clone(),
        generator.kind_impls(),
        generator.status_lists().unwrap_or_default(),
        generator.event_impls(),
        table.unwrap_or_default(),
        generator.private_impl(quote!(#kinds #behaviour #timers #functions)),
        scan_items,
        generator.public_methods(&scan),
        generator.absent_methods(),
        generator.trait_impls(),
        typed_impls,
        generator.explained_impl().unwrap_or_default(),
    ];
    let parts = detached(quote!(#(#parts)*), places);
    let impls = runtime::scope(machine.runtime.as_ref(), &quote!(#first #parts));
    let event_advice =
        machine.events.generated.as_ref().and_then(|events| advice_trait(&events.text));
    let advice = advice_trait(&machine.text);
    let lints = &machine.allowed_lints;
    // An enum without variants has its error. Before Rust 1.92, its kind would add warnings.
    let empty = machine.states.is_empty().then(|| quote!(#[allow(unreachable_code)]));
    quote!(#kind_enum #event_enum #typed #event_advice #advice #lints #empty #impls)
}

fn detached(code: TokenStream, places: Option<&Places>) -> TokenStream {
    match places {
        Some(places) => places.detach(code),
        None => code,
    }
}

fn event_alias(machine: &Machine) -> Option<TokenStream> {
    let events = &machine.events;
    let alias = Ident::new(EVENT_ALIAS, Span::call_site());
    // A type parameter cannot be imported, but then no rule can name a variant of it.
    let is_named = !events.list.is_empty() || !machine.timed_events().is_empty();
    let path = macro_tokens(events.path.as_ref().filter(|_| is_named)?);
    Some(quote!(use #path as #alias;))
}
