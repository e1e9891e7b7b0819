//! `<slot>`.

use super::Expander;
use crate::{crate_path::runtime_path, hygiene::code, item_names::arguments_of, passing::Passing};
use motet_syntax::ast::Element;
use proc_macro2::TokenStream;

impl Expander<'_> {
    pub(super) fn outlet(&mut self, outlet: &Element) -> TokenStream {
        let Some(owner) = &self.owner else { return code!(rt => #rt::marker(cx)) };
        let (generics, slot) = (owner.generics, outlet.outlet_slot(owner.slots));
        let arguments = slot.map(|slot| arguments_of(owner.name, slot));
        let parameters = slot.map_or(&[][..], |slot| &slot.parameters);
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
        let make = match arguments {
            Some(arguments) => code!(rt => tag_of::arguments::#arguments { #(#fields),* }),
            None => code!(rt => ()),
        };
        let make = code!(rt => #rt::Box::new(move || #rt::Box::new(#make)));
        let content = match outlet.bound_outlet_name() {
            Some(name) => {
                let name = self.slot_name(self.value_of(name));
                code!(rt => this.slot_named_by(cx, #name, #make))
            }
            None => {
                let name = outlet.outlet_name().text;
                code!(rt => this.slot(cx, #name, #make))
            }
        };
        if outlet.children.is_empty() {
            return content;
        }
        let fallback = self.nodes(&outlet.children, false);
        code!(rt => #rt::with_fallback(cx, #content, #rt::Box::new(move |cx| #fallback)))
    }
}
