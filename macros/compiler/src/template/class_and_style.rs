//! `:class` and `:style`, whose values may be objects and arrays in Vue's notation.

use super::{
    Expander,
    attribute_binding::{Binding, Sharing, apply_for},
};
use crate::hygiene::code;
use motet_syntax::{
    ast::{Attribute, AttributeKind, Element, ListItem, Value},
    rust::bindings::bare_name,
};
use proc_macro2::TokenStream;
use syn::{Expr, ext::IdentExt, spanned::Spanned};

#[derive(Clone, Copy, PartialEq)]
pub enum ClassOrStyle {
    Class,
    Style,
}

/// `fontSize` and `font_size` as CSS spells them. A custom property keeps its case.
fn property_name(key: &str) -> String {
    if key.starts_with("--") {
        return key.into();
    }
    let dashed = |letter: char| {
        letter.is_ascii_uppercase().then_some('-').into_iter().chain([letter.to_ascii_lowercase()])
    };
    key.replace('_', "-").chars().flat_map(dashed).collect()
}

impl Expander<'_> {
    /// Statements that add a value to `out`.
    pub(super) fn list_value(&mut self, list: ClassOrStyle, value: &Value) -> TokenStream {
        let add =
            super::method(if list == ClassOrStyle::Class { "class" } else { "style" }, value.span);
        if let Some(text) = &value.text {
            return code!(rt => out.#add(#text););
        }
        let whole = [ListItem::Whole(value.expression())];
        let steps = value.list().unwrap_or(&whole).iter().map(|item| match item.clone() {
            ListItem::Entry(key, value) => self.list_entry(list, &key, value),
            ListItem::Whole(expr) => {
                let at = expr.span();
                let name = bare_name(&expr).filter(|_| list == ClassOrStyle::Class);
                let name = name.map(|name| name.unraw().to_string());
                let step = self.borrowing(expr, |expr| match name {
                    Some(name) => code!(rt @ at => out.#add(&#rt::Lent(&#expr).or_class(#name));),
                    None => code!(rt @ at => out.#add(&(#expr));),
                });
                code!(rt => #step;)
            }
        });
        steps.collect()
    }

    fn list_entry(&mut self, list: ClassOrStyle, key: &str, value: Expr) -> TokenStream {
        let (at, property) = (value.span(), property_name(key));
        let step = match list {
            ClassOrStyle::Class => match self.selection(&value) {
                Some(on) => code!(rt => out.class_if(#key, #on)),
                None => self.taking(value, |on| code!(rt @ at => out.class_if(#key, #on);)),
            },
            ClassOrStyle::Style => {
                self.borrowing(value, |value| code!(rt @ at => out.declare(#property, &(#value));))
            }
        };
        code!(rt => #step;)
    }

    /// The fixed value, and then the bound one.
    fn list_values(&mut self, list: ClassOrStyle, element: &Element, name: &str) -> TokenStream {
        let mut attributes: Vec<_> =
            element.attributes.iter().filter(|attribute| attribute.is_named(name)).collect();
        attributes.sort_by_key(|attribute| attribute.kind == AttributeKind::Bind);
        attributes
            .iter()
            .filter_map(|attribute| attribute.value.as_ref())
            .map(|value| self.list_value(list, value))
            .collect()
    }

    pub(super) fn class_binding(&mut self, element: &Element) -> Binding {
        let body = self.list_values(ClassOrStyle::Class, element, "class");
        let sharing = Sharing::of(element.attributes.iter().filter(|it| it.is_named("class")));
        Binding { name: "class".into(), apply: apply_for("class"), body, sharing }
    }

    pub(super) fn style_binding(&mut self, element: &Element) -> Binding {
        let mut body = self.list_values(ClassOrStyle::Style, element, "style");
        body.extend(element.directive("show").map(|show| self.show(show)));
        Binding::style(body)
    }

    /// The statement that `v-show` adds to a style.
    pub(super) fn show(&mut self, show: &Attribute) -> TokenStream {
        let shown = self.value_of(show);
        let at = shown.span();
        let step = self.taking(shown, |shown| code!(rt @ at => out.show_if(#shown);));
        code!(rt => #step;)
    }
}
