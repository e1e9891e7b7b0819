//! What `cargo serve ssr --out DIR` wrote. It is held in memory, so no request names a file on disk.

use axum::body::Bytes;
use motet::ssr::Shell;
use std::{collections::HashMap, fs, io, path::Path};

/// The page, and the files that it loads.
#[derive(Debug)]
pub struct Site {
    pub(crate) shell: Shell,
    files: HashMap<String, Bytes>,
}

impl Site {
    /// Reads a built site.
    pub fn read(folder: &Path) -> io::Result<Self> {
        let mut site = Self::of_page(&fs::read_to_string(folder.join("index.html"))?)?;
        site.add_folder(folder, "")?;
        site.files.remove("/index.html");
        Ok(site)
    }

    /// A site with no files, and so no script.
    pub fn of_page(html: &str) -> io::Result<Self> {
        let shell = Shell::new(html, "#app").map_err(io::Error::other)?;
        Ok(Self { shell, files: HashMap::new() })
    }

    fn add_folder(&mut self, folder: &Path, prefix: &str) -> io::Result<()> {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let path = format!("{prefix}/{}", entry.file_name().to_string_lossy());
            if entry.file_type()?.is_dir() {
                self.add_folder(&entry.path(), &path)?;
            } else {
                self.files.insert(path, fs::read(entry.path())?.into());
            }
        }
        Ok(())
    }

    /// The media type and the contents.
    pub(crate) fn file(&self, path: &str) -> Option<(&'static str, Bytes)> {
        let kind = match path.rsplit_once('.')?.1 {
            "js" => "text/javascript",
            "wasm" => "application/wasm",
            "css" => "text/css",
            "svg" => "image/svg+xml",
            _ => "application/octet-stream",
        };
        Some((kind, self.files.get(path)?.clone()))
    }
}
