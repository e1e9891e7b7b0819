//! The traits that `#[derive(Routes)]` implements.

use super::{
    escape::tidy,
    location::Pages,
    reader::{Read, Reader, read},
    writer::Writer,
};
use std::{fmt::Display, str::FromStr};

/// An app's routes: an enum that derives `Routes` and has a `#[route(not_found)]` variant.
///
/// Only the derive implements it. Such an enum is also `Display`, as its URL.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the enum of an app's routes",
    label = "expected an enum that derives `Routes` and has a `#[route(not_found)]` variant",
    note = "a nested route is named through its parent, as in \
            `Route::User {{ id, tab: Tab::Posts }}`"
)]
pub trait Routes: RouteTable {
    #[doc(hidden)]
    fn __not_found(url: String) -> Self;

    /// The route of a path with its query and fragment. For one that is unknown or malformed, it is
    /// the not-found route.
    #[must_use]
    fn from_url(url: &str) -> Self {
        let url = tidy(url);
        read(&url).unwrap_or_else(|| Self::__not_found(url))
    }

    /// Its path, query and fragment, without the router's base.
    #[must_use]
    fn to_url(&self) -> String {
        let mut url = Writer::default();
        self.write(&mut url);
        url.finish()
    }

    /// Whether it, or the route nested in it, is marked `not_found`.
    #[must_use]
    fn is_not_found(&self) -> bool {
        self.is_dead_end()
    }
}

/// An enum of routes, nested or not.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an enum of routes",
    label = "expected an enum with `#[derive(Routes)]`"
)]
#[allow(missing_docs)]
pub trait RouteTable: Clone + PartialEq + 'static {
    const READERS: &'static [Read<Self>];

    fn read_nested(url: &mut Reader<'_>) -> Option<Self> {
        url.nested()
    }

    fn write(&self, url: &mut Writer);

    fn redirect(&self) -> Option<Self>;

    /// Lists what shows it, from the outermost layout inwards.
    fn pages(&self, pages: &mut Pages);

    fn is_dead_end(&self) -> bool;
}

macro_rules! parameter {
    ($($method:ident, $read:ident, $write:ident($($name:ident: $type:ty),*) -> $value:ty;)*) => {
        /// A field's type. The derive calls it through this trait alone, which has no supertrait.
        /// So a type that lacks it gives the same error each time, and rustc shows that once.
        #[allow(missing_docs)]
        #[diagnostic::on_unimplemented(
            message = "`{Self}` cannot be part of a URL",
            label = "this needs `FromStr`, `Display` and `PartialEq`"
        )]
        pub trait Parameter: Sized {$(
            fn $read(url: &mut Reader<'_>, $($name: $type),*) -> Option<$value>;
            #[allow(clippy::ptr_arg, reason = "it takes the field's own type")]
            fn $write(url: &mut Writer, $($name: $type,)* value: &$value);
        )*}

        #[diagnostic::do_not_recommend]
        impl<T: FromStr + Display + PartialEq> Parameter for T {$(
            fn $read(url: &mut Reader<'_>, $($name: $type),*) -> Option<$value> {
                url.$method($($name),*)
            }

            fn $write(url: &mut Writer, $($name: $type,)* value: &$value) {
                url.$method($($name,)* value);
            }
        )*}
    };
}

parameter! {
    parameter, read_parameter, write_parameter() -> Self;
    rest, read_rest, write_rest() -> Vec<Self>;
    query, read_query, write_query(key: &str, default: Self) -> Self;
    optional_query, read_optional_query, write_optional_query(key: &str) -> Option<Self>;
    repeated_query, read_repeated_query, write_repeated_query(key: &str) -> Vec<Self>;
    fragment, read_fragment, write_fragment() -> Option<Self>;
}
