//! Runs an app's own server on its built site, and restarts it when a source changes.

use std::net::{Ipv4Addr, TcpStream};
use std::process::{Child, Command};
use std::time::{Duration, SystemTime};
use std::{fs, thread};

use anyhow::{Context, Result, bail};

use crate::compile::compile_server;
use crate::http::Server;
use crate::watch::Snapshot;
use crate::{App, Bundle, Profile, Toolchain, status};

const POLL_INTERVAL: Duration = Duration::from_millis(100);

/// Dropping it ends the server.
pub struct AppServer {
    app: App,
    toolchain: Toolchain,
    profile: Profile,
    port: u16,
    built: Snapshot,
    process: Option<Process>,
}

struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        // It may have ended already.
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

impl AppServer {
    /// Returns once the server accepts connections.
    pub fn start(app: App, profile: Profile, port: u16) -> Result<Self> {
        // First, so that a busy port is reported before minutes of building.
        let port = Server::bind(port)?.port()?;
        let (toolchain, built) = (Toolchain::provide()?, Snapshot::of(&app));
        let mut server = Self { app, toolchain, profile, port, built, process: None };
        server.restart()?;
        Ok(server)
    }

    pub fn url(&self) -> String {
        format!("http://127.0.0.1:{}", self.port)
    }

    /// After a failed build, the last good server stays.
    pub fn watch(mut self) -> ! {
        let mut previous = None;
        loop {
            thread::sleep(POLL_INTERVAL);
            let current = Snapshot::of(&self.app);
            // Two equal looks in a row mean that the editor has finished writing.
            if current == self.built || previous.as_ref() != Some(&current) {
                previous = Some(current);
                continue;
            }
            self.built = current;
            let found = App::find(&self.app.workspace, &self.app.name).map(|app| self.app = app);
            if let Err(error) = found.and_then(|()| self.restart()) {
                eprintln!("error: {error:#}");
            }
        }
    }

    fn restart(&mut self) -> Result<()> {
        let (app, port) = (&self.app, self.port);
        let name = app.server.as_deref().context("the app names no server")?;
        let mut bundle = Bundle::build(app, &self.toolchain, self.profile)?;
        let program = compile_server(app, name, self.profile)?;
        add_reloading(&mut bundle);
        self.process = None;
        let site = app.target_folder.join("sites").join(format!("{}-{port}", app.name));
        if site.exists() {
            fs::remove_dir_all(&site)
                .with_context(|| format!("cannot clear {}", site.display()))?;
        }
        bundle.write(&site)?;
        let mut process = (Command::new(program))
            .envs([("HOST", "127.0.0.1"), ("PORT", &port.to_string())])
            .env("SITE", site)
            .spawn()
            .map(Process)
            .with_context(|| format!("cannot run `{name}`"))?;
        while TcpStream::connect((Ipv4Addr::LOCALHOST, port)).is_err() {
            if let Some(exit) = process.0.try_wait()? {
                bail!("`{name}` ended before it listened on port {port} ({exit})");
            }
            thread::sleep(POLL_INTERVAL);
        }
        status("Running", name);
        self.process = Some(process);
        Ok(())
    }
}

/// The app's server knows nothing of rebuilds, so the page asks it for a file that names the build.
/// That is the time, as a change may be to the server alone.
fn add_reloading(bundle: &mut Bundle) {
    let build = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis().to_string();
    bundle.add_file("_motet/build.txt".into(), build.as_bytes());
    bundle.add_file("_motet/poll.js".into(), include_bytes!("poll.js"));
    bundle.add_script(&format!("_motet/poll.js?build={build}"));
}
