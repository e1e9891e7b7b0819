//! The props of built-in components that Vue spells as a word, and Rust as a variant.

use crate::{
    crate_path::runtime_path,
    hygiene::{code, local},
};
use motet_syntax::{
    ast::{Attribute, Element},
    rust::recover::failed,
};
use syn::Expr;

struct Keywords {
    components: &'static [&'static str],
    prop: &'static str,
    type_name: &'static str,
    /// Each word with its variant.
    words: [(&'static str, &'static str); 2],
}

const KEYWORDS: [Keywords; 2] = [
    Keywords {
        components: &["Transition"],
        prop: "mode",
        type_name: "TransitionMode",
        words: [("out-in", "OutIn"), ("in-out", "InOut")],
    },
    Keywords {
        components: &["Transition", "TransitionGroup"],
        prop: "type",
        type_name: "TransitionType",
        words: [("transition", "Transition"), ("animation", "Animation")],
    },
];

/// The variant that a fixed attribute such as `mode="out-in"` stands for, if it is one of these.
pub fn variant(element: &Element, attribute: &Attribute) -> Option<Expr> {
    let value = attribute.value.as_ref()?;
    let given = value.text.as_ref()?;
    let Keywords { prop, type_name, words, .. } = KEYWORDS.iter().find(|keywords| {
        attribute.name.text == keywords.prop && keywords.components.contains(&element.last_name())
    })?;
    let Some((_, variant)) = words.iter().find(|(word, _)| word == given) else {
        let [(first, _), (second, _)] = words;
        let message = format!("`{prop}` takes `{first}` or `{second}`, not `{given}`");
        return Some(failed(&syn::Error::new(value.span, message)));
    };
    let (motet, type_name, variant) = (runtime_path(), local(type_name), local(variant));
    Some(Expr::Verbatim(code!(rt @ value.span => #motet::#type_name::#variant)))
}
