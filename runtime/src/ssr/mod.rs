//! Rendering on a server (feature `ssr`), and adopting the result in a browser (feature `hydrate`).
//!
//! What a component calls is here with either feature, so one source builds for both sides.

mod context;
mod data;
#[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
pub(crate) mod hydrate;
#[cfg(all(feature = "ssr", not(target_arch = "wasm32")))]
pub(crate) mod server;

pub use context::{SsrContext, use_ssr_context};
pub use data::{on_server_prefetch, use_server_data, use_server_state};
#[cfg(all(feature = "ssr", not(target_arch = "wasm32")))]
pub use server::{
    HtmlStream, PoolStream, RenderError, RenderPool, Shell, ShellError, render_to_stream,
    render_to_string,
};

#[cfg(feature = "hydrate")]
impl crate::Application {
    /// Adopts what a server has rendered in the first element that `selector` matches.
    ///
    /// The app is set up with the data that came in the page. Once its async setups have ended, it
    /// takes over the server's nodes and runs its mounted hooks. Where the two differ, it warns and
    /// rebuilds that part. If nothing matches, it logs an error and renders nothing.
    ///
    /// # Panics
    /// Outside a browser, where there is no page.
    #[track_caller]
    pub fn hydrate(self, selector: &str) -> crate::MountedApp {
        #[cfg(target_arch = "wasm32")]
        return hydrate::hydrate(self, selector);
        #[cfg(not(target_arch = "wasm32"))]
        panic!("cannot hydrate `{selector}` outside a browser: build for wasm32-unknown-unknown")
    }
}
