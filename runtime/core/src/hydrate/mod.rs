//! What a server's render hands to the browser, and the adoption of its nodes there.

#[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
mod browser;
pub mod payload;

#[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
pub(crate) use browser::draft_of;

#[cfg(feature = "hydrate")]
impl crate::Application {
    /// Adopts what a server has rendered in the first element that `selector` matches.
    ///
    /// The app is set up with the data that came in the page. Once its async setups have ended, it
    /// takes over the server's nodes and runs its mounted hooks. Where the two differ, it warns and
    /// corrects that part. If nothing matches, it logs an error and renders nothing.
    ///
    /// # Panics
    /// Outside a browser, where there is no page.
    #[track_caller]
    pub fn hydrate(self, selector: &str) -> crate::MountedApp {
        #[cfg(target_arch = "wasm32")]
        return browser::hydrate(self, selector);
        #[cfg(not(target_arch = "wasm32"))]
        panic!("cannot hydrate `{selector}` outside a browser: build for wasm32-unknown-unknown")
    }
}
