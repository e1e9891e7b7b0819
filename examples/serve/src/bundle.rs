//! A site, held in memory: a request can name only what is in it, never a file on disk.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};

use crate::compile::compile;
use crate::http::Response;
use crate::{App, Profile, Toolchain, bindgen, page, status};

const INDEX: &str = "index.html";

/// A site's files, by their path from its root.
#[derive(Clone, Default, Hash)]
pub struct Bundle {
    files: BTreeMap<String, Arc<[u8]>>,
}

impl Bundle {
    pub fn build(app: &App, toolchain: &Toolchain, profile: Profile) -> Result<Self> {
        let compiled = compile(app, toolchain, profile)?;
        status("Bundling", &app.name);
        let mut generated = bindgen::generate(&compiled, profile)?;
        let page = page::with_script(&page::read(app)?, bindgen::ENTRY);
        generated.push((INDEX.into(), page.into()));

        let public = app.public_folder();
        let mut bundle = if public.is_dir() { Self::read(&public)? } else { Self::default() };
        for (path, contents) in generated {
            ensure!(
                !bundle.files.contains_key(&path),
                "public/{path} has the name of a generated file; move it or rename it"
            );
            bundle.files.insert(path, contents.into());
        }
        Ok(bundle)
    }

    /// A site of one page.
    pub fn from_page(html: &str) -> Self {
        let files = BTreeMap::from([(INDEX.into(), html.as_bytes().into())]);
        Self { files }
    }

    /// The files under `folder`. Symbolic links are left out, as they could lead anywhere.
    pub fn read(folder: &Path) -> Result<Self> {
        let mut bundle = Self::default();
        (bundle.add_folder(folder, ""))
            .with_context(|| format!("cannot read {}", folder.display()))?;
        Ok(bundle)
    }

    /// Adds or replaces the file at `path`, which has no leading slash.
    pub fn add_file(&mut self, path: String, contents: &[u8]) {
        self.files.insert(path, contents.into());
    }

    fn add_folder(&mut self, folder: &Path, prefix: &str) -> Result<()> {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let path = format!("{prefix}{}", entry.file_name().to_string_lossy());
            let kind = entry.file_type()?;
            if kind.is_dir() {
                self.add_folder(&entry.path(), &format!("{path}/"))?;
            } else if kind.is_file() {
                self.files.insert(path, fs::read(entry.path())?.into());
            } else {
                status("Skipping", format_args!("{path}, which is not a plain file"));
            }
        }
        Ok(())
    }

    /// Writes the files into `folder`. It replaces those of the same name and deletes nothing.
    pub fn write(&self, folder: &Path) -> Result<()> {
        for (path, contents) in &self.files {
            let file = folder.join(path);
            fs::create_dir_all(file.parent().unwrap_or(folder))
                .and_then(|()| fs::write(&file, contents))
                .with_context(|| format!("cannot write {}", file.display()))?;
        }
        Ok(())
    }

    /// Answers a request for `path`. One with no file and no extension is the app's own to route.
    pub fn respond(&self, path: &str) -> Response {
        let path = path.trim_matches('/');
        let deep_link = Path::new(path).extension().is_none().then_some(INDEX);
        let file = ([path, &format!("{path}/{INDEX}")].into_iter())
            .chain(deep_link)
            .find_map(|path| self.files.get_key_value(path));
        match file {
            Some((path, contents)) => Response::file(path, contents.clone()),
            None => Response::error(404, "Not Found"),
        }
    }

    pub(crate) fn add_script(&mut self, path: &str) {
        if let Some(index) = self.files.get_mut(INDEX) {
            *index = page::with_script(&String::from_utf8_lossy(index), path).into_bytes().into();
        }
    }
}
