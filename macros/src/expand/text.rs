//! Text and `{{ }}`.

use super::{Expander, code, element::Skeleton};
use crate::ast::TextPart;
use proc_macro2::TokenStream;
use syn::spanned::Spanned;

/// The text of a run that has no `{{ }}`.
pub fn fixed(parts: &[TextPart]) -> Option<&str> {
    match parts {
        [TextPart::Fixed(text, _)] => Some(text),
        _ => None,
    }
}

impl Expander<'_> {
    pub(super) fn root_text(&mut self, parts: &[TextPart]) -> TokenStream {
        let Some(text) = fixed(parts) else {
            let writer = self.text_writer(parts);
            return code!(rt => #rt::root_text(cx, #writer));
        };
        let mut skeleton = Skeleton::default();
        skeleton.text(text, true);
        let template = skeleton.template();
        code!(rt => #rt::Nodes::new(cx, #template).root())
    }

    /// The closure that writes a run.
    pub(super) fn text_writer(&mut self, parts: &[TextPart]) -> TokenStream {
        let steps = parts.iter().map(|part| match part {
            TextPart::Fixed(text, _) => code!(rt => out.push(#text)),
            TextPart::Interpolation(value) => {
                let expr = self.parse(value);
                let at = expr.span();
                self.borrowing(expr, |expr| code!(rt @ at => out.show(&(#expr));))
            }
        });
        code!(rt => #rt::Box::new(move |out| { #(#steps;)* }))
    }
}
