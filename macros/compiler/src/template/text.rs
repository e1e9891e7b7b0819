//! Text and `{{ }}`.

use super::{Expander, element::Skeleton};
use crate::hygiene::code;
use motet_syntax::ast::TextPart;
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
            let step = self.text_step(parts, 0, code!(rt => #rt::None));
            return code!(rt => #rt::root_text(cx, move |group| { #step }));
        };
        let mut skeleton = Skeleton::default();
        skeleton.text(text, true);
        let template = skeleton.template();
        code!(rt => #rt::Nodes::new(cx, #template).root())
    }

    /// The statements that write a run to `group`.
    pub(super) fn text_step(
        &mut self,
        parts: &[TextPart],
        number: u32,
        namespace: TokenStream,
    ) -> TokenStream {
        let steps = parts.iter().map(|part| match part {
            TextPart::Fixed(text, _) => code!(rt => out.push(#text)),
            TextPart::Interpolation(value) => {
                let expr = value.expression();
                let at = expr.span();
                self.borrowing(expr, |expr| code!(rt @ at => out.show(&(#expr));))
            }
        });
        code!(rt =>
            let out = &mut group.text;
            #(#steps;)*
            group.set_text(#number, #namespace);
        )
    }
}
