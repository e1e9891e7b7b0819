//! `<component :is>`.

use super::{BoundElement, Expander, v_if::switch};
use crate::hygiene::code;
use motet_syntax::{ast::Element, rust::components::each_named_component};
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Expr, spanned::Spanned};

impl Expander<'_> {
    pub(super) fn dynamic(&mut self, element: &Element, is_root: bool) -> TokenStream {
        let Some(is) = element.attribute("is") else { return code!(rt => #rt::marker(cx)) };
        let (mut is, mut components) = (self.value_of(is), Vec::<TokenStream>::new());
        let at = is.span();
        each_named_component(&mut is, |result| {
            let path = result.to_token_stream();
            let known = components.iter().position(|known| known.to_string() == path.to_string());
            let arm = known.unwrap_or(components.len());
            components.extend(known.is_none().then_some(path));
            *result = Expr::Verbatim(code!(rt @ result.span() => #arm));
        });
        if !components.is_empty() {
            let choice = self.taking(is, |arm| code!(rt @ at => #rt::Some(#arm)));
            let blocks =
                components.iter().map(|path| self.component_tag(path, element, is_root)).collect();
            return switch(code!(rt => #rt::Box::new(move || #choice)), blocks);
        }
        let is = self.borrowing(is, |is| code!(rt @ at => #rt::IntoDynamic::to_dynamic(&(#is))));
        let instance = self.instance(|this| {
            let content = (!element.children.is_empty()).then(|| {
                let block = this.nodes(&element.children, false);
                code!(rt => nodes.place_last(0, { let cx = &nodes.inside_root(); #block });)
            });
            let bindings =
                this.bind_element(BoundElement { element, number: 0, is_root, binds_fixed: true });
            let scope = this.owner.iter().filter_map(|owner| owner.scope.as_ref());
            (code!(rt => template), code!(rt => #(nodes.mark_root(#scope);)* #content #bindings))
        });
        let render = code!(rt => #rt::Box::new(move |cx, template| #instance));
        let on_view = element.attribute("ref").map_or(code!(rt => #rt::None), |target| {
            let target = self.ref_target(target);
            code!(rt => #rt::element_to_ref(#target))
        });
        code!(rt => #rt::dynamic(cx, #rt::Box::new(move || #is), #render, #on_view))
    }
}
