//! The static part of a template, which a host copies for each instance.

use super::effect_groups::Statement;
use crate::{crate_path::runtime_path, hygiene::code};
use proc_macro2::TokenStream;

/// A template in the encoding of the runtime's `Template`.
#[derive(Default)]
pub struct Skeleton {
    parts: Vec<String>,
    pub addressed: u32,
    pub statements: Vec<Statement>,
}

impl Skeleton {
    pub fn push(&mut self, kind: &str, text: &str) {
        self.parts.push(format!("{kind}{}", text.replace('\0', "\u{fffd}")));
    }

    /// Gives the node that was just added a number, if it needs one.
    pub fn address(&mut self, is_needed: bool) -> u32 {
        let number = self.addressed;
        if is_needed {
            self.push("*", "");
            self.addressed += 1;
        }
        number
    }

    pub fn text(&mut self, text: &str, is_addressed: bool) -> u32 {
        self.push("\"", text);
        self.address(is_addressed)
    }

    pub fn attribute(&mut self, name: &str, value: &str) {
        self.push("=", name);
        self.push("", value);
    }

    /// An expression for the `&'static Template`.
    pub fn template(&self) -> TokenStream {
        let (encoded, addressed, motet) = (self.parts.join("\0"), self.addressed, runtime_path());
        code!(rt => {
            static TEMPLATE: #motet::host::Template = #motet::host::Template::__new(#encoded, #addressed);
            &TEMPLATE
        })
    }
}
