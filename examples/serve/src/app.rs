//! Finds an app in its workspace.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;

/// A workspace package with a binary, and optionally an `index.html` and a `public` folder.
#[derive(Debug)]
pub struct App {
    pub(crate) name: String,
    pub(crate) binary: String,
    pub(crate) folder: PathBuf,
    pub(crate) workspace: PathBuf,
    pub(crate) target_folder: PathBuf,
    /// The package that serves it, if it has one of its own.
    pub(crate) server: Option<String>,
    /// The files and folders whose change calls for a rebuild.
    pub(crate) sources: BTreeSet<PathBuf>,
    /// The packages whose features its dependencies are built with too.
    pub(crate) companions: &'static [&'static str],
}

impl App {
    /// Looks for the package `name` in the workspace that `folder` belongs to.
    pub fn find(folder: &Path, name: &str) -> Result<Self> {
        let workspace = Workspace::around(folder)?;
        let Some(package) = workspace.packages.iter().find(|it| it.name == name) else {
            bail!("this workspace has no package `{name}`; {}", workspace.list_apps());
        };
        let binary = match (&package.default_run, &package.binaries()[..]) {
            (Some(binary), _) => binary.clone(),
            (None, [binary]) => (*binary).to_owned(),
            (None, []) => bail!("`{name}` has no binary; {}", workspace.list_apps()),
            (None, _) => bail!("`{name}` has several binaries; name the app in `default-run`"),
        };
        let mut sources = BTreeSet::from([workspace.workspace_root.join("Cargo.toml")]);
        workspace.collect_sources(package.folder(), &mut sources)?;
        let server = package.server();
        if let Some(server) = server {
            let Some(package) = workspace.packages.iter().find(|it| it.name == server) else {
                bail!(
                    "`{name}` names the server `{server}`, which is no package of this workspace"
                );
            };
            workspace.collect_sources(package.folder(), &mut sources)?;
        }
        Ok(Self {
            server: server.map(String::from),
            name: name.into(),
            binary,
            folder: package.folder().into(),
            workspace: workspace.workspace_root,
            target_folder: workspace.target_directory,
            sources,
            companions: &[],
        })
    }

    /// Has its dependencies built with the features that any of `packages` asks for, so that all
    /// those apps share one build of them.
    #[must_use]
    pub fn among(self, packages: &'static [&'static str]) -> Self {
        Self { companions: packages, ..self }
    }

    /// Whether `package.metadata.motet.server` names a package that serves it.
    pub fn has_server(&self) -> bool {
        self.server.is_some()
    }

    /// Refuses a folder where the site would overwrite the app's page or become its own input.
    pub fn check_output_folder(&self, output: &Path) -> Result<()> {
        let output = resolve(&std::path::absolute(output)?);
        ensure!(
            output != resolve(&self.folder) && !output.starts_with(resolve(&self.public_folder())),
            "{} holds the sources of `{}`; give `--out` a folder of its own",
            output.display(),
            self.name
        );
        Ok(())
    }

    pub(crate) fn public_folder(&self) -> PathBuf {
        self.folder.join("public")
    }
}

/// Follows links in as much of `path` as exists.
fn resolve(path: &Path) -> PathBuf {
    match (path.canonicalize(), path.parent(), path.file_name()) {
        (Ok(resolved), ..) => resolved,
        (_, Some(parent), Some(name)) => resolve(parent).join(name),
        _ => path.into(),
    }
}

#[derive(Deserialize)]
struct Workspace {
    packages: Vec<Package>,
    workspace_root: PathBuf,
    target_directory: PathBuf,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    manifest_path: PathBuf,
    default_run: Option<String>,
    #[serde(default)]
    metadata: serde_json::Value,
    targets: Vec<Target>,
    dependencies: Vec<Dependency>,
}

#[derive(Deserialize)]
struct Target {
    name: String,
    kind: Vec<String>,
}

#[derive(Deserialize)]
struct Dependency {
    path: Option<PathBuf>,
    kind: Option<String>,
}

impl Workspace {
    fn around(folder: &Path) -> Result<Self> {
        let output = Command::new("cargo")
            .args(["metadata", "--no-deps", "--format-version=1", "--color=never"])
            .current_dir(folder)
            .output()
            .context("cannot run cargo")?;
        let complaint = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "{}", complaint.trim().trim_start_matches("error: "));
        serde_json::from_slice(&output.stdout).context("cannot read cargo's metadata")
    }

    fn list_apps(&self) -> String {
        let apps: Vec<&str> = (self.packages.iter())
            .filter(|package| !package.binaries().is_empty())
            .map(|package| package.name.as_str())
            .filter(|name| self.packages.iter().all(|app| app.server() != Some(name)))
            .filter(|name| *name != env!("CARGO_PKG_NAME"))
            .collect();
        if apps.is_empty() {
            return "no package here has a `main` to serve".into();
        }
        format!("try one of: {}", apps.join(", "))
    }

    fn package_in(&self, folder: &Path) -> Option<&Package> {
        self.packages.iter().find(|it| it.folder() == folder)
    }

    /// Adds the package in `folder` and its path dependencies, also those in other workspaces.
    fn collect_sources(&self, folder: &Path, sources: &mut BTreeSet<PathBuf>) -> Result<()> {
        if !sources.insert(folder.into()) {
            return Ok(());
        }
        let other;
        let workspace = if self.package_in(folder).is_some() {
            self
        } else {
            other = Self::around(folder)
                .with_context(|| format!("cannot read the dependency in {}", folder.display()))?;
            &other
        };
        (workspace.package_in(folder).into_iter())
            .flat_map(|package| &package.dependencies)
            .filter(|dependency| dependency.kind.as_deref() != Some("dev"))
            .filter_map(|dependency| dependency.path.as_deref())
            .try_for_each(|path| workspace.collect_sources(path, sources))
    }
}

impl Package {
    fn folder(&self) -> &Path {
        self.manifest_path.parent().expect("a manifest is in a folder")
    }

    fn server(&self) -> Option<&str> {
        self.metadata["motet"]["server"].as_str()
    }

    fn binaries(&self) -> Vec<&str> {
        let binaries = self.targets.iter().filter(|target| target.kind == ["bin"]);
        binaries.map(|target| target.name.as_str()).collect()
    }
}
