//! Serves an app, and rebuilds it when its sources change.

use std::convert::Infallible;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::compile::CompileError;
use crate::http::Server;
use crate::live::LiveSite;
use crate::watch::Snapshot;
use crate::{App, Bundle, Profile, Toolchain, page, status};

const POLL_INTERVAL: Duration = Duration::from_millis(100);

/// Dropping it ends the rebuilds.
pub struct DevServer {
    url: String,
    _alive: Sender<Infallible>,
}

impl DevServer {
    /// Returns after the first build. If that failed, the page shows why.
    pub fn start(app: App, profile: Profile, port: u16) -> Result<Self> {
        // First, so that a busy port is reported before minutes of building.
        let server = Server::bind(port)?;
        let toolchain = Toolchain::provide()?;
        let site = Arc::new(LiveSite::default());
        site.publish(Bundle::from_page(&page::default(&app.name)));

        let mut builder = Builder { app, toolchain, profile, site: site.clone() };
        let built = builder.build();
        let (alive, server_alive) = mpsc::channel();
        thread::spawn(move || builder.watch(built, &server_alive));
        let url = server.spawn(move |path| site.respond(path));
        Ok(Self { url, _alive: alive })
    }

    pub fn url(&self) -> &str {
        &self.url
    }
}

struct Builder {
    app: App,
    toolchain: Toolchain,
    profile: Profile,
    site: Arc<LiveSite>,
}

impl Builder {
    fn watch(&mut self, mut built: Snapshot, server_alive: &Receiver<Infallible>) {
        let mut previous = None;
        while server_alive.recv_timeout(POLL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
            let current = Snapshot::of(&self.app);
            // Two equal looks in a row mean that the editor has finished writing.
            if current == built || previous.as_ref() != Some(&current) {
                previous = Some(current);
                continue;
            }
            // The change may be to a manifest, and so to what is built and watched.
            built = match App::find(&self.app.workspace, &self.app.name) {
                Ok(app) => {
                    self.app = app;
                    self.build()
                }
                Err(error) => {
                    self.report(&error);
                    current
                }
            };
        }
    }

    /// Returns the sources as they were before the build, so that a save during it is noticed.
    fn build(&self) -> Snapshot {
        let sources = Snapshot::of(&self.app);
        let start = Instant::now();
        match Bundle::build(&self.app, &self.toolchain, self.profile) {
            Ok(bundle) => {
                self.site.publish(bundle);
                status("Ready", format_args!("in {:.1?}", start.elapsed()));
            }
            Err(error) => self.report(&error),
        }
        sources
    }

    fn report(&self, error: &anyhow::Error) {
        let message = format!("error: {error:#}");
        eprintln!("{message}");
        self.site.report(match error.downcast_ref::<CompileError>() {
            Some(error) => error.diagnostics.clone(),
            None => message,
        });
    }
}
