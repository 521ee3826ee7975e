//! What the derive asks rustc about the fields' types. Each answer is a `const bool` outside any
//! impl, so that the grammar and the bounds can use it.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, Type};

use crate::shared::generics::mentions_any;
use crate::shared::numbering::Numbering;
use crate::shared::spans::macro_ident;
use crate::shared::tokens::{any_name, map_leaves};
use crate::text::model::TextEnum;

/// What the type parameters are tried as.
const SAMPLES: [&str; 8] = ["i32", "u8", "u32", "i64", "u64", "f32", "f64", "str"];

pub struct Questions<'a> {
    text: &'a TextEnum,
    seen: Numbering,
    answers: Vec<TokenStream>,
    /// The tests that mention a parameter.
    sampled: Vec<TokenStream>,
}

impl<'a> Questions<'a> {
    pub fn new(text: &'a TextEnum) -> Self {
        Self { text, seen: Numbering::default(), answers: Vec::new(), sampled: Vec::new() }
    }

    /// The constant that holds the value of `test`, which is about `subject`. It is `otherwise`
    /// where no sample meets the enum's bounds.
    pub fn ask(&mut self, subject: &dyn ToTokens, test: &TokenStream, otherwise: bool) -> Ident {
        let number = self.seen.number(test.to_string());
        let name = Ident::new(&format!("__ANSWER{number}"), Span::call_site());
        if number == self.answers.len() {
            let mut value = self.without_self(test);
            if needs_sample(subject, &self.text.generics) {
                let index = self.sampled.len();
                self.sampled.push(value);
                value = quote!(__rt::answer(__SAMPLES, #index, #otherwise));
            }
            self.answers.push(quote!(const #name: __rt::bool = #value;));
        }
        name
    }

    /// The answer is no for what only looks like a container, since its values are not its items.
    pub fn ask_about_item(
        &mut self,
        item: &Type,
        is_container: Option<&Ident>,
        test: &TokenStream,
    ) -> TokenStream {
        let answer = self.ask(item, test, false);
        match is_container {
            Some(is_container) => quote!((#is_container && #answer)),
            None => quote!(#answer),
        }
    }

    /// A constant for an expression of other answers.
    pub fn name(&mut self, expression: &TokenStream) -> Ident {
        self.ask(&TokenStream::new(), expression, false)
    }

    pub fn items(&self) -> TokenStream {
        let (answers, samples) =
            (&self.answers, (!self.sampled.is_empty()).then(|| self.samples()));
        quote!(#(#answers)* #samples)
    }

    fn without_self(&self, tokens: &dyn ToTokens) -> TokenStream {
        let (ident, (_, arguments, _)) =
            (macro_ident(&self.text.ident), self.text.generics.split_for_impl());
        map_leaves(tokens.to_token_stream(), &mut |token, _| {
            if matches!(token, TokenTree::Ident(name) if name == "Self") {
                *token = Group::new(Delimiter::None, quote!(#ident #arguments)).into();
            }
        })
    }

    /// A type with the enum's parameters and none of its bounds, so that any sample can be tried.
    ///
    /// ```text
    /// struct __Sample<T: ?Sized>(..);
    /// impl<T: ?Sized> Unsampled for __Sample<T> {}            // no answers
    /// impl<T: Float> __Sample<T> {                            // with the enum's bounds
    ///     const ANSWERS: &[bool] = &[<FieldType<Option<T>, T>>::IS_OPTION];
    /// }
    /// const __SAMPLES: &[&[bool]] = &[<__Sample<i32>>::ANSWERS, <__Sample<u8>>::ANSWERS, ..];
    /// const __ANSWER0: bool = answer(__SAMPLES, 0, true);     // from `f32`, the first that fits
    /// ```
    fn samples(&self) -> TokenStream {
        let (generics, tests) = (&self.text.generics, &self.sampled);
        let (mut unbounded, mut markers, mut outlive) = (Vec::new(), Vec::new(), Vec::new());
        for param in &generics.params {
            match param {
                GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => {
                    unbounded.push(quote!(#lifetime));
                    markers.push(quote!(&#lifetime ()));
                    outlive.push(quote!(#lifetime: 'static));
                }
                GenericParam::Type(syn::TypeParam { ident, .. }) => {
                    unbounded.push(quote!(#ident: ?__rt::Sized));
                    markers.push(quote!(*const #ident));
                    outlive.push(quote!(#ident: 'static));
                }
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    unbounded.push(quote!(const #ident: #ty));
                }
            }
        }
        let count = if generics.type_params().next().is_some() { SAMPLES.len() } else { 1 };
        let samples = SAMPLES[..count].iter().map(|sample| {
            let reference = (*sample == "str").then(|| quote!(&'static));
            let sample = Ident::new(sample, Span::call_site());
            let arguments = generics.params.iter().map(|param| match param {
                GenericParam::Lifetime(_) => quote!('static),
                GenericParam::Type(_) => quote!(#reference __rt::primitive::#sample),
                GenericParam::Const(syn::ConstParam { ty, .. }) => {
                    quote!({ <#ty as __rt::Constant>::SAMPLE })
                }
            });
            quote!(<__Sample<#(#arguments),*>>::ANSWERS)
        });
        let (params, arguments, clause) = generics.split_for_impl();
        let own = clause.iter().flat_map(|clause| &clause.predicates);
        let own: Vec<_> = own.map(|predicate| self.without_self(predicate)).collect();
        let params = self.without_self(&params);
        quote! {
            struct __Sample<#(#unbounded),*>(__rt::PhantomData<(#(#markers,)*)>);

            impl<#(#unbounded),*> __rt::Unsampled for __Sample #arguments {}

            impl #params __Sample #arguments where #(#own,)* #(#outlive,)* {
                const ANSWERS: &'static [__rt::bool] = &[#(#tests),*];
            }

            const __SAMPLES: &[&[__rt::bool]] = {
                use __rt::Unsampled as _;
                &[#(#samples),*]
            };
        }
    }
}

/// Whether the type may depend on a parameter, as `Self` and a macro can without naming it.
pub fn needs_sample(ty: &dyn ToTokens, generics: &Generics) -> bool {
    !generics.params.is_empty()
        && (mentions_any(ty, &generics.params)
            || any_name(ty.to_token_stream(), &|name| name == "Self")
            || ty.to_token_stream().to_string().contains('!'))
}
