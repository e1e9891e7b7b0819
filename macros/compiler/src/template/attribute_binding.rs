//! One bound attribute or property, and how it is attached to its node.

use super::effect_groups::{Statement, is_plain};
use crate::hygiene::code;
use motet_syntax::ast::Attribute;
use proc_macro2::TokenStream;

/// One bound attribute or property.
pub struct Binding {
    pub name: String,
    pub apply: TokenStream,
    /// Statements that write the value to `out`.
    pub body: TokenStream,
    pub sharing: Sharing,
}

/// How far a binding may share its effect.
#[derive(Clone, Copy, PartialEq)]
pub enum Sharing {
    /// It needs its former value, or is more than text.
    Never,
    /// The same, and a user can change what it has set.
    Live,
    /// It is a group of one.
    Alone,
    Plain,
}

impl Sharing {
    /// For a text that is made of the values of these attributes.
    pub fn of<'a>(attributes: impl IntoIterator<Item = &'a Attribute>) -> Self {
        let mut values = attributes.into_iter().filter_map(|attribute| attribute.value.as_ref());
        if values.all(is_plain) { Self::Plain } else { Self::Alone }
    }
}

impl Binding {
    pub fn style(body: TokenStream) -> Self {
        Self { name: "style".into(), apply: apply_for("style"), body, sharing: Sharing::Never }
    }

    /// The runtime's `Binding`.
    pub fn into_value(self) -> TokenStream {
        let Self { name, apply, body, sharing } = self;
        let new = constructor(sharing == Sharing::Live);
        code!(rt => #rt::Binding::#new(#name, #apply, #rt::Box::new(move |out| { #body })))
    }

    pub fn into_statement(self, number: u32) -> Statement {
        if matches!(self.sharing, Sharing::Never | Sharing::Live) {
            let binding = self.into_value();
            return Statement::Other(code!(rt => nodes.bind(#number, #binding);));
        }
        let Self { name, apply, body, sharing } = self;
        let code = code!(rt =>
            let out = &mut group.value;
            { #body }
            group.set_attribute(#number, #name, #apply);
        );
        Statement::Step { code, is_plain: sharing == Sharing::Plain }
    }
}

/// The runtime's way to show an attribute of this name, chosen at compile time.
pub fn apply_for(name: &str) -> TokenStream {
    code!(rt => const { #rt::apply_for(#name) })
}

/// The runtime's function that makes a binding, a source or a key.
pub fn constructor(is_live: bool) -> TokenStream {
    if is_live { code!(rt => live) } else { code!(rt => new) }
}
