//! Sites served on loopback for as long as the tests run.

use std::collections::HashMap;
use std::env;
use std::path::Path;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use anyhow::{Result, anyhow};
use serve::http::Server;
use serve::{App, Bundle, Profile, Toolchain};

use crate::{Page, or_fail};

/// Between them, these ask for every feature that the tests' apps use.
pub const APPS: &[&str] = &["conformance", "fixtures", "hydrated", "shop", "ssr", "todomvc"];

/// A failure is kept too, so that each test of a broken app does not build it again.
type Builds = HashMap<(String, Profile), Result<Site, String>>;

#[derive(Clone)]
pub struct Site {
    bundle: Arc<Bundle>,
    headers: Vec<(String, String)>,
    url: String,
}

impl Site {
    /// A build of a workspace package, made once per test process. It is a debug build, unless
    /// `MOTET_PROFILE` is `release`.
    #[track_caller]
    pub fn build(package: &str) -> Self {
        let is_release = env::var_os("MOTET_PROFILE").is_some_and(|it| it == "release");
        or_fail(Self::cached(package, if is_release { Profile::Release } else { Profile::Debug }))
    }

    #[track_caller]
    pub fn build_release(package: &str) -> Self {
        or_fail(Self::cached(package, Profile::Release))
    }

    /// A folder of static files.
    #[track_caller]
    pub fn from_folder(folder: impl AsRef<Path>) -> Self {
        or_fail(Bundle::read(folder.as_ref()).and_then(Self::from_bundle))
    }

    /// A single page.
    #[track_caller]
    pub fn from_html(html: &str) -> Self {
        or_fail(Self::from_bundle(Bundle::from_page(html)))
    }

    /// The same files on another port, with this header in every response.
    #[track_caller]
    pub fn with_header(&self, name: &str, value: &str) -> Self {
        let mut headers = self.headers.clone();
        headers.push((name.into(), value.into()));
        or_fail(Self::serve(self.bundle.clone(), headers))
    }

    /// The same site on another port, with more files. Each is a path from the root, and a text.
    #[track_caller]
    pub fn with_files(&self, files: impl IntoIterator<Item = (String, String)>) -> Self {
        let mut bundle = Bundle::clone(&self.bundle);
        files.into_iter().for_each(|(path, text)| bundle.add_file(path, text.as_bytes()));
        or_fail(Self::serve(Arc::new(bundle), self.headers.clone()))
    }

    /// Such as `http://127.0.0.1:4000`.
    pub fn url(&self) -> &str {
        &self.url
    }

    /// Opens `path` with empty storage, and waits for the app's `main` to return.
    #[track_caller]
    pub fn open(&self, path: &str) -> Page {
        Page::open(&self.url, path)
    }

    /// Like `open`, and runs `script` before the page's own on every load.
    #[track_caller]
    pub fn open_with_script(&self, path: &str, script: &str) -> Page {
        Page::open_with_script(&self.url, path, script)
    }

    fn cached(package: &str, profile: Profile) -> Result<Self> {
        static BUILDS: LazyLock<Mutex<Builds>> = LazyLock::new(Mutex::default);
        let build = || {
            let app = App::find(&env::current_dir()?, package)?;
            // A release build is measured, so it gets no feature that it did not ask for.
            let app = if profile == Profile::Debug { app.among(APPS) } else { app };
            Self::from_bundle(Bundle::build(&app, &Toolchain::provide()?, profile)?)
        };
        (BUILDS.lock().unwrap_or_else(PoisonError::into_inner))
            .entry((package.into(), profile))
            .or_insert_with(|| build().map_err(|error| format!("{error:#}")))
            .clone()
            .map_err(|message| anyhow!(message))
    }

    fn from_bundle(bundle: Bundle) -> Result<Self> {
        Self::serve(Arc::new(bundle), Vec::new())
    }

    fn serve(bundle: Arc<Bundle>, headers: Vec<(String, String)>) -> Result<Self> {
        let (files, extra) = (bundle.clone(), headers.clone());
        let url = Server::bind(0)?.spawn(move |path| {
            (extra.iter()).fold(files.respond(path), |response, (name, value)| {
                response.with_header(name, value)
            })
        });
        Ok(Self { bundle, headers, url })
    }
}
