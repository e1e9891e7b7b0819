//! Lets the callback of a sync watcher run inside itself, where that is safe.
//!
//! `watch` takes an `FnMut`, which cannot, and no trait can ask a closure whether it is also an
//! `Fn`. But one that names nothing mutable is, so its call goes to a twin that takes an `Fn`.

use super::{ScriptRewriter, closures::macro_variable};
use crate::crate_path::private;
use motet_syntax::rust::{macro_arguments::each_name, setup_only::function_name};
use quote::{ToTokens, quote_spanned};
use syn::Expr;

impl ScriptRewriter {
    /// Rewrites `watch(source, |..| ..).flush(..)`, and the same with `watch_immediate`.
    pub(super) fn let_watcher_nest(&self, flush: &mut syn::ExprMethodCall) {
        let Expr::Call(call) = &*flush.receiver else { return };
        let Some(name) = function_name(&call.func) else { return };
        if (name == "watch" || name == "watch_immediate")
            && self.bindings.get(name).is_none()
            && !has_type_arguments(&call.func)
            && flush.method == "flush"
            && flush.args.first().is_some_and(may_be_sync)
            && let Some(callback @ Expr::Closure(_)) = call.args.get(1)
            && !self.names_mutable(callback)
        {
            let (written, arguments, private) = (&call.func, &call.args, private(name.span()));
            // The import keeps the user's own from being unused.
            *flush.receiver = Expr::Verbatim(quote_spanned!(name.span()=> ({
                #[allow(unused_imports)]
                use #written as _;
                #private::reentrant::#name(#arguments)
            })));
        }
    }

    fn names_mutable(&self, callback: &Expr) -> bool {
        let mut found = false;
        each_name(callback.to_token_stream(), &mut |name| {
            found |= [name, &macro_variable(name)]
                .into_iter()
                .filter_map(|name| self.bindings.get(name))
                .any(|variable| variable.is_mut || variable.is_leaked);
        });
        found
    }
}

fn may_be_sync(timing: &Expr) -> bool {
    !matches!(timing, Expr::Path(path)
        if path.path.segments.last().is_some_and(|last| last.ident == "Pre" || last.ident == "Post"))
}

fn has_type_arguments(callee: &Expr) -> bool {
    matches!(callee, Expr::Path(callee)
        if callee.path.segments.iter().any(|segment| !segment.arguments.is_none()))
}
