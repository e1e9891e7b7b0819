//! Rendering on a server (feature `ssr`), and adopting the result in a browser (feature `hydrate`).
//!
//! What a component calls is here with either feature, so one source builds for both sides.

#![deny(missing_docs, missing_debug_implementations)]
#![forbid(unsafe_code)]

mod carry;
mod context;
mod data;
#[cfg(all(feature = "render", not(target_arch = "wasm32")))]
mod render;

pub use context::{SsrContext, use_ssr_context};
pub use data::{on_server_prefetch, use_server_data, use_server_state};
#[cfg(all(feature = "render", not(target_arch = "wasm32")))]
pub use render::{
    HtmlStream, PoolStream, RenderError, RenderPool, Shell, ShellError, render_to_stream,
    render_to_string,
};

/// What another library needs to put a value in a page whole, as the stores do.
pub mod extend {
    pub use crate::carry::{pack, unpack};
}
