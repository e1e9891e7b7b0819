//! Who carries an app's requests.

use super::{FetchError, Request, Response};
use crate::async_state::Boxed;
use motet_core::{current_app, prelude::*};
use std::rc::Rc;

pub(crate) type Answer = Result<Response, FetchError>;
pub(crate) type Transport = Rc<dyn Fn(Request) -> Boxed<Answer>>;

pub(crate) static TRANSPORT: InjectionKey<Transport> = InjectionKey::new("transport");

struct FetchWith(Transport);

impl Plugin for FetchWith {
    fn install(self, app: Application) -> Application {
        app.provide(&TRANSPORT, self.0)
    }
}

/// A plugin that has `send` carry the app's requests, as a server must, which has no browser to
/// ask.
///
/// `send` answers with any status. To abort a request, its future is dropped.
#[must_use]
pub fn fetch_with<F>(send: impl Fn(Request) -> F + 'static) -> impl Plugin
where
    F: Future<Output = Result<Response, FetchError>> + 'static,
{
    FetchWith(Rc::new(move |request| Box::pin(send(request))))
}

pub(super) fn provided() -> Option<Transport> {
    current_app()?.inject(&TRANSPORT)
}

pub(super) fn send(request: Request) -> Boxed<Answer> {
    if let Some(transport) = provided() {
        return transport(request);
    }
    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    return Box::pin(super::browser::send(request));
    #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
    Box::pin(std::future::ready(Err(FetchError::Network(
        "outside a browser, an app needs the `fetch_with` plugin to send requests".into(),
    ))))
}
