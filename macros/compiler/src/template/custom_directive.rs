//! Custom directives: `v-mark` is the `v_mark` in scope.

use super::Expander;
use crate::{expression::Unwrapper, hygiene::code};
use motet_syntax::{
    ast::{Attribute, AttributeKind, Element, Name},
    suggest::closest,
};
use proc_macro2::TokenStream;
use syn::{Expr, Lit, spanned::Spanned};

const BUILT_IN: &str = "bind cloak else else-if for html if memo model on once pre show slot text";

/// These are a letter away from a built-in, and yet more likely a function in scope than a slip.
const WORDS: &str = "blind find form in modal mode next shown slow snow test";

impl Expander<'_> {
    /// An `Action` for each custom directive on the tag.
    pub(super) fn directives(&mut self, element: &Element) -> Vec<TokenStream> {
        (element.attributes.iter())
            .filter_map(|attribute| match &attribute.kind {
                AttributeKind::Directive(name) if !BUILT_IN.split(' ').any(|own| own == name) => {
                    self.directive(attribute, name)
                }
                _ => None,
            })
            .collect()
    }

    /// The steps that put a component's directives and its owner's style variables on its root.
    pub(super) fn root_actions(&mut self, element: &Element) -> Vec<TokenStream> {
        let directives = self.directives(element).into_iter();
        let variables = self.style_variables().into_iter();
        (directives.map(|action| code!(rt => #rt::directive_on_root(tag, #action))))
            .chain(variables.map(|action| code!(rt => #rt::on_root(tag, #action))))
            .collect()
    }

    fn directive(&mut self, attribute: &Attribute, name: &str) -> Option<TokenStream> {
        let at = attribute.span;
        let mut hooks = self.directive_named(Name { text: name.into(), span: at })?;
        Unwrapper::handler(&mut self.names, self.diagnostics, false).callee(&mut hooks);
        let hooks = code!(rt @ at => &#hooks);
        let value = match attribute.value.as_ref().map(|value| self.parse(value)) {
            Some(Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. })) => {
                code!(rt @ text.span() => #rt::TextFor(#hooks).literal(#text))
            }
            Some(value) => self.taking(value, |value| code!(rt @ value.span() => #value)),
            None => code!(rt => ()),
        };
        let argument = match (&attribute.computed_name, attribute.name.text.as_str()) {
            (Some(computed), _) => {
                let argument = self.parse(computed);
                self.borrowing(argument, |argument| {
                    code!(rt @ argument.span() =>
                        let text = ::std::string::ToString::to_string(&(#argument));
                        #rt::Some(text)
                    )
                })
            }
            (None, "") => code!(rt => #rt::None),
            (None, argument) => code!(rt => #rt::Some(#rt::String::from(#argument))),
        };
        let modifiers = attribute.modifiers.iter().map(|modifier| &modifier.text);
        Some(code!(rt @ at => #rt::directive(
            move || (#rt::Given(#value).compared(), #argument),
            &[#(#modifiers),*],
            move |hook, element, binding| #rt::Hooks::call_hook(#hooks, hook, element, binding),
        )))
    }

    fn directive_named(&mut self, name: Name) -> Option<Expr> {
        let (text, ident) = (&name.text, name.ident("v_").filter(|_| !name.text.is_empty()));
        let is_own = ident.as_ref().is_some_and(|ident| self.names.bindings.get(ident).is_some())
            || WORDS.split(' ').any(|word| word == text);
        let message = match (ident, closest(text, BUILT_IN.split(' ')).filter(|_| !is_own)) {
            (Some(ident), None) => return Some(syn::parse_quote!(#ident)),
            (Some(ident), Some(meant)) => format!(
                "unknown directive `v-{text}`; did you mean `v-{meant}`?\n\
                 for a directive of your own by this name, bind `{ident}` in `setup`"
            ),
            (None, _) => format!("`v-{text}` names no directive, as it is no Rust name"),
        };
        self.diagnostics.error(name.span, message);
        None
    }
}
