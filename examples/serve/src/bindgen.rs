//! Turns a compiled wasm file into the files that a browser loads.

use std::path::Path;

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use crate::{Profile, shrink};

/// The site's path of the module that starts the app.
pub(crate) const ENTRY: &str = "pkg/main.js";

/// Returns each file's path in the site, and its contents.
pub(crate) fn generate(compiled: &Path, profile: Profile) -> Result<Vec<(String, Vec<u8>)>> {
    let release = profile == Profile::Release;
    let mut output = Bindgen::new()
        .input_path(compiled)
        .out_name("app")
        .web(true)?
        .typescript(false)
        .omit_default_module_path(false)
        .remove_name_section(release)
        .remove_producers_section(release)
        .generate_output()?;

    let wasm = output.wasm_mut();
    if release {
        wasm.customs.remove_raw("target_features");
    }
    let mut wasm = wasm.emit_wasm();
    if release {
        wasm = shrink::wasm(wasm, compiled)?;
    }

    let mut scripts = vec![
        (ENTRY.to_owned(), "import init from './app.js'\nawait init()\n"),
        ("pkg/app.js".to_owned(), output.js()),
    ];
    for (path, source) in output.local_modules() {
        scripts.push((format!("pkg/snippets/{path}"), source));
    }
    for (owner, sources) in output.snippets() {
        for (index, source) in sources.iter().enumerate() {
            scripts.push((format!("pkg/snippets/{owner}/inline{index}.js"), source));
        }
    }
    let scripts = scripts.into_iter().map(|(path, source)| match profile {
        Profile::Debug => (path, source.into()),
        Profile::Release => (path, shrink::script(source).into()),
    });
    Ok(scripts.chain([("pkg/app_bg.wasm".to_owned(), wasm)]).collect())
}
