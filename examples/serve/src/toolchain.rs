//! Provides a compiler that has the wasm target.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, fs, iter};

use anyhow::{Context, Result, bail};

use crate::status;

pub(crate) const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_SCRIPT: &str = include_str!("../debian-toolchain");

#[derive(Debug)]
pub enum Toolchain {
    /// The cargo on `PATH`.
    Default,
    /// Debian's compiler with a standard library built for it, as the programs in this folder.
    Debian(PathBuf),
}

impl Toolchain {
    /// Takes a toolchain that has the target, or gets one: by rustup, else from Debian's packages.
    pub fn provide() -> Result<Self> {
        let try_rustup = match env::var("MOTET_WASM_FROM").unwrap_or_default().as_str() {
            "" => true,
            "debian" => false,
            other => bail!("MOTET_WASM_FROM is `{other}`; set it to `debian` or leave it unset"),
        };
        if default_has_target() {
            return Ok(Self::Default);
        }
        if let Some(cached) = Self::from_debian(&["--cached"]) {
            return Ok(cached);
        }
        if try_rustup && add_with_rustup() {
            return Ok(Self::Default);
        }
        status("Building", format_args!("{TARGET} from Debian's packages (a few minutes, once)"));
        Self::from_debian(&[]).with_context(|| {
            format!(
                "the {TARGET} target is missing and could not be added.\n\
                 Install rustup (https://rustup.rs) if need be, then run: rustup target add {TARGET}"
            )
        })
    }

    fn from_debian(arguments: &[&str]) -> Option<Self> {
        let mut script = Command::new("bash");
        script.args(["-c", DEBIAN_SCRIPT, "debian-toolchain"]).args(arguments);
        printed_path(script.stderr(Stdio::inherit())).map(Self::Debian)
    }

    pub(crate) fn cargo(&self) -> Result<Command> {
        let Self::Debian(programs) = self else {
            return Ok(Command::new("cargo"));
        };
        // rustc looks for its linker on PATH.
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path = iter::once(programs.clone()).chain(env::split_paths(&inherited));
        let mut cargo = Command::new(programs.join("cargo"));
        cargo.env("PATH", env::join_paths(path)?).env("RUSTC", programs.join("rustc"));
        Ok(cargo)
    }
}

fn default_has_target() -> bool {
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
    printed_path(rustc.args(["--print", "target-libdir", "--target", TARGET]))
        .and_then(|libraries| fs::read_dir(libraries).ok())
        .is_some_and(|entries| {
            (entries.flatten()).any(|it| it.file_name().to_string_lossy().starts_with("libstd-"))
        })
}

fn add_with_rustup() -> bool {
    status("Adding", format_args!("{TARGET} with rustup"));
    let outcome = Command::new("rustup").args(["target", "add", TARGET]).status();
    // rustup may succeed for a toolchain other than the one on PATH.
    outcome.is_ok_and(|status| status.success()) && default_has_target()
}

fn printed_path(command: &mut Command) -> Option<PathBuf> {
    let output = command.output().ok().filter(|it| it.status.success())?;
    Some(String::from_utf8(output.stdout).ok()?.trim_end().into())
}
