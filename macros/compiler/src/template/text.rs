//! Text and `{{ }}`.

use super::{Expander, method, skeleton::Skeleton};
use crate::hygiene::{code, local};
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

/// Whether a piece of JSON opens a string that it does not close, or the reverse.
fn has_odd_quotes(json: &str) -> bool {
    json.replace("\\\\", "").replace("\\\"", "").matches('"').count() % 2 == 1
}

impl Expander<'_> {
    pub(super) fn root_text(&mut self, parts: &[TextPart]) -> TokenStream {
        let Some(text) = fixed(parts) else {
            let step = self.text_step(parts, 0, code!(rt => #rt::None));
            return code!(rt => #rt::root_text(cx, move |group| { #step }));
        };
        let mut skeleton = Skeleton::default();
        skeleton.text(text, true);
        let (template, _) = skeleton.finish();
        code!(rt => #rt::Nodes::new(cx, #template).root())
    }

    /// The statements that write a run to `group`.
    pub(super) fn text_step(
        &mut self,
        parts: &[TextPart],
        number: u32,
        namespace: TokenStream,
    ) -> TokenStream {
        let steps = self.write_parts(parts, "push", "show");
        code!(rt =>
            let out = &mut group.text;
            #steps
            group.set_text(#number, #namespace);
        )
    }

    /// The statements that give `out` a run: its fixed text by one method, its values by another.
    pub(super) fn write_parts(
        &mut self,
        parts: &[TextPart],
        for_text: &str,
        for_value: &str,
    ) -> TokenStream {
        let mut in_string = false;
        let steps = parts.iter().map(|part| match part {
            TextPart::Fixed(text, _) => {
                in_string ^= self.within.json && has_odd_quotes(text);
                let write = local(for_text);
                code!(rt => out.#write(#text))
            }
            TextPart::Interpolation(value) => {
                let expr = value.expression();
                let (at, write) = (
                    expr.span(),
                    method(if in_string { "show_in_json" } else { for_value }, expr.span()),
                );
                self.borrowing(expr, |expr| code!(rt @ at => out.#write(&(#expr));))
            }
        });
        code!(rt => #(#steps;)*)
    }
}
