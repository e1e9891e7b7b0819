//! How a render on another thread fails.

use std::fmt;

/// Why a [`RenderPool`](super::RenderPool) has no page.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RenderError {
    /// The app panicked, with this message. The pool goes on.
    Panicked(String),
    /// The thread that should have rendered it has ended.
    Stopped,
}

impl fmt::Display for RenderError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Panicked(message) => write!(formatter, "the app panicked: {message}"),
            Self::Stopped => formatter.write_str("the render thread has ended"),
        }
    }
}

impl std::error::Error for RenderError {}
