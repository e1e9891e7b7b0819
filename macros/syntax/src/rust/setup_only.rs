//! The calls that belong in setup, and the places that run after it.

use proc_macro2::Ident;
use syn::Expr;

const SETUP_ONLY: &[&str] = &[
    "on_before_mount",
    "on_mounted",
    "on_before_update",
    "on_updated",
    "on_before_unmount",
    "on_unmounted",
    "on_activated",
    "on_deactivated",
    "on_error_captured",
    "on_render_tracked",
    "on_render_triggered",
    "provide",
    "inject",
    "inject_or",
    "inject_or_else",
];

/// The name of the function that `callee` is, if it could be one of motet's.
pub fn function_name(callee: &Expr) -> Option<&Ident> {
    let Expr::Path(path) = callee else { return None };
    let segments = &path.path.segments;
    (segments.len() == 1 || segments.first()?.ident == "motet").then_some(&segments.last()?.ident)
}

pub fn called(callee: &Expr) -> Option<&Ident> {
    function_name(callee).filter(|name| SETUP_ONLY.iter().any(|only| name == only))
}

/// What to call the code that `callee` is given, if that code runs after setup.
pub fn deferred_by(callee: &Expr) -> Option<&'static str> {
    match function_name(callee)?.to_string().as_str() {
        "watch" | "watch_immediate" | "watch_effect" | "watch_post_effect"
        | "watch_sync_effect" => Some("a watcher"),
        "computed" | "computed_always" | "computed_with_previous" | "writable_computed" => {
            Some("a computed")
        }
        "spawn" => Some("a spawned task"),
        _ => None,
    }
}

pub fn error(call: &Ident, place: &str) -> syn::Error {
    let message = format!(
        "`{call}` works only during setup, and this call is in {place}; move it to the body of \
         `setup`"
    );
    syn::Error::new(call.span(), message)
}
