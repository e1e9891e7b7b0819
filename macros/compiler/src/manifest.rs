//! Finds the name by which a package knows the runtime, in its `Cargo.toml`.
//!
//! It is read line by line, as a TOML parser would add to every user's build.

use proc_macro2::Ident;
use std::{fs, path::Path};

struct Dependency {
    name: String,
    /// The package, if it is renamed.
    package: Option<String>,
    /// It says `workspace = true`.
    is_inherited: bool,
    /// The header that it is under, as `dev-dependencies`.
    table: String,
}

/// The name under which the package in `folder` depends on one of `packages`, the better first.
pub fn name_of(packages: &[&str], folder: &Path) -> Option<String> {
    let read = |folder: &Path| fs::read_to_string(folder.join("Cargo.toml")).ok();
    let workspace = folder.ancestors().filter_map(read).find(|text| text.contains("[workspace"));
    name_in(packages, &read(folder)?, &workspace.unwrap_or_default())
}

fn name_in(packages: &[&str], manifest: &str, workspace: &str) -> Option<String> {
    let is_shared = |dependency: &Dependency| dependency.table.starts_with("workspace.");
    let shared: Vec<_> = dependencies(workspace).into_iter().filter(is_shared).collect();
    let rank = |own: &Dependency| {
        let source =
            shared.iter().find(|it| own.is_inherited && it.name == own.name).unwrap_or(own);
        let package = source.package.as_ref().unwrap_or(&source.name);
        // A library's own code cannot name what only its tests depend on.
        let is_for_tests = own.table.contains("dev-dependencies");
        Some((is_for_tests, packages.iter().position(|wanted| wanted == package)?))
    };
    let mut own = dependencies(manifest);
    own.retain(|it| {
        !is_shared(it) && !it.table.contains("build-dependencies") && rank(it).is_some()
    });
    let name = own.into_iter().min_by_key(rank)?.name.replace('-', "_");
    syn::parse_str::<Ident>(&name).is_ok().then_some(name)
}

/// Reads `name = { package = ".." }`, `name.package = ".."` and `[dependencies.name]`.
fn dependencies(manifest: &str) -> Vec<Dependency> {
    let (mut all, mut table, mut open_braces) = (Vec::<Dependency>::new(), String::new(), 0);
    for line in manifest.lines() {
        let line: String =
            line.chars().take_while(|&c| c != '#').filter(|c| !" \t\"'".contains(*c)).collect();
        let name = match line.strip_prefix('[') {
            _ if open_braces > 0 => None,
            Some(header) => {
                table = header.trim_end_matches(']').to_owned();
                table.split_once("dependencies.").map(|(_, name)| name)
            }
            None if !table.ends_with("dependencies") => None,
            None => line.split_once('=').and_then(|(key, _)| key.split('.').next()),
        };
        if table.ends_with("dependencies") {
            open_braces =
                (open_braces + line.matches('{').count()).saturating_sub(line.matches('}').count());
        }
        let is_current =
            |it: &Dependency| it.table == table && name.is_none_or(|name| it.name == name);
        if let Some(name) = name.filter(|_| !all.last().is_some_and(is_current)) {
            let (name, table) = (name.to_owned(), table.clone());
            all.push(Dependency { name, package: None, is_inherited: false, table });
        }
        let Some(dependency) = all.last_mut().filter(|it| is_current(it)) else { continue };
        for setting in line.split(['{', '}', ',', '.']) {
            dependency.is_inherited |= setting == "workspace=true";
            if let Some(package) = setting.strip_prefix("package=") {
                dependency.package = Some(package.to_owned());
            }
        }
    }
    all
}

#[cfg(test)]
mod tests {
    use super::name_in;

    fn assert_names(workspace: &str, cases: &[(&str, Option<&str>)]) {
        for (manifest, name) in cases {
            assert_eq!(
                name_in(&["motet", "motet-core"], manifest, workspace).as_deref(),
                *name,
                "{manifest}"
            );
        }
    }

    #[test]
    fn finds_each_way_to_rename() {
        let cases = [
            ("[dependencies]\nui = { package = \"motet\", version = \"0.1\" }", Some("ui")),
            ("[dependencies]\nui.path = '../a.b'\nui.package = 'motet'", Some("ui")),
            ("[dependencies]\nui = {\n  version = '0.1',\n  package = 'motet',\n}", Some("ui")),
            ("[target.'cfg(unix)'.dependencies.my-ui]\npackage = \"motet\"", Some("my_ui")),
            ("[dev-dependencies]\nui = { package = 'motet' }", Some("ui")),
            (
                "[dependencies]\nui = { package = 'motet' }\npath = { package = 'other' }",
                Some("ui"),
            ),
            ("[dependencies]\nmotet = \"0.1\" # ui = { package = \"motet\" }", Some("motet")),
            ("[dependencies]\nui = { package = \"motet-icons\" }", None),
            ("[dependencies]\nui = '1'\n[package.metadata]\npackage = 'motet'", None),
        ];
        assert_names("", &cases);
    }

    #[test]
    fn a_library_may_depend_on_the_core_alone() {
        let cases = [
            ("[dependencies]\nmotet = { package = 'motet-core' }", Some("motet")),
            ("[dependencies]\nmotet-core = '0.1'", Some("motet_core")),
            ("[dependencies]\nmotet-core = '0.1'\nui = { package = 'motet' }", Some("ui")),
            (
                "[dev-dependencies]\nall.package = 'motet'\n[dependencies]\nmotet.package = 'motet-core'",
                Some("motet"),
            ),
        ];
        assert_names("", &cases);
    }

    #[test]
    fn a_workspaces_name_holds_where_it_is_inherited() {
        let workspace = "[workspace.dependencies]\nui = { package = 'motet' }";
        let cases = [
            ("[dependencies]\nui.workspace = true", Some("ui")),
            ("[dependencies.ui]\nworkspace = true", Some("ui")),
            ("[package]\nname = 'ui'\n[dependencies]\nmotet.package = 'motet-core'", Some("motet")),
            ("[dependencies]\nui = '1'", None),
        ];
        assert_names(workspace, &cases);
    }
}
