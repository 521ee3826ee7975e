//! The value of `GRAPH`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Member;

use crate::machine::analysis::EdgeKind;
use crate::machine::generator::Generator;
use crate::machine::table::rows::Rows;
use crate::shared::fragments::optional;
use crate::shared::interner::Interner;
use crate::shared::names::unraw;
use crate::shared::spans::macro_tokens;
use crate::shared::tokens::as_written;

impl Generator<'_> {
    pub fn graph(&self) -> TokenStream {
        let machine = self.machine;
        let title = unraw(&machine.ident);
        let initial = machine.initial;
        let marked = machine
            .states
            .iter()
            .enumerate()
            .filter(|(_, state)| state.is_terminal() || state.group.is_some());
        let marked = marked.map(|(index, state)| {
            let is_terminal = state.is_terminal();
            let group = optional(state.group);
            quote!((#index, #is_terminal, #group))
        });
        let groups = machine.groups.iter().map(|group| {
            let name = unraw(&group.ident);
            let parent = optional(group.parent);
            quote!((#name, #parent))
        });
        let mut labels = Interner::default();
        let mut edges = Rows::default();
        for edge in &self.analysis.edges {
            let key =
                format!("{}{}\0{}", edge.kind as u8, edge.event, edge.guard.unwrap_or_default());
            edges.push([edge.from, edge.to, labels.intern(key, edge)]);
        }
        let labels = labels.values.iter().map(|edge| {
            let event = edge.event;
            let guard = optional(edge.guard);
            let kind = kind_name(edge.kind);
            quote!((#event, #guard, __rt::EdgeKind::#kind))
        });
        let (rows, text) = self.captions();
        let children = self.children_in_graph();
        quote! {
            __rt::GraphTables::graph(&__rt::GraphTables {
                kinds: __KINDS,
                labels: &[#(#labels),*],
                edges: #edges,
                outline: __rt::Outline {
                    title: #title,
                    names: __NAMES.printed,
                    initial: #initial,
                    marked: &[#(#marked),*],
                    groups: &[#(#groups),*],
                    captions: #rows,
                    text: #text,
                    children: #children,
                },
            })
        }
    }

    /// Each caption's node, its target and its start in one text, which holds each of them once.
    fn captions(&self) -> (Rows, String) {
        let inside = self.machine.states.len() + self.machine.groups.len();
        let mut rows = Rows::default();
        let mut text = String::new();
        let mut starts = Interner::default();
        for caption in &self.analysis.captions {
            let number = starts.intern(caption.text.clone(), text.len());
            let start = starts.values[number];
            if start == text.len() {
                text += &caption.text.replace('\0', " ");
                text.push('\0');
            }
            rows.push([caption.node, caption.target.unwrap_or(inside), start]);
        }
        (rows, text)
    }

    fn children_in_graph(&self) -> TokenStream {
        if !self.effects.has_children {
            return quote!(&[]);
        }
        let mut rows = TokenStream::new();
        for (index, state) in self.machine.states.iter().enumerate() {
            for (_, field) in state.children() {
                let written = as_written(&field.ty);
                let ty = macro_tokens(&field.ty);
                let name = match field.member {
                    Member::Named(_) => &field.name,
                    Member::Unnamed(_) => &written,
                };
                rows.extend(quote! {
                    __rt::Child { state: #index, name: #name, ty: #written, find: __rt::OutlineOf::<#ty>::find },
                });
            }
        }
        quote!({ use __rt::NoOutline as _; &[#rows] })
    }
}

fn kind_name(kind: EdgeKind) -> TokenStream {
    match kind {
        EdgeKind::Transition => quote!(Transition),
        EdgeKind::Stay => quote!(Stay),
        EdgeKind::Else => quote!(Else),
        EdgeKind::Done => quote!(Done),
        EdgeKind::Then => quote!(Then),
        EdgeKind::Timer => quote!(Timer),
    }
}
