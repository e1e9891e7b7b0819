//! What differs when an editor runs the macros, rather than the compiler.

use proc_macro2::{Ident, Span};
use std::{env, sync::LazyLock};

/// Whether this is rust-analyzer's macro server.
pub fn is_active() -> bool {
    static IS_ACTIVE: LazyLock<bool> = LazyLock::new(|| {
        let program = env::current_exe().unwrap_or_default();
        let name = program.file_name().unwrap_or_default().to_string_lossy();
        name.contains("rust-analyzer") || name.contains("proc-macro-srv")
    });
    *IS_ACTIVE
}

/// A name to stand where the user has yet to type one.
///
/// To complete, the editor expands the macro again with a name at the cursor, and needs the two
/// expansions to agree up to there. The compiler gets none, as it would report it as unknown.
pub(crate) fn placeholder() -> Option<Ident> {
    is_active().then(|| Ident::new("missing", Span::call_site()))
}

/// The user's span, for a generated token. An editor takes every token with that span for the
/// user's, and would offer its definition and its docs, so there it gets another.
pub fn borrowed(user: Span) -> Span {
    if is_active() { Span::call_site() } else { user }
}
