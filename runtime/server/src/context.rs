//! What a render has to tell its server besides the HTML.

use motet_core::{Application, InjectionKey, Plugin, current_app};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

static CONTEXT: InjectionKey<SsrContext> = InjectionKey::new("ssr context");

/// Collects a render's title, styles and teleported content, and the status that its components
/// ask for. Make one for each request, and give a clone to the app as a plugin.
///
/// Clones share what is collected, also between threads.
#[derive(Clone, Debug, Default)]
pub struct SsrContext(Arc<Mutex<Collected>>);

#[derive(Debug, Default)]
pub(crate) struct Collected {
    pub title: Option<String>,
    pub styles: Vec<&'static str>,
    /// How many of the styles a shell has written.
    #[cfg(all(feature = "render", not(target_arch = "wasm32")))]
    pub written_styles: usize,
    pub teleports: Vec<(String, String)>,
    nonce: Option<String>,
    status: Option<u16>,
    redirect: Option<String>,
}

/// The context that the current app was given. In a browser there is none.
pub fn use_ssr_context() -> Option<SsrContext> {
    current_app()?.inject(&CONTEXT)
}

impl SsrContext {
    /// A context that has collected nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    pub(crate) fn lock(&self) -> MutexGuard<'_, Collected> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The document's title as plain text, if the app has set one.
    #[must_use]
    pub fn title(&self) -> Option<String> {
        self.lock().title.clone()
    }

    /// The style sheets of the components that were rendered, each once.
    #[must_use]
    pub fn styles(&self) -> Vec<&'static str> {
        self.lock().styles.clone()
    }

    /// Each selector that a `<Teleport>` named, with the HTML that belongs inside its element.
    #[must_use]
    pub fn teleports(&self) -> Vec<(String, String)> {
        self.lock().teleports.clone()
    }

    /// The HTTP status that was set, or else 302 for a redirect and 200 for a page.
    #[must_use]
    pub fn status(&self) -> u16 {
        let collected = self.lock();
        collected.status.unwrap_or(if collected.redirect.is_some() { 302 } else { 200 })
    }

    /// Asks for an HTTP status.
    pub fn set_status(&self, status: u16) {
        self.lock().status = Some(status);
    }

    /// Where the client should be sent instead, if anywhere.
    #[must_use]
    pub fn redirect(&self) -> Option<String> {
        self.lock().redirect.clone()
    }

    /// Asks for a redirect to `location`, which is kept as it is: check one that a user gave.
    pub fn set_redirect(&self, location: impl Into<String>) {
        self.lock().redirect = Some(location.into());
    }

    /// The nonce of the response's Content-Security-Policy, if one was set.
    #[must_use]
    pub fn nonce(&self) -> Option<String> {
        self.lock().nonce.clone()
    }

    /// Has a `Shell` put `nonce` on the styles that it adds, and on its own `<script>`, `<style>`
    /// and `<link>` tags. It must be random, and new for each response.
    pub fn set_nonce(&self, nonce: impl Into<String>) {
        self.lock().nonce = Some(nonce.into());
    }
}

impl Plugin for SsrContext {
    fn install(self, app: Application) -> Application {
        app.provide(&CONTEXT, self)
    }
}
