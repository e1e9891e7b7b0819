//! Finds a browser, or installs it.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Gives the program that `variable` names, or else the first of `names` on `PATH`. The first is
/// also Debian's package, which root gets installed.
pub(crate) fn locate(variable: &str, names: &[&str]) -> Result<PathBuf> {
    let named = env::var_os(variable).filter(|name| !name.is_empty());
    let find = || names.iter().copied().find_map(on_path);
    if let Some(program) = named.map(PathBuf::from).or_else(find) {
        return Ok(program);
    }
    let package = names[0];
    let advice = || {
        format!(
            "these tests need {package}: install it (on Debian, `sudo apt-get install {package}`), \
             or set {variable} to the browser's path"
        )
    };
    if is_root() && on_path("apt-get").is_some() {
        apt_get(&["update"]).with_context(advice)?;
        apt_get(&["install", "--yes", "--no-install-recommends", package]).with_context(advice)?;
    }
    find().with_context(advice)
}

fn apt_get(arguments: &[&str]) -> Result<()> {
    let status = Command::new("apt-get")
        .args(["-o", "DPkg::Lock::Timeout=300"])
        .args(arguments)
        .env("DEBIAN_FRONTEND", "noninteractive")
        .status()?;
    ensure!(status.success(), "`apt-get {}` failed", arguments[0]);
    Ok(())
}

fn on_path(name: &str) -> Option<PathBuf> {
    let path = env::var_os("PATH")?;
    env::split_paths(&path).map(|folder| folder.join(name)).find(|file| file.is_file())
}

pub(crate) fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout == b"0\n")
}
