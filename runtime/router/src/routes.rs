//! The traits that `#[derive(Routes)]` implements.

use super::{
    escape::tidy,
    location::Pages,
    reader::{Read, read},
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

    fn write(&self, url: &mut Writer);

    fn redirect(&self) -> Option<Self>;

    /// Lists what shows it, from the outermost layout inwards.
    fn pages(&self, pages: &mut Pages);

    fn is_dead_end(&self) -> bool;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be part of a URL",
    label = "this needs `FromStr`, `Display` and `PartialEq`"
)]
pub trait Parameter: FromStr + Display + PartialEq {}

#[diagnostic::do_not_recommend]
impl<T: FromStr + Display + PartialEq> Parameter for T {}
