//! Starts Firefox, and opens a session with it.

use std::io::{BufRead, BufReader, Write};
use std::net::{Ipv4Addr, TcpStream};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, iter};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};
use tempfile::{NamedTempFile, TempDir};
use tungstenite::{Message, WebSocket, protocol::Role};

use crate::{connection::Connection, install, retry};

/// With a new profile and a busy processor, starting takes Firefox over half a minute.
const START_LIMIT: Duration = Duration::from_secs(120);

/// The browser lives in a static, which is never dropped, so a shell ends it and cleans up instead,
/// when its input closes, however the tests end.
const SUPERVISOR: &str = r#"
trap : HUP INT TERM
"$1" --headless --no-remote --remote-debugging-port 0 --profile "$TMPDIR" </dev/null >&2 &
read -r _
kill $!
wait
rm -rf "$TMPDIR" || { sleep 1; rm -rf "$TMPDIR"; }
"#;

pub(super) fn launch() -> Result<Connection> {
    let program = install::locate("FIREFOX", &["firefox-esr", "firefox"])?;
    let (log, profile) = (NamedTempFile::new()?, TempDir::with_prefix("motet-firefox-")?.keep());
    fs::write(profile.join("user.js"), include_str!("user.js"))?;
    let shell = Command::new("sh")
        .args(["-c", SUPERVISOR, "sh"])
        .arg(&program)
        .envs([("TMPDIR", &profile), ("HOME", &profile)])
        // A release build heeds `services.settings.server` only with this.
        .env("MOZ_REMOTE_SETTINGS_DEVTOOLS", "1")
        .env("MOZ_CRASHREPORTER_DISABLE", "1")
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(log.reopen()?)
        .spawn()
        .context("cannot run sh")?;
    let stream = retry(START_LIMIT, || connect(&profile)).with_context(|| {
        let log = fs::read_to_string(&log).unwrap_or_default();
        format!("{} did not start: {}", program.display(), log.trim())
    })?;

    let mut reader = WebSocket::from_raw_socket(stream.try_clone()?, Role::Client, None);
    let mut writer = (WebSocket::from_raw_socket(stream, Role::Client, None), shell);
    let connection = Connection::new(
        move |command| {
            let (socket, _keeps_firefox_running) = &mut writer;
            Ok(socket.send(Message::text(command))?)
        },
        iter::from_fn(move || Some(reader.read().ok()?.into_data().into())),
        |event| event["params"]["source"]["context"].as_str(),
    );
    connection.call_within(START_LIMIT, None, "session.new", json!({ "capabilities": {} }))?;
    connection.call(None, "session.subscribe", json!({ "events": ["log.entryAdded"] }))?;
    Ok(connection)
}

/// Firefox picks a free port of the loopback interface, and writes it into its profile.
fn connect(profile: &Path) -> Result<TcpStream> {
    let server: Value =
        serde_json::from_slice(&fs::read(profile.join("WebDriverBiDiServer.json"))?)?;
    let port: u16 = serde_json::from_value(server["ws_port"].clone())?;
    let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, port))?;
    stream.set_nodelay(true)?;
    // The library's own handshake would add ten crates to every build of the tests.
    let request = format!(
        "GET /session HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\nConnection: Upgrade\r\n\
         Upgrade: websocket\r\nSec-WebSocket-Version: 13\r\n\
         Sec-WebSocket-Key: bW90ZXQncyBvd24gdGVzdA==\r\n\r\n"
    );
    stream.write_all(request.as_bytes())?;
    // Nothing follows the head until a command is sent, so the buffer swallows no frame.
    let lines = BufReader::new(&stream).lines().map_while(Result::ok);
    let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
    ensure!(head.first().is_some_and(|line| line.contains(" 101 ")), "it answered {head:?}");
    Ok(stream)
}
