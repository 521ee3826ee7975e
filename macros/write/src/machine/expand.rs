//! The whole expansion, put together from its parts.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::analysis::Analysis;
use super::generator::Generator;
use super::model::{EVENT_ALIAS, Machine};
use super::step::dispatch::Mode;
use super::types::Types;
use super::typestate;
use crate::shared::editor::Places;
use crate::shared::runtime;
use crate::shared::spans::macro_tokens;
use crate::text::generate::advice_trait;

pub struct Fault {
    /// The first. It is reported from inside `__Unknown`, which makes that a type about which rustc
    /// says nothing more.
    pub error: TokenStream,
    /// A function that uses what the rules do.
    pub imports: TokenStream,
}

/// `explained` is given in the editor: the tokens of its view.
pub fn all(
    machine: &Machine,
    analysis: &Analysis<'_>,
    fault: Option<Fault>,
    explained: Option<&Places>,
) -> TokenStream {
    let (error, imports) = fault.map(|fault| (fault.error, fault.imports)).unzip();
    let unknown_type = error.map(|error| {
        let kind = macro_tokens(&machine.kind);
        quote! {
            type __Unknown = <[(); #error] as __rt::Unknown>::Type;
            // For the event enum, which stands outside this scope.
            impl __rt::Unknown for #kind { type Type = __Unknown; }
        }
    });
    let mut generator =
        Generator::new(machine, analysis, unknown_type.is_some(), explained.is_some());
    generator.names = generator.event_names();
    let (kind_enum, event_enum) = (generator.kind_enum(), generator.event_enum());
    let (table, behaviour) = generator.behaviour();
    let (scan, scan_items) = generator.scan().unwrap_or_default();
    let typestate::Items { types: typed, impls: typed_impls } = generator.typestate();
    let private = [
        generator.kind_functions(),
        behaviour,
        generator.timer_functions(),
        generator.exhaustiveness_checks(),
        generator.assumptions(),
        imports.unwrap_or_default(),
    ];
    let parts = [
        generator.event_alias(),
        machine.hints.clone(),
        generator.kind_impls(),
        generator.event_impls(),
        table.unwrap_or_default(),
        generator.private_impl(quote!(#(#private)*)),
        scan_items,
        generator.public_methods(&scan),
        generator.trait_impls(),
        typed_impls,
        generator.explained_impl().unwrap_or_default(),
    ];
    let parts = quote!(#(#parts)*);
    let parts = match explained {
        Some(explained) => explained.detach(parts),
        None => parts,
    };
    let impls = runtime::scope(machine.runtime.as_ref(), &quote!(#unknown_type #parts));
    let texts =
        machine.events.generated.iter().map(|events| &events.text).chain(Some(&machine.text));
    let advice = texts.filter_map(advice_trait);
    let lints = &machine.allowed_lints;
    // An enum without variants has its error. Before Rust 1.92, its kind would add warnings.
    let empty = machine.states.is_empty().then(|| quote!(#[allow(unreachable_code)]));
    quote!(#kind_enum #event_enum #typed #(#advice)* #lints #empty #impls)
}

impl Generator<'_> {
    fn event_alias(&self) -> TokenStream {
        let (events, alias) = (&self.machine.events, Ident::new(EVENT_ALIAS, Span::call_site()));
        // A type parameter cannot be imported, but then no rule can name a variant of it.
        let is_named =
            !events.list.is_empty() || self.machine.all_timers().any(|timer| timer.named.is_some());
        match &events.path {
            Some(path) if is_named => {
                let path = macro_tokens(path);
                quote!(use #path as #alias;)
            }
            _ => TokenStream::new(),
        }
    }

    /// The table, if there is one, and the private functions.
    fn behaviour(&self) -> (Option<TokenStream>, TokenStream) {
        let refuses = quote!(__rt::Verdict::Refuses);
        let (table, step, verdict) = match self.table() {
            _ if self.is_faulty => (None, quote!(__rt::unreachable!()), refuses),
            Some(table) => (Some(table.item), table.step, table.verdict),
            None if self.is_in_editor => (None, self.step_by_match(), refuses),
            None => (None, self.step_by_match(), self.verdict_by_match(Mode::Verdict)),
        };
        let Types { lifetimes, clause, event_type, context, event, ctx, .. } = &self.types;
        let (step, reasons) = (self.step_functions(&step), self.unused_reasons());
        let hooks = (!self.is_faulty).then(|| self.hook_functions());
        let functions = quote! {
            #step

            #[inline]
            fn __enumaton_verdict #lifetimes(&self, #event: &#event_type, #ctx: &#context) -> __rt::Verdict #clause {
                #reasons
                #verdict
            }

            #hooks
        };
        (table, functions)
    }
}
