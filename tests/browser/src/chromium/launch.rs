//! Finds, installs and starts Chromium.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use serde_json::json;
use tempfile::{NamedTempFile, TempDir};

use super::connection::Connection;

const NAMES: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const FLAGS: [&str; 12] = [
    "--headless",
    "--remote-debugging-pipe",
    "--no-first-run",
    "--no-startup-window",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-dev-shm-usage",
    // A page restored from this cache fires no load event to wait for.
    "--disable-back-forward-cache",
    // Without a mouse, headless Chromium would match `hover: none`.
    "--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4",
];

/// The browser lives in a static, which is never dropped, so a shell cleans up instead: Chromium
/// quits when its pipe closes, however the tests end. It wants that pipe on descriptors 3 and 4.
const SUPERVISOR: &str = r#"
trap : HUP INT TERM
"$@" --user-data-dir="$TMPDIR/profile" 3<&0 4>&1 </dev/null >&2
rm -rf "$TMPDIR" || { sleep 1; rm -rf "$TMPDIR"; }
"#;

pub(super) fn launch() -> Result<Connection> {
    let program = locate()?;
    let log = NamedTempFile::new()?;
    let mut shell = Command::new("sh")
        .args(["-c", SUPERVISOR, "sh"])
        .arg(&program)
        .args(FLAGS)
        // Chromium refuses to start as root with its sandbox on.
        .args(is_root().then_some("--no-sandbox"))
        .env("TMPDIR", TempDir::with_prefix("motet-chromium-")?.keep())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(log.reopen()?)
        .spawn()
        .context("cannot run sh")?;
    let connection = Connection::new(
        shell.stdin.take().expect("stdin is piped"),
        shell.stdout.take().expect("stdout is piped"),
    );
    connection.call(None, "Browser.getVersion", json!({})).with_context(|| {
        let log = fs::read_to_string(&log).unwrap_or_default();
        format!("{} did not start: {}", program.display(), log.trim())
    })?;
    Ok(connection)
}

fn locate() -> Result<PathBuf> {
    let named = env::var_os("CHROMIUM").filter(|name| !name.is_empty());
    let find = || NAMES.into_iter().find_map(on_path);
    if let Some(program) = named.map(PathBuf::from).or_else(find) {
        return Ok(program);
    }
    if is_root() && on_path("apt-get").is_some() {
        apt_get(&["update"])?;
        apt_get(&["install", "--yes", "--no-install-recommends", "chromium"])?;
    }
    find().context(
        "these tests need Chromium: install it (on Debian, `sudo apt-get install chromium`), \
         or set CHROMIUM to the path of Chromium or Chrome",
    )
}

fn apt_get(arguments: &[&str]) -> Result<()> {
    let status = Command::new("apt-get")
        .args(["-o", "DPkg::Lock::Timeout=300"])
        .args(arguments)
        .env("DEBIAN_FRONTEND", "noninteractive")
        .status()?;
    ensure!(
        status.success(),
        "apt-get could not install Chromium; install it, or set CHROMIUM to its path"
    );
    Ok(())
}

fn on_path(name: &str) -> Option<PathBuf> {
    let path = env::var_os("PATH")?;
    env::split_paths(&path).map(|folder| folder.join(name)).find(|file| file.is_file())
}

fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout == b"0\n")
}
