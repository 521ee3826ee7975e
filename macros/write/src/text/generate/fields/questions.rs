//! What the derive asks rustc about the fields' types. Each answer is a `const bool` outside any
//! impl, so that the grammar and the bounds can use it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{GenericParam, Generics, Type};

use crate::shared::generics::{mentions_any, predicates};
use crate::shared::interner::Interner;
use crate::shared::spans::macro_ident;
use crate::shared::tokens::{any_name, replace_self};
use crate::text::model::TextEnum;

/// What the type parameters are tried as.
const SAMPLES: [&str; 8] = ["i32", "u8", "u32", "i64", "u64", "f32", "f64", "str"];

pub struct Questions<'a> {
    text: &'a TextEnum,
    /// Each answer's value, by its test.
    answers: Interner<TokenStream>,
    /// The tests that mention a parameter.
    sampled: Vec<TokenStream>,
}

impl<'a> Questions<'a> {
    pub fn new(text: &'a TextEnum) -> Self {
        Self { text, answers: Interner::default(), sampled: Vec::new() }
    }

    /// The constant that holds the value of `test`, which is about `subject`. It is `otherwise`
    /// where no sample meets the enum's bounds.
    pub fn ask(&mut self, subject: &dyn ToTokens, test: &TokenStream, otherwise: bool) -> Ident {
        let key = test.to_string();
        if let Some(known) = self.answers.index_of(&key) {
            return answer_name(known);
        }
        let mut value = self.without_self(test);
        if needs_sample(subject, &self.text.generics) {
            let index = self.sampled.len();
            self.sampled.push(value);
            value = quote!(__rt::answer(__SAMPLES, #index, #otherwise));
        }
        answer_name(self.answers.intern(key, value))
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
        let values = &self.answers.values;
        let names = (0..values.len()).map(answer_name);
        let samples = (!self.sampled.is_empty()).then(|| self.samples());
        quote!(#(const #names: __rt::bool = #values;)* #samples)
    }

    fn without_self(&self, tokens: &dyn ToTokens) -> TokenStream {
        let ident = macro_ident(&self.text.ident);
        let (_, arguments, _) = self.text.generics.split_for_impl();
        replace_self(tokens, &quote!(#ident #arguments))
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
        let generics = &self.text.generics;
        let tests = &self.sampled;
        let mut unbounded = Vec::new();
        let mut markers = Vec::new();
        let mut outlive = Vec::new();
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
        let (params, arguments, _) = generics.split_for_impl();
        let own = predicates(generics).map(|predicate| self.without_self(predicate));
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

fn answer_name(index: usize) -> Ident {
    format_ident!("__ANSWER{index}")
}

/// Whether the type may depend on a parameter, as `Self` and a macro can without naming it.
pub fn needs_sample(ty: &dyn ToTokens, generics: &Generics) -> bool {
    !generics.params.is_empty()
        && (mentions_any(ty, &generics.params)
            || any_name(ty.to_token_stream(), &|name| name == "Self")
            || ty.to_token_stream().to_string().contains('!'))
}
