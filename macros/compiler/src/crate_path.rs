//! How generated code names the runtime crate.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use std::{cell::RefCell, env, fs, path::Path};

thread_local! {
    /// A package's folder and its name for the runtime. An editor's macro server serves many.
    static FOUND: RefCell<(String, String)> =
        const { RefCell::new((String::new(), String::new())) };
}

fn crate_name() -> String {
    let folder = env::var("CARGO_MANIFEST_DIR").unwrap_or_default();
    FOUND.with_borrow_mut(|found| {
        if found.0 != folder || found.1.is_empty() {
            let name = renamed_dependency(Path::new(&folder)).unwrap_or_else(|| "motet".into());
            *found = (folder, name);
        }
        found.1.clone()
    })
}

/// The name under which the package in `folder` depends on motet, if it gives one.
fn renamed_dependency(folder: &Path) -> Option<String> {
    let read = |folder: &Path| fs::read_to_string(folder.join("Cargo.toml")).ok();
    let manifest = read(folder)?;
    let name = rename_in(&manifest).or_else(|| {
        let workspace =
            folder.ancestors().skip(1).filter_map(read).find(|text| text.contains("[workspace"))?;
        let inherits = |name: &String| {
            let mut words =
                manifest.split(|c: char| !(c.is_alphanumeric() || c == '-' || c == '_'));
            words.any(|word| word == name)
        };
        rename_in(&workspace).filter(inherits)
    })?;
    Some(name.replace('-', "_")).filter(|name| syn::parse_str::<Ident>(name).is_ok())
}

/// Finds `name = { package = "motet" }`, `name.package = "motet"` and `[dependencies.name]`.
fn rename_in(manifest: &str) -> Option<String> {
    let mut table = String::new();
    for line in manifest.lines() {
        let line: String =
            line.chars().take_while(|&c| c != '#').filter(|c| !" \t\"'".contains(*c)).collect();
        if let Some(header) = line.strip_prefix('[') {
            table = header.trim_end_matches(']').to_owned();
        } else if table.contains("dependencies")
            && line.split(['{', '}', ',', '.']).any(|key| key == "package=motet")
        {
            let key = line.split(['=', '.']).next()?;
            return Some(if key == "package" { table.rsplit('.').next()? } else { key }.to_owned());
        }
    }
    None
}

/// The path of the runtime crate.
pub fn runtime_path() -> TokenStream {
    path_at(Span::call_site())
}

fn path_at(span: Span) -> TokenStream {
    let name = Ident::new(&crate_name(), span);
    quote_spanned!(span=> ::#name)
}

/// The path of the runtime's `__private` module, placed at `span`.
pub fn private(span: Span) -> TokenStream {
    let root = path_at(span);
    quote_spanned!(span=> #root::__private)
}

/// Brings the traits that generated code calls into scope, without names.
pub fn import_traits() -> TokenStream {
    let span = Span::mixed_site();
    let private = private(span);
    quote_spanned!(span=> #[allow(unused_imports)] use #private::traits::*;)
}

#[cfg(test)]
mod tests {
    use super::rename_in;

    #[test]
    fn finds_each_way_to_rename() {
        let cases = [
            ("[dependencies]\nui = { package = \"motet\", version = \"0.1\" }", Some("ui")),
            ("[dependencies]\nui.package = 'motet'", Some("ui")),
            ("[target.'cfg(unix)'.dependencies.my-ui]\npackage = \"motet\"", Some("my-ui")),
            ("[dependencies]\nmotet = \"0.1\" # ui = { package = \"motet\" }", None),
            ("[dependencies]\nui = { package = \"motet-icons\" }", None),
        ];
        for (manifest, name) in cases {
            assert_eq!(rename_in(manifest).as_deref(), name, "{manifest}");
        }
    }
}
