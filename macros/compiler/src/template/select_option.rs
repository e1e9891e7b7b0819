//! The `<option>`s that a select's model chooses from.

use super::{
    BoundElement, Expander, text,
    v_model::{is_option, label, takes, with_models_type},
};
use crate::hygiene::code;
use motet_syntax::ast::{Attribute, AttributeKind, Element, TextPart};
use proc_macro2::TokenStream;
use syn::spanned::Spanned;

impl Expander<'_> {
    /// Tells the select above what an option stands for.
    pub(super) fn option(&mut self, target: BoundElement) -> Option<TokenStream> {
        let BoundElement { element, number, is_root, .. } = target;
        if !is_option(element) {
            return None;
        }
        let fixed = match (element.attribute("value"), label(element, is_root)) {
            (Some(value), _) if takes(element, value) => {
                return Some(self.bound_option(value, number));
            }
            (Some(value), _) if value.kind == AttributeKind::Fixed => Some(value.text().to_owned()),
            (_, Some(parts)) => match text::fixed(parts) {
                Some(text) => Some(text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")),
                None => return Some(self.labelled_option(element, parts, number)),
            },
            _ => None,
        };
        let check = fixed.as_ref().filter(|text| !text.is_empty()).and(self.text_check(element));
        let fixed = fixed.map_or(code!(rt => #rt::None), |text| code!(rt => #rt::Some(#text)));
        Some(code!(rt => #check nodes.option(#number, #fixed);))
    }

    /// Makes it an error that an option can be chosen, and has only text for a model that needs
    /// more.
    fn text_check(&self, option: &Element) -> Option<TokenStream> {
        (self.within.select && option.attribute("disabled").is_none())
            .then(|| code!(rt @ option.name.span => items.syntax().check_text();))
    }

    fn bound_option(&mut self, value: &Attribute, number: u32) -> TokenStream {
        let value = self.value_of(value);
        let at = value.span();
        let value = if self.within.select { with_models_type(value) } else { value };
        let offer = match self.within.select {
            true => code!(rt @ at => #rt::offer(items.bound(value))),
            false => code!(rt @ at => #rt::Offered(value).offer()),
        };
        let body = self.borrowing(value, |value| {
            code!(rt @ at => let offer = match &(#value) {
                value => {
                    let offer = #offer;
                    #rt::Shown(value).show_in(out);
                    offer
                }
            }; offer)
        });
        code!(rt => nodes.bound_option(#number, #rt::Box::new(move |out| #body));)
    }

    fn labelled_option(
        &mut self,
        option: &Element,
        label: &[TextPart],
        number: u32,
    ) -> TokenStream {
        let check = self.text_check(option);
        let steps = self.write_parts(label, "set", "set");
        code!(rt =>
            #check nodes.labelled_option(#number, #rt::Box::new(move |out| { #steps }));
        )
    }
}
