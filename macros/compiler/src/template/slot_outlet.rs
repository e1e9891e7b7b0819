//! `<slot>`.

use super::Expander;
use crate::{crate_path::runtime_path, hygiene::code, item_names::arguments_of, passing::Passing};
use motet_syntax::ast::Element;
use proc_macro2::TokenStream;

impl Expander<'_> {
    pub(super) fn outlet(&mut self, outlet: &Element) -> TokenStream {
        let name = outlet.outlet_name();
        let (Some(owner), Some(ident)) = (&self.owner, name.ident("")) else {
            return code!(rt => #rt::marker(cx));
        };
        let (generics, arguments) = (owner.generics, arguments_of(owner.name, &ident));
        let parameters = owner
            .slots
            .iter()
            .find(|slot| slot.name == ident)
            .map_or(&[][..], |slot| &slot.parameters);
        let fields: Vec<_> = parameters
            .iter()
            .map(|parameter| {
                let (field, passing) = (&parameter.name, Passing::of(parameter, generics));
                let given = outlet
                    .attributes
                    .iter()
                    .find(|given| given.name.ident("").as_ref() == Some(field));
                let Some(value) = given.map(|given| self.value_of(given)) else {
                    let (motet, stored) = (runtime_path(), &passing.stored);
                    return code!(rt => #field: #rt::missing::<#motet::ReadRef<#stored>>());
                };
                let rows = self.names.rows.len();
                let (follow, get) =
                    (passing.follow(&code!(rt => #rt::SlotArgument), None), self.passed(value));
                let argument = code!(rt => #follow.follow(#get));
                let argument = self.names.slot_argument(argument, rows, self.is_in_keyed_row);
                code!(rt => #field: #argument)
            })
            .collect();
        let text = &name.text;
        let make = code!(rt => #rt::Box::new(tag_of::arguments::#arguments { #(#fields),* }));
        let content = code!(rt => this.slot(cx, #text, #rt::Box::new(move || #make)));
        if outlet.children.is_empty() {
            return content;
        }
        let fallback = self.nodes(&outlet.children, false);
        code!(rt => #rt::with_fallback(cx, #content, #rt::Box::new(move |cx| #fallback)))
    }
}
