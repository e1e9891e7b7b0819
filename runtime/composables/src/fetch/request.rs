//! What is sent.

use super::{FetchError, Response, transport};
use motet_core::{
    extend::{Uninterrupted, wait_idly},
    prelude::*,
};
use motet_formats::percent_encode;
use serde::Serialize;
use std::{fmt, future::poll_fn, panic::Location, pin::pin, task::Poll, time::Duration};

/// The method of a [`Request`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HttpMethod {
    /// `GET`
    Get,
    /// `HEAD`
    Head,
    /// `POST`
    Post,
    /// `PUT`
    Put,
    /// `PATCH`
    Patch,
    /// `DELETE`
    Delete,
    /// `OPTIONS`
    Options,
}

impl HttpMethod {
    /// Its name, as HTTP spells it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Get => "GET",
            Self::Head => "HEAD",
            Self::Post => "POST",
            Self::Put => "PUT",
            Self::Patch => "PATCH",
            Self::Delete => "DELETE",
            Self::Options => "OPTIONS",
        }
    }
}

impl fmt::Display for HttpMethod {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

/// An HTTP request, for [`use_fetch`](super::use_fetch) or to [`send`](Self::send) once.
///
/// ```
/// # use motet::composables::Request;
/// let search = Request::get("/products").query("q", "tea & cake").header("X-Shop", "north");
/// assert_eq!(search.url, "/products?q=tea%20%26%20cake");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "a request does nothing until it is sent"]
pub struct Request {
    /// The method.
    pub method: HttpMethod,
    /// The address, which may be relative to the page's.
    pub url: String,
    /// The headers, with their names in lower case.
    pub headers: Vec<(String, String)>,
    /// The body.
    pub body: Option<String>,
    /// How long to wait for the whole answer. Without one there is no limit.
    pub timeout: Option<Duration>,
    /// Whether cookies go to another origin too.
    pub with_credentials: bool,
    /// Why the body could not be written. It is kept for `send`, so that building cannot fail.
    defect: Option<String>,
}

macro_rules! methods {
    ($($name:ident $method:ident $spelled:literal)*) => {$(
        #[doc = concat!("A `", $spelled, "` request.")]
        pub fn $name(url: impl Into<String>) -> Self {
            Self::new(HttpMethod::$method, url)
        }
    )*};
}

impl Request {
    /// A request with no headers and no body.
    pub fn new(method: HttpMethod, url: impl Into<String>) -> Self {
        let (headers, body, timeout, with_credentials, defect) = Default::default();
        Self { method, url: url.into(), headers, body, timeout, with_credentials, defect }
    }

    methods! {
        get Get "GET" post Post "POST" put Put "PUT" patch Patch "PATCH" delete Delete "DELETE"
    }

    /// Adds a parameter to the address, percent-encoded.
    pub fn query(mut self, name: &str, value: impl fmt::Display) -> Self {
        let fragment = self.url.split_off(self.url.find('#').unwrap_or(self.url.len()));
        if !self.url.ends_with(['?', '&']) {
            self.url.push(if self.url.contains('?') { '&' } else { '?' });
        }
        percent_encode(&mut self.url, name, b"");
        self.url.push('=');
        percent_encode(&mut self.url, &value.to_string(), b"");
        self.url.push_str(&fragment);
        self
    }

    /// Sets a header, in the place of any of that name.
    pub fn header(mut self, name: &str, value: impl Into<String>) -> Self {
        self.headers.retain(|header| !header.0.eq_ignore_ascii_case(name));
        self.headers.push((name.to_ascii_lowercase(), value.into()));
        self
    }

    /// Sets the body to text.
    pub fn body(mut self, text: impl Into<String>) -> Self {
        (self.body, self.defect) = (Some(text.into()), None);
        self
    }

    /// Sets the body to `value` as JSON, and the content type to match unless there is one.
    pub fn json(mut self, value: &(impl Serialize + ?Sized)) -> Self {
        match serde_json::to_string(value) {
            Ok(text) => self = self.body(text),
            Err(error) => self.defect = Some(error.to_string()),
        }
        if self.headers.iter().any(|header| header.0 == "content-type") {
            return self;
        }
        self.header("content-type", "application/json")
    }

    /// Gives up with [`FetchError::Timeout`] if the whole answer has not come after `timeout`.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = Some(timeout);
        self
    }

    /// Sends cookies to another origin too.
    pub fn with_credentials(mut self) -> Self {
        self.with_credentials = true;
        self
    }

    /// Sends it, and gives the answer if its status is 2xx.
    ///
    /// Dropping the future aborts the request, and so does cancelling the task that awaits it. The
    /// end of that task's scope aborts a `GET` or a `HEAD`. Any other request goes on, and if it
    /// then fails, the app's error handler hears of it.
    #[cfg_attr(debug_assertions, track_caller)]
    pub fn send(self) -> impl Future<Output = Result<Response, FetchError>> {
        let line = Location::caller();
        async move {
            if !matches!(self.method, HttpMethod::Get | HttpMethod::Head) {
                return Uninterrupted::new(self.exchange()).await;
            }
            let mut read = pin!(self.exchange());
            poll_fn(|context| {
                let polled = read.as_mut().poll(context);
                if polled.is_pending() {
                    wait_idly(line);
                }
                polled
            })
            .await
        }
    }

    /// As [`send`](Self::send), but whatever its method is, it ends with the future.
    pub(super) async fn exchange(self) -> Result<Response, FetchError> {
        if let Some(defect) = self.defect {
            return Err(FetchError::Json(defect));
        }
        let mut deadline = pin!(self.timeout.map(sleep));
        let mut answer = transport::send(self);
        let response = poll_fn(|context| match answer.as_mut().poll(context) {
            Poll::Pending => match deadline.as_mut().as_pin_mut() {
                Some(deadline) => deadline.poll(context).map(|()| Err(FetchError::Timeout)),
                None => Poll::Pending,
            },
            answered => answered,
        })
        .await?;
        response.into_answer()
    }
}
