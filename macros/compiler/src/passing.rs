//! How a value is passed to a prop or a slot argument, which follows from its declared type.

use crate::{
    crate_path::runtime_path,
    hygiene::{code, local},
};
use motet_syntax::{
    ast::Field,
    rust::types::{argument_of, bare},
};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, Generics, Type, spanned::Spanned, visit_mut::VisitMut};

/// The `dyn Fn` that a section's `fn(A) -> R` stands for.
fn dyn_fn(function: &syn::TypeFnPtr) -> TokenStream {
    let (lifetimes, output) = (&function.lifetimes, &function.output);
    let inputs = function.inputs.iter().map(|input| &input.ty);
    code!(rt @ function.fn_token.span => dyn #lifetimes ::core::ops::Fn(#(#inputs),*) #output)
}

/// The type with each `fn(A) -> R` in it made a `Callback`.
pub fn declared_type(ty: &Type) -> Type {
    struct Callbacks;
    impl VisitMut for Callbacks {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if let Type::FnPtr(function) = ty {
                let (motet, function) = (runtime_path(), dyn_fn(function));
                *ty = Type::Verbatim(quote!(#motet::Callback<#function>));
            } else {
                syn::visit_mut::visit_type_mut(self, ty);
            }
        }
    }
    let mut ty = ty.clone();
    Callbacks.visit_type_mut(&mut ty);
    ty
}

/// A type as one would write it.
pub fn type_text(ty: &Type) -> String {
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let mut text = String::new();
    for word in quote!(#ty).to_string().split_whitespace() {
        let parts_words = text.ends_with(is_word) && word.starts_with(is_word);
        let is_spaced = |word: &str| ["->", "+", "="].iter().any(|mark| word.ends_with(mark));
        if parts_words || text.ends_with([',', ';']) || is_spaced(&text) || is_spaced(word) {
            text.push(' ');
        }
        text += word;
    }
    text
}

fn is_named(ty: &Type, is_wanted: impl Fn(&syn::Ident) -> bool) -> bool {
    matches!(bare(ty), Type::Path(path) if path.path.get_ident().is_some_and(is_wanted))
}

/// std's and serde's functions whose result has the type that its place asks for.
const OPEN_ENDED: &str = "collect default from from_iter from_slice from_str from_value into parse \
    product sum try_from try_into";

/// The method of the runtime's `Hinted` that gives `value` a prop's type, if it may have none of its
/// own. Any other value may get its type from later code, and must not be held to the prop's.
pub fn type_hint(value: &Expr) -> Option<Ident> {
    let is_default = matches!(value, Expr::Call(call) if matches!(&*call.func, Expr::Path(function)
        if function.path.segments.last().is_some_and(|last| last.ident == "default")));
    let words = value.to_token_stream().to_string();
    let mut words = words.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    let is_open = words.any(|word| OPEN_ENDED.split_whitespace().any(|open| open == word));
    is_open.then(|| local(if is_default { "or_declared" } else { "or_inner" }))
}

pub struct Passing<'a> {
    field: &'a Field,
    /// The type of the value in the child's ref.
    pub stored: Type,
    is_optional: bool,
    /// Whether it is a type parameter, inside the `Option` if there is one.
    is_parameter: bool,
}

impl<'a> Passing<'a> {
    pub fn of(field: &'a Field, generics: &Generics) -> Self {
        let inner = argument_of(&field.ty, &["Option"]);
        let is_parameter = is_named(inner.unwrap_or(&field.ty), |name| {
            generics.type_params().any(|parameter| parameter.ident == *name)
        });
        Self { field, stored: declared_type(&field.ty), is_optional: inner.is_some(), is_parameter }
    }

    /// The type inside the `Option`, if there is one.
    fn inner(&self) -> &Type {
        argument_of(&self.field.ty, &["Option"]).unwrap_or(bare(&self.field.ty))
    }

    fn callback(&self) -> Option<TokenStream> {
        if let Type::FnPtr(function) = self.inner() { Some(dyn_fn(function)) } else { None }
    }

    /// The `T` of a prop that is declared as `Ref<T>` or `ReadRef<T>`.
    pub fn handle_of(&self) -> Option<Type> {
        argument_of(&self.field.ty, &["Ref", "ReadRef"]).map(declared_type)
    }

    /// Whether it can be left out although it has no declared default.
    pub fn has_implied_default(&self) -> bool {
        self.is_optional || is_named(&self.field.ty, |name| name == "bool")
    }

    /// The declared default, as a value of the stored type.
    pub fn default_value(&self) -> Option<TokenStream> {
        let (default, motet) = (self.field.default.as_ref()?, runtime_path());
        let value = match (default, self.callback()) {
            (syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(_), .. }), _) => {
                code!(rt @ default.span() => ::core::convert::From::from(#default))
            }
            (syn::Expr::Closure(_) | syn::Expr::Path(_), Some(function)) if !self.is_optional => {
                code!(rt @ default.span() =>
                    #motet::Callback::<#function>::from_rc(#rt::Rc::new(#default))
                )
            }
            _ => return Some(quote!(#default)),
        };
        Some(if self.is_optional { code!(rt => #rt::Some(#value)) } else { value })
    }

    /// The runtime's mode, which the call site's closure is given. `key` checks the value's type.
    pub fn mode(&self, key: &TokenStream) -> TokenStream {
        let stored = &self.stored;
        let takes_option = self.field.default.is_some() && !self.is_optional;
        let passed = if takes_option { code!(rt => #rt::Option<#stored>) } else { quote!(#stored) };
        match self.callback() {
            Some(function) => code!(rt => #rt::AsCallback<#function>),
            None if argument_of(self.inner(), &["Ref", "ReadRef"]).is_some() => {
                code!(rt => #rt::AsHandle<#passed, #key>)
            }
            None if !self.is_parameter => {
                let inner = declared_type(self.inner());
                code!(rt => #rt::AsValue<#passed, #key, (#stored, #inner)>)
            }
            None if takes_option || self.is_optional => {
                code!(rt => #rt::AsValue<#passed, #key, ()>)
            }
            None => code!(rt => #rt::AsExact<#stored>),
        }
    }

    /// The runtime's `Follow`. `default` is the function that gives the declared default.
    pub fn follow(&self, key: &TokenStream, default: Option<TokenStream>) -> TokenStream {
        let (mode, stored, motet) = (self.mode(key), &self.stored, runtime_path());
        let convert = match (self.callback(), default) {
            (Some(_), _) if self.is_optional => {
                code!(rt => |function| #rt::Some(#motet::Callback::from_rc(function)))
            }
            (Some(_), _) => code!(rt => #motet::Callback::from_rc),
            (None, Some(default)) if self.is_optional => {
                code!(rt => |value| value.or_else(#default))
            }
            (None, Some(default)) => code!(rt => |value| value.unwrap_or_else(#default)),
            (None, None) => code!(rt => |value| value),
        };
        let equal = code!(rt => #rt::Probe(&#rt::PhantomData::<#stored>).equal());
        code!(rt => #rt::Follow::<#mode, #stored>::new(#convert, #equal))
    }
}
