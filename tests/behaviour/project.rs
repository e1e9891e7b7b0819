//! Rules for the repository itself.

use std::{
    fs,
    path::{Path, PathBuf},
};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// The runtime's modules that `source` names after `crate::`, alone or in a group.
fn named_modules(source: &str) -> Vec<String> {
    let code: Vec<_> = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let mut modules = Vec::new();
    for path in code.join("\n").split("crate::").skip(1) {
        let (mut depth, mut top_level) = (0, String::new());
        for letter in path.chars() {
            depth += i32::from(letter == '{') - i32::from(letter == '}');
            match depth {
                0 if !letter.is_alphanumeric() && letter != '_' => break,
                0 | 1 if !"{} \n".contains(letter) => top_level.push(letter),
                _ => {}
            }
        }
        modules.extend(
            top_level.split(',').filter_map(|item| item.split("::").next()).map(String::from),
        );
    }
    modules
}

#[test]
fn the_cores_layers_import_only_those_before_them() {
    const LAYERS: [&str; 8] =
        ["reactive", "host", "view", "component", "hydrate", "builtin", "codegen", "extend"];
    assert_eq!(
        named_modules("use crate::{host::{a, b}, view::c};\ncrate::x::y()"),
        ["host", "view", "x"]
    );
    for (position, layer) in LAYERS.iter().enumerate().take(LAYERS.len() - 1) {
        for file in files(&root().join("runtime/core/src").join(layer)) {
            for module in named_modules(&fs::read_to_string(&file).unwrap()) {
                let is_later = LAYERS[position + 1..].contains(&module.as_str());
                assert!(!is_later, "{} imports `{module}`", file.display());
            }
        }
    }
}

#[test]
fn the_core_stays_small() {
    let mut sources = files(&root().join("runtime/core/src"));
    sources.retain(|file| file.extension().is_some_and(|extension| extension == "rs"));
    let code: String = sources.iter().map(|file| fs::read_to_string(file).unwrap()).collect();
    let lines = code.lines().map(str::trim).filter(|it| !it.is_empty() && !it.starts_with("//"));
    assert!(lines.count() <= 17_500, "something in the core belongs in a library");
}

#[test]
fn each_layer_keeps_its_thread_state_in_one_file() {
    for file in files(&root().join("runtime")) {
        let has_state = fs::read_to_string(&file).is_ok_and(|code| code.contains("thread_local!"));
        assert!(!has_state || file.ends_with("thread_state.rs"), "{} has some", file.display());
    }
}

#[test]
fn no_library_uses_what_is_there_for_generated_code() {
    for library in ["composables", "router", "server", "store", "transition"] {
        for file in files(&root().join("runtime").join(library).join("src")) {
            let code = fs::read_to_string(&file).unwrap();
            assert!(!code.contains("__private::"), "{} does", file.display());
        }
    }
}

/// The tests turn every feature on, so only cargo can tell what one has alone.
#[test]
fn each_feature_that_reads_json_reads_floats_exactly() {
    for feature in ["fetch", "hydrate", "ssr", "storage", "store"] {
        let tree = std::process::Command::new(env!("CARGO"))
            .args("tree --offline --package motet --edges normal --invert serde_json".split(' '))
            .args(["--depth", "0", "--format", "{f}", "--features", feature])
            .current_dir(root())
            .output()
            .unwrap();
        let features = String::from_utf8_lossy(&tree.stdout);
        assert!(features.contains("float_roundtrip"), "{feature}: {tree:?}");
    }
}

fn pages() -> Vec<PathBuf> {
    let mut pages = files(&root().join("docs"));
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.push(root().join("README.md"));
    pages
}

#[test]
fn every_link_in_the_manual_resolves() {
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split("```").step_by(2).collect();
        for link in prose.split("](").skip(1).filter_map(|rest| rest.split(')').next()) {
            if link.contains("://") {
                continue;
            }
            let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if path.is_empty() { page.clone() } else { page.with_file_name(path) };
            assert!(target.exists(), "{} links to {link}", page.display());
            let slug = |heading: &str| {
                let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
                words
                    .replace(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter), "")
            };
            let has_heading = || {
                let text = fs::read_to_string(&target).unwrap();
                text.lines().any(|line| line.starts_with('#') && slug(line) == anchor)
            };
            assert!(anchor.is_empty() || has_heading(), "{} links to {link}", page.display());
        }
    }
}

#[test]
fn every_page_with_rust_in_it_is_run_as_doc_tests() {
    let included = concat!(include_str!("../src/lib.rs"), include_str!("../browser/src/lib.rs"));
    for page in pages() {
        let (name, text) =
            (page.file_name().unwrap().to_str().unwrap(), fs::read_to_string(&page).unwrap());
        assert!(
            !text.contains("```rust") || included.contains(&format!("/{name}\"")),
            "{name} is not tested"
        );
    }
}

#[test]
fn the_workflow_tests_the_minimum_rust_version() {
    let read = |path| fs::read_to_string(root().join(path)).unwrap();
    let manifest = read("Cargo.toml");
    let line = manifest.lines().find_map(|line| line.strip_prefix("rust-version = ")).unwrap();
    let version = line.trim_matches('"');
    assert!(read(".github/workflows/ci.yml").contains(&format!("container: rust:{version}-")));
    assert!(read("README.md").contains(&format!("Rust {version} or later")));
}
