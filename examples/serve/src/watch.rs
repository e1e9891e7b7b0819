//! Notices saved files by polling, which needs no dependency and works on every file system.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::App;

/// The time and size of each of an app's source files.
#[derive(PartialEq)]
pub(crate) struct Snapshot(BTreeMap<PathBuf, (Option<SystemTime>, u64)>);

impl Snapshot {
    pub(crate) fn of(app: &App) -> Self {
        let mut snapshot = Self(BTreeMap::new());
        for source in &app.sources {
            snapshot.add(source, &app.target_folder);
        }
        snapshot
    }

    /// A file that vanishes meanwhile is simply absent.
    fn add(&mut self, path: &Path, target_folder: &Path) {
        let Ok(metadata) = fs::metadata(path) else {
            return;
        };
        if metadata.is_file() {
            self.0.insert(path.into(), (metadata.modified().ok(), metadata.len()));
            return;
        }
        for entry in fs::read_dir(path).into_iter().flatten().flatten() {
            let path = entry.path();
            let may_loop = path.is_symlink() && path.is_dir();
            if !may_loop && path != target_folder && !is_by_product(&path) {
                self.add(&path, target_folder);
            }
        }
    }
}

/// What editors and tools write beside the sources.
fn is_by_product(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with(['.', '#'])
        || name.ends_with('~')
        || matches!(&*name, "target" | "node_modules" | "Cargo.lock")
}
