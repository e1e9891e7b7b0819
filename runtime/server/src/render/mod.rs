//! Renders an app as HTML.

mod html;
mod payload;
mod pool;
mod render_error;
mod request;
mod shell;
mod tags;
mod worker;

pub use pool::{PoolStream, RenderPool};
pub use render_error::RenderError;
pub use shell::{Shell, ShellError};

use self::request::{Delivery, Render};
use motet_core::Application;
use std::{
    fmt,
    future::poll_fn,
    pin::Pin,
    task::{Context, Poll},
};

/// Renders an app as HTML, once its async setups have ended. Then, or when the future is dropped,
/// it frees all that the app has made.
///
/// It runs on any executor, but is not `Send`: see [`RenderPool`]. To collect the title and the
/// styles, give the app an [`SsrContext`](crate::SsrContext).
///
/// # Panics
/// If the app does. Other renders on the thread go on.
pub fn render_to_string(app: impl Into<Application>) -> impl Future<Output = String> {
    let app = app.into();
    let mut render = Render::new(Box::new(|| app), Delivery::Whole);
    poll_fn(move |context| render.poll_chunk(context).map(Option::unwrap_or_default))
}

/// As [`render_to_string`], in chunks: each ends where an async setup is still awaited.
///
/// What has been sent cannot change, so later writes to what it shows are not in the page.
pub fn render_to_stream(app: impl Into<Application>) -> HtmlStream {
    let app = app.into();
    HtmlStream(Render::new(Box::new(|| app), Delivery::Chunks))
}

/// The chunks of [`render_to_stream`].
#[must_use = "it does nothing unless it is polled"]
pub struct HtmlStream(Render);

impl HtmlStream {
    /// The next chunk, or `None` after the last.
    pub async fn next_chunk(&mut self) -> Option<String> {
        poll_fn(|context| self.0.poll_chunk(context)).await
    }
}

impl futures_core::Stream for HtmlStream {
    type Item = String;

    fn poll_next(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<String>> {
        self.0.poll_chunk(context)
    }
}

impl fmt::Debug for HtmlStream {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("HtmlStream").finish_non_exhaustive()
    }
}
