//! The spans of generated code, which keep its variables apart from the user's.

use motet_syntax::editor;
use proc_macro2::{Ident, Span};

/// A span for generated code: errors point at the user's token, while lints leave it alone and its
/// variables cannot clash with the user's.
pub fn generated(user: Span) -> Span {
    Span::mixed_site().located_at(editor::borrowed(user))
}

/// A variable of the generated code.
pub fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// `quote!` for generated code, at the user's span if one is given. Its first word becomes the path
/// of the runtime's `__private` module.
macro_rules! code {
    ($rt:ident @ $at:expr => $($tokens:tt)*) => {{
        let span = $crate::hygiene::generated($at);
        #[allow(unused_variables)]
        let $rt = $crate::crate_path::private(span);
        ::quote::quote_spanned!(span=> $($tokens)*)
    }};
    ($rt:ident => $($tokens:tt)*) => {
        $crate::hygiene::code!($rt @ ::proc_macro2::Span::call_site() => $($tokens)*)
    };
}
pub(crate) use code;
