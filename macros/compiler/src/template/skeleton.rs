//! The static part of a template, which a host copies for each instance.

use super::effect_groups::{Statement, sequence};
use crate::{crate_path::runtime_path, hygiene::code};
use motet_formats::skeleton::Writer;
use proc_macro2::TokenStream;

/// A skeleton, with the statements that bind an instance of it.
#[derive(Default)]
pub struct Skeleton {
    pub nodes: Writer,
    pub statements: Vec<Statement>,
}

impl Skeleton {
    /// Gives the node that was just added a number, if it needs one.
    pub fn address(&mut self, is_needed: bool) -> u32 {
        let number = self.nodes.addressed();
        if is_needed {
            self.nodes.address();
        }
        number
    }

    pub fn text(&mut self, text: &str, is_addressed: bool) -> u32 {
        self.nodes.text(text);
        self.address(is_addressed)
    }

    /// An expression for the `&'static Template`, and the statements.
    pub fn finish(self) -> (TokenStream, TokenStream) {
        let (addressed, encoded, motet) =
            (self.nodes.addressed(), self.nodes.finish(), runtime_path());
        let template = code!(rt => {
            static TEMPLATE: #motet::host::Template = #motet::host::Template::__new(#encoded, #addressed);
            &TEMPLATE
        });
        (template, sequence(self.statements))
    }
}
