//! Custom directives: `v-mark` is the `v_mark` in scope.

use super::Expander;
use crate::{expression::Unwrapper, hygiene::code};
use motet_syntax::ast::{Attribute, Element, Value};
use proc_macro2::TokenStream;
use syn::{Expr, Lit, spanned::Spanned};

impl Expander<'_> {
    /// An `Action` for each custom directive on the tag.
    pub(super) fn directives(&mut self, element: &Element) -> Vec<TokenStream> {
        element.attributes.iter().filter_map(|attribute| self.directive(attribute)).collect()
    }

    /// The steps that put a component's directives and its owner's style variables on its root.
    pub(super) fn root_actions(&mut self, element: &Element) -> Vec<TokenStream> {
        let directives = self.directives(element).into_iter();
        let variables = self.style_variables().into_iter();
        (directives.map(|action| code!(rt => #rt::directive_on_root(tag, #action))))
            .chain(variables.map(|action| code!(rt => #rt::on_root(tag, #action))))
            .collect()
    }

    fn directive(&mut self, attribute: &Attribute) -> Option<TokenStream> {
        let at = attribute.span;
        let name = attribute.custom_directive()?.ident("v_")?;
        let mut hooks: Expr = syn::parse_quote!(#name);
        Unwrapper::handler(&mut self.names, false).callee(&mut hooks);
        let hooks = code!(rt @ at => &#hooks);
        let value = match attribute.value.as_ref().map(Value::expression) {
            Some(Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. })) => {
                code!(rt @ text.span() => #rt::TextFor(#hooks).literal(#text))
            }
            Some(value) => self.taking(value, |value| code!(rt @ value.span() => #value)),
            None => code!(rt => ()),
        };
        let argument = match (&attribute.computed_name, attribute.name.text.as_str()) {
            (Some(computed), _) => {
                let argument = computed.expression();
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
}
