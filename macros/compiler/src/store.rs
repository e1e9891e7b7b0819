//! A store's type, and its function with the state registered and the actions wrapped.

use crate::{
    crate_path::{library, private, runtime_path},
    hygiene::{generated, local},
    script::{
        self, build, callbacks,
        failures::{self, Failures},
    },
    write_sites::keep_handles,
};
use motet_syntax::{
    Checked,
    rust::{setup::declares_mut, sharing::Body},
    store::{
        ActionSignature, BindingRole, MemberKind, Store, StoreBinding, StoreItem, StoreMember,
        StoreStatement,
    },
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{
    Expr, ExprClosure, Item, ReturnType, Stmt, ext::IdentExt, parse::Parser, visit_mut::VisitMut,
};

/// Expands `#[store]`.
pub fn store(Checked { tree, errors, .. }: Checked<StoreItem>) -> TokenStream {
    let store = match tree {
        StoreItem::Store(store) => *store,
        StoreItem::Refused(item) => return quote!(#item #errors),
    };
    let (declaration, function) = (declaration(&store), function(store));
    let mut function = syn::parse2(function.clone()).unwrap_or(Item::Verbatim(function));
    script::prepared_item(&mut function);
    quote!(#declaration #function #errors)
}

/// The module that generated code calls.
fn support(span: Span) -> TokenStream {
    let library = library("store", span);
    quote_spanned!(span=> #library::__private)
}

/// What a caller gets.
fn result(signature: &ActionSignature) -> TokenStream {
    let (library, output) = (library("store", Span::call_site()), &signature.output);
    if signature.is_async { quote!(#library::AsyncAction<#output>) } else { quote!(#output) }
}

fn callable(signature: &ActionSignature) -> TokenStream {
    let (types, result) = (signature.parameters.iter().map(|it| &it.1), result(signature));
    quote!(dyn ::core::ops::Fn(#(#types),*) -> #result)
}

fn declaration(store: &Store) -> TokenStream {
    let (motet, name, visibility) = (runtime_path(), &store.name, &store.function.vis);
    let library = library("store", Span::call_site());
    let members = store.members.as_deref().unwrap_or_default();
    let docs = format!("The store that [`{}`] gives.", store.function.sig.ident);
    let (fields, methods) = (members.iter().map(field), members.iter().map(method));
    let values = members.iter().filter(|member| !matches!(member.kind, MemberKind::Action(_)));
    let (values, labels): (Vec<_>, Vec<_>) =
        values.map(|value| (&value.name, value.name.unraw().to_string())).unzip();
    quote! {
        #[doc = #docs]
        #[derive(::core::clone::Clone, ::core::marker::Copy)]
        #[allow(dead_code, clippy::type_complexity)]
        #visibility struct #name {
            #(#fields,)*
            __handle: #library::StoreHandle,
        }

        #[allow(dead_code, clippy::should_implement_trait, clippy::too_many_arguments)]
        impl #name { #(#methods)* }

        impl #library::Store for #name {}

        impl ::core::ops::Deref for #name {
            type Target = #library::StoreHandle;

            fn deref(&self) -> &Self::Target {
                &self.__handle
            }
        }

        impl ::core::cmp::PartialEq for #name {
            fn eq(&self, other: &Self) -> ::core::primitive::bool {
                self.__handle == other.__handle
            }
        }

        impl ::core::fmt::Debug for #name {
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                #[allow(unused_imports)]
                use #motet::__private::derive::{Printable as _, Unprintable as _};
                formatter.debug_struct(self.__handle.name())
                    #(.field(#labels, (&&#motet::__private::derive::Field(&self.#values)).shown()))*
                    .finish_non_exhaustive()
            }
        }
    }
}

fn field(member: &StoreMember) -> TokenStream {
    let (motet, name, docs) = (runtime_path(), &member.name, &member.docs);
    match &member.kind {
        MemberKind::Value(written) => quote!(#(#docs)* pub #name: #written),
        MemberKind::ReadOnly(value) => quote!(#(#docs)* pub #name: #motet::ReadRef<#value>),
        MemberKind::Action(signature) => {
            let callable = callable(signature);
            quote!(#(#docs)* pub #name: #motet::Callback<#callable>)
        }
    }
}

fn method(member: &StoreMember) -> Option<TokenStream> {
    let MemberKind::Action(signature) = &member.kind else { return None };
    let (name, docs, result) = (&member.name, &member.docs, result(signature));
    let (names, types): (Vec<_>, Vec<_>) = signature.parameters.iter().cloned().unzip();
    Some(quote! {
        #(#docs)*
        pub fn #name(self, #(#names: #types),*) -> #result {
            self.#name.get()(#(#names),*)
        }
    })
}

fn function(store: Store) -> TokenStream {
    let Store { function, name, steps, members } = store;
    let (private, handle) = (private(Span::call_site()), local("store"));
    let (attributes, visibility, ident) = (&function.attrs, &function.vis, &function.sig.ident);
    let support = support(Span::call_site());
    let Some(members) = members else {
        return quote!(#(#attributes)* #visibility fn #ident() -> #name { #private::missing() });
    };
    let has_mut = steps.iter().any(|step| declares_mut(&step.statement));
    // Codecs are chosen last, when the types of the state have been inferred.
    let (mut body, mut codecs) = (TokenStream::new(), TokenStream::new());
    for (place, StoreStatement { mut statement, binding }) in steps.into_iter().enumerate() {
        let member = members.iter().find(|member| member.step == place);
        if let Some(StoreMember { name, kind: MemberKind::Action(signature), .. }) = member
            && let Stmt::Local(syn::Local { init: Some(init), .. }) = &mut statement
            && let Expr::Closure(closure) = &mut *init.expr
        {
            action(name, closure, signature, !has_mut);
        }
        statement.to_tokens(&mut body);
        if let Some(StoreBinding { name, role: BindingRole::State { is_ref, persist }, .. }) =
            binding
        {
            let (register, codec) = state(&name, place, is_ref, persist);
            body.extend(register);
            codecs.extend(codec);
        }
    }
    let (label, values) = (name.unraw().to_string(), members.iter().map(value));
    let mut body = quote!(#body #codecs #name { #(#values,)* __handle: #handle });
    if let Ok(mut statements) = syn::Block::parse_within.parse2(body.clone()) {
        script::prepare(Body { signature: Some(&function.sig), statements: &mut statements }, &[]);
        body = quote!(#(#statements)*);
    }
    quote! {
        #(#attributes)*
        #[track_caller]
        #visibility fn #ident() -> #name {
            #[allow(unused_imports)]
            use #support::{NeverFails as _, Stays as _};
            #support::use_store(#label, |#handle| { #body })
        }
    }
}

/// The statements that follow its `let`, and those that end the function.
fn state(
    name: &Ident,
    place: usize,
    is_ref: bool,
    persist: Option<Span>,
) -> (TokenStream, TokenStream) {
    let span = generated(name.span());
    let (support, handle, label) = (support(span), local("store"), name.unraw().to_string());
    let field = Ident::new(&format!("field{place}"), span);
    let copy = Ident::new(&format!("state{place}"), span);
    let add = Ident::new(if is_ref { "ref_state" } else { "reactive_state" }, span);
    let register = quote_spanned! {span=>
        let (#field, #copy) = (#support::#add(#handle, #label, #name), #name);
    };
    let codec = match persist {
        Some(_) => quote_spanned!(span=> #support::persisted(&#field, #copy);),
        None => quote_spanned!(span=> #support::Unmarked(#copy).let_travel(&#field);),
    };
    let keep = is_ref.then(|| keep_handles(&copy));
    (register, quote!(#codec #keep))
}

/// Has `closure` run as an action. Any `let mut` that it names is shared, unless it `is_move`.
fn action(name: &Ident, closure: &mut ExprClosure, signature: &ActionSignature, is_move: bool) {
    let (private, handle, label) =
        (private(Span::call_site()), local("store"), name.unraw().to_string());
    let (support, output) = (support(Span::call_site()), &signature.output);
    if let Some(mut failures) = Failures::of_declared(&closure.output) {
        failures.visit_expr_mut(&mut closure.body);
    }
    closure.output = ReturnType::Default;
    if is_move {
        closure.capture.get_or_insert_default();
    }
    if closure.asyncness.take().is_some() {
        let end = build::end_of(&closure.body);
        *closure.body = build::async_block(build::statements(build::take(&mut closure.body)), end);
    }
    if !signature.is_async {
        // As a method's argument, the inner closure is left to borrow what the outer one owns.
        let body = &closure.body;
        *closure.body =
            Expr::Verbatim(quote!(#support::Acting(#handle, #label).run::<#output>(|| #body)));
        return;
    }
    callbacks::own_arguments(closure, false);
    let failure = quote!(#support::Returned::<#output>(#private::PhantomData).failure());
    if let Some(future) = failures::tail(&mut closure.body) {
        *future = Expr::Verbatim(
            quote!(#support::act_async::<#output>(#handle, #label, #failure, #future)),
        );
    }
}

fn value(member: &StoreMember) -> TokenStream {
    let (name, value) = (&member.name, &member.value);
    let span = generated(name.span());
    let (motet, private) = (runtime_path(), private(span));
    match &member.kind {
        MemberKind::Value(_) if name == &value.to_token_stream().to_string() => quote!(#value),
        MemberKind::Value(_) | MemberKind::ReadOnly(_) => quote!(#name: #value),
        MemberKind::Action(signature) => {
            let callable = callable(signature);
            quote_spanned!(span=> #name: #motet::Callback::<#callable>::from_rc(#private::Rc::new(#value)))
        }
    }
}
