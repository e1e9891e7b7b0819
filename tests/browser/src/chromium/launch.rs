//! Starts Chromium, and talks to it over a pipe, on which a zero byte ends each message.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use anyhow::{Context, Result};
use serde_json::json;
use tempfile::{NamedTempFile, TempDir};

use crate::connection::Connection;
use crate::install::{is_root, locate};

const NAMES: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const FLAGS: [&str; 11] = [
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

pub(super) fn launch(has_page_cache: bool) -> Result<Connection> {
    let program = locate("CHROMIUM", &NAMES)?;
    let log = NamedTempFile::new()?;
    let mut shell = Command::new("sh")
        .args(["-c", SUPERVISOR, "sh"])
        .arg(&program)
        .args(FLAGS)
        .args((!has_page_cache).then_some("--disable-back-forward-cache"))
        // Chromium refuses to start as root with its sandbox on.
        .args(is_root().then_some("--no-sandbox"))
        .env("TMPDIR", TempDir::with_prefix("motet-chromium-")?.keep())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(log.reopen()?)
        .spawn()
        .context("cannot run sh")?;
    let mut commands = shell.stdin.take().expect("stdin is piped");
    let messages = BufReader::new(shell.stdout.take().expect("stdout is piped"));
    let connection = Connection::new(
        move |command| Ok(commands.write_all((command + "\0").as_bytes())?),
        messages.split(0).map_while(Result::ok),
        |event| event["sessionId"].as_str(),
    );
    connection.call(None, "Browser.getVersion", json!({})).with_context(|| {
        let log = fs::read_to_string(&log).unwrap_or_default();
        format!("{} did not start: {}", program.display(), log.trim())
    })?;
    Ok(connection)
}
