//! What only an editor's completion needs.

use super::ScriptRewriter;
use crate::crate_path::private;
use motet_syntax::{editor, rust::bindings::bare_name};
use proc_macro2::Span;
use quote::quote;
use syn::Expr;

impl ScriptRewriter {
    /// Has an editor offer `value` among the fields of a ref, which has none of that name.
    pub(super) fn offer_value(&self, expr: &mut Expr) {
        if editor::is_active()
            && let Expr::Field(field) = expr
            && self.bindings.value_token(field).is_none()
            && let Some(name) = bare_name(&field.base)
            && self.bindings.get(name).is_some_and(|variable| !variable.is_mut)
        {
            let private = private(Span::mixed_site());
            *field.base = Expr::Verbatim(quote!(#private::Probe(&#name).with_value_field()));
        }
    }
}
