//! Runs cargo: for the wasm target, and natively for an app's own server.

use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{fmt, thread};

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;

use crate::toolchain::TARGET;
use crate::{App, Toolchain};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Profile {
    Debug,
    Release,
}

/// A failed build. The terminal has shown the diagnostics already, so they are not in the message.
#[derive(Debug)]
pub(crate) struct CompileError {
    package: String,
    pub(crate) diagnostics: String,
}

impl fmt::Display for CompileError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "`{}` did not build for the browser", self.package)
    }
}

impl std::error::Error for CompileError {}

#[derive(Deserialize)]
struct Artifact {
    executable: PathBuf,
}

/// Returns the path of the app's wasm file.
pub(crate) fn compile(app: &App, toolchain: &Toolchain, profile: Profile) -> Result<PathBuf> {
    let mut cargo = (toolchain.cargo()?)
        .args(["build", "--package", &app.name, "--bin", &app.binary, "--target", TARGET])
        .args(app.companions.iter().flat_map(|package| ["--package", package]))
        .args((profile == Profile::Release).then_some("--release"))
        .args(io::stderr().is_terminal().then_some("--color=always"))
        .arg("--message-format=json-render-diagnostics")
        // A folder of its own: another compiler version would keep rebuilding the native macros.
        .arg("--target-dir")
        .arg(app.target_folder.join("wasm"))
        .current_dir(&app.workspace)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .context("cannot run cargo")?;

    let stderr = cargo.stderr.take().expect("stderr is piped");
    let waiter = thread::spawn(|| cargo.wait_with_output());
    let log = relay(stderr);
    let output = waiter.join().expect("waiting does not panic")?;
    if !output.status.success() {
        bail!(CompileError { package: app.name.clone(), diagnostics: from_first_error(&log) });
    }
    executable(&output.stdout)
}

/// Returns the path of the binary that has the name of its `package`.
pub(crate) fn compile_server(app: &App, package: &str, profile: Profile) -> Result<PathBuf> {
    // One request's panic must not end the process.
    let release = ["--release", "--config", "profile.release.panic='unwind'"];
    let output = Command::new("cargo")
        .args(["build", "--package", package, "--bin", package])
        .args(release.iter().filter(|_| profile == Profile::Release))
        .arg("--message-format=json-render-diagnostics")
        .current_dir(&app.workspace)
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    ensure!(output.status.success(), "the server `{package}` did not build");
    executable(&output.stdout)
}

fn executable(messages: &[u8]) -> Result<PathBuf> {
    (String::from_utf8_lossy(messages).lines())
        .find_map(|line| serde_json::from_str::<Artifact>(line).ok())
        .map(|artifact| artifact.executable)
        .context("cargo built no executable")
}

/// Passes cargo's progress on to the terminal, and returns its lines as plain text.
fn relay(stderr: impl Read) -> Vec<String> {
    let lines = BufReader::new(stderr).split(b'\n').map_while(Result::ok);
    lines
        .map(|bytes| {
            let line = String::from_utf8_lossy(&bytes);
            eprintln!("{line}");
            without_colours(&line)
        })
        .collect()
}

fn without_colours(line: &str) -> String {
    let mut pieces = line.split("\x1b[");
    let first = pieces.next();
    let rest = pieces.map(|piece| piece.split_once('m').map_or(piece, |(_, text)| text));
    first.into_iter().chain(rest).collect()
}

fn from_first_error(log: &[String]) -> String {
    let start = log.iter().position(|line| line.starts_with("error"));
    log[start.unwrap_or(0)..].join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn diagnostics_are_plain_text_from_the_first_error_on() {
        let stderr = "   Compiling app\n\x1b[1m\x1b[91merror\x1b[0m: mismatched\n --> main.rs\n";
        let log = relay(stderr.as_bytes());
        assert_eq!(from_first_error(&log), "error: mismatched\n --> main.rs");
    }
}
