//! `use_fetch`.

#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
mod browser;
mod request;
mod response;
mod ssr;
pub(crate) mod transport;

pub use request::{HttpMethod, Request};
pub use response::{FetchError, Response};
pub use transport::fetch_with;

use super::UseAsync;
use motet_core::prelude::*;
use serde::de::DeserializeOwned;

/// The result of [`use_fetch`].
pub type UseFetch<T> = UseAsync<T, FetchError>;

/// What [`use_fetch`] asks for: a URL, a [`Request`], an `Option` of one, or a ref or a getter of
/// any of these.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not something to fetch",
    label = "expected a URL, a `Request`, an `Option` of one, or a ref or a getter of one"
)]
pub trait RequestSource: 'static {
    /// The request as it is now, if there is one. The read is tracked.
    fn request(&self) -> Option<Request>;
}

impl RequestSource for Request {
    fn request(&self) -> Option<Request> {
        Some(self.clone())
    }
}

impl RequestSource for &'static str {
    fn request(&self) -> Option<Request> {
        Some(Request::get(*self))
    }
}

impl RequestSource for String {
    fn request(&self) -> Option<Request> {
        Some(Request::get(self))
    }
}

impl<S: RequestSource> RequestSource for Option<S> {
    fn request(&self) -> Option<Request> {
        self.as_ref()?.request()
    }
}

impl<S: RequestSource> RequestSource for Ref<S> {
    fn request(&self) -> Option<Request> {
        self.with(S::request)
    }
}

impl<S: RequestSource> RequestSource for ReadRef<S> {
    fn request(&self) -> Option<Request> {
        self.with(S::request)
    }
}

impl<S: RequestSource, F: Fn() -> S + 'static> RequestSource for F {
    fn request(&self) -> Option<Request> {
        self().request()
    }
}

/// Fetches JSON as a `T`, now and whenever the request comes to differ. While there is no request,
/// nothing is fetched.
///
/// A new request aborts the one before, and so does the end of the scope. An answer with no content
/// (204, 205, or any to `HEAD`) makes the data `None`, and is no error.
///
/// ```
/// # use motet::{composables::use_fetch, prelude::*, testing::with_setup};
/// let (sizes, page) = with_setup(|| use_fetch::<Vec<u32>>("/sizes"));
/// assert!(sizes.loading.get());
/// page.request("/sizes").respond(200, "[38, 40]");
/// assert_eq!(sizes.data.get(), Some(vec![38, 40]));
/// ```
pub fn use_fetch<T: DeserializeOwned + 'static>(source: impl RequestSource) -> UseFetch<T> {
    fetch_each(computed(move || source.request()))
}

fn fetch_each<T: DeserializeOwned + 'static>(request: ReadRef<Option<Request>>) -> UseFetch<T> {
    if motet_core::is_server() && transport::provided().is_none() {
        return UseAsync::left_loading(untracked(|| request.with(Option::is_some)));
    }
    UseAsync::new(move || {
        let request = request.get()?;
        Some(Box::pin(async move {
            let is_head = request.method == HttpMethod::Head;
            let response = ssr::send(request).await?;
            let has_content = !is_head && !matches!(response.status, 204 | 205);
            has_content.then(|| response.json()).transpose()
        }))
    })
}
