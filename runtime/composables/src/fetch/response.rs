//! What comes back.

use serde::de::DeserializeOwned;
use std::{borrow::Cow, fmt};

/// An HTTP answer, read whole.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Response {
    /// The status, such as 200.
    pub status: u16,
    /// The headers, with their names in lower case.
    pub headers: Vec<(String, String)>,
    /// The body.
    pub body: String,
}

impl Response {
    /// An answer, as a test or a [transport](super::fetch_with) makes one.
    pub fn new(status: u16, body: impl Into<String>) -> Self {
        Self { status, headers: Vec::new(), body: body.into() }
    }

    /// Adds a header.
    #[must_use]
    pub fn with_header(mut self, name: &str, value: impl Into<String>) -> Self {
        self.headers.push((name.to_ascii_lowercase(), value.into()));
        self
    }

    /// The value of a header, whatever the case of its name.
    pub fn header(&self, name: &str) -> Option<&str> {
        let header = self.headers.iter().find(|header| header.0.eq_ignore_ascii_case(name))?;
        Some(&header.1)
    }

    pub(super) fn into_answer(self) -> Result<Self, FetchError> {
        if matches!(self.status, 200..300) { Ok(self) } else { Err(FetchError::Status(self)) }
    }

    /// Reads the body as JSON. An empty body reads as `null`, so as `None` or `()`.
    pub fn json<T: DeserializeOwned>(&self) -> Result<T, FetchError> {
        let body = self.body.trim_start_matches('\u{feff}');
        serde_json::from_str(&without_lone_surrogates(if body.is_empty() { "null" } else { body }))
            .map_err(|error| FetchError::Json(error.to_string()))
    }
}

/// JSON may hold half a surrogate pair, as when a server cuts a text inside an emoji. A Rust string
/// cannot, so it gets U+FFFD.
fn without_lone_surrogates(json: &str) -> Cow<'_, str> {
    let unit = |at: usize| u16::from_str_radix(json.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    let (mut mended, mut at) = (Cow::Borrowed(json), 0);
    while let Some(byte) = json.as_bytes().get(at) {
        at += match (byte == &b'\\').then(|| (unit(at), unit(at + 6))) {
            None => 1,
            Some((Some(0xd800..0xdc00), Some(0xdc00..0xe000))) => 12,
            Some((Some(0xd800..0xe000), _)) => {
                mended.to_mut().replace_range(at..at + 6, "\\ufffd");
                6
            }
            Some(_) => 2,
        };
    }
    mended
}

/// Why a request gave no data.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FetchError {
    /// The server answered with a status that is not 2xx.
    Status(Response),
    /// No answer came: the network is down, or the browser refused the request.
    Network(String),
    /// A body is not the JSON of the expected type.
    Json(String),
    /// The [timeout](super::Request::timeout) ran out.
    Timeout,
}

impl FetchError {
    /// The status, if that is what was wrong.
    pub fn status(&self) -> Option<u16> {
        match self {
            Self::Status(response) => Some(response.status),
            _ => None,
        }
    }
}

impl fmt::Display for FetchError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Status(answer) => write!(formatter, "the server answered {}", answer.status),
            Self::Network(reason) => write!(formatter, "the request failed: {reason}"),
            Self::Json(reason) => write!(formatter, "unexpected JSON: {reason}"),
            Self::Timeout => formatter.write_str("the request timed out"),
        }
    }
}

impl std::error::Error for FetchError {}
