//! A workspace in a temporary folder.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

pub struct Project(TempDir);

impl Project {
    /// Has the app `app` and the library `helper`.
    pub fn new() -> Self {
        let project = Self(TempDir::new().unwrap());
        project.write("Cargo.toml", "workspace.members = ['app', 'helper']");
        project.write("app/Cargo.toml", "package.name = 'app'");
        project.write("app/src/main.rs", "fn main() {}");
        project.write("helper/Cargo.toml", "package.name = 'helper'");
        project.write("helper/src/lib.rs", "");
        project
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    pub fn write(&self, relative: &str, contents: &str) {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn serve(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_serve"));
        // An invalid value, so that a test that gets too far stops short of installing anything.
        command.args(arguments).current_dir(&self.0).env("MOTET_WASM_FROM", "nowhere");
        command
    }
}

/// Runs a command that should fail, and returns what it said.
#[track_caller]
pub fn complaint(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(1), "{output:?}");
    String::from_utf8(output.stderr).unwrap()
}
