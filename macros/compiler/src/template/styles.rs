//! What a template does for its component's `style` sections when it renders.

use super::{Expander, StyleVariables};
use crate::hygiene::code;
use motet_syntax::ast::{Node, Sheets};
use proc_macro2::TokenStream;

impl Expander<'_> {
    /// A component's template, with what its styles need.
    pub fn styled(&mut self, sheets: &Sheets, template: &[Node]) -> TokenStream {
        let Sheets { css, variables, slotted, .. } = sheets;
        if css.is_empty() {
            return self.nodes(template, true);
        }
        let declarations: Vec<_> = (variables.iter())
            .map(|(property, value)| {
                let (expr, at) = (value.expression(), value.span);
                self.borrowing(
                    expr,
                    |expr| code!(rt @ at => out.declare_variable(#property, &(#expr));),
                )
            })
            .collect();
        let variables = (!declarations.is_empty()).then(|| {
            self.within.variables = StyleVariables::Own;
            code!(rt => let style_variables =
                #rt::StyleVariables::new(#rt::Box::new(move |out| { #(#declarations)* }));)
        });
        let (slotted, block) = (slotted.iter(), self.nodes(template, true));
        // The sheets come after those of the children, so that they win a tie, as in Vue.
        code!(rt => {
            #variables
            #(let _marking = cx.mark_slot_content(#slotted);)*
            let block = #block;
            #(cx.add_style_sheet(#css);)*
            block
        })
    }

    /// The `Action` that sets the values of the `v-bind()`s, if a tag here inherits none.
    pub(super) fn style_variables(&self) -> Option<TokenStream> {
        (self.within.variables == StyleVariables::Own)
            .then(|| code!(rt => style_variables.action()))
    }
}
