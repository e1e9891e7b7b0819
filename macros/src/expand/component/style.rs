//! The `style` sections.

use crate::{
    ast::{Component, Style},
    css,
    diagnostics::Diagnostics,
    expand::code,
};
use proc_macro2::TokenStream;
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Styles {
    /// The attribute that the component's elements carry, if any section is scoped.
    pub scope: Option<String>,
    /// What applies the sheets, when the template renders.
    pub statements: TokenStream,
}

/// A file's path starts at the folder of the source file, as that of `include_str!` does.
fn path_of(style: &Style) -> Option<PathBuf> {
    let source = style.source.span().local_file()?;
    std::path::absolute(source.parent().unwrap_or(Path::new("")).join(style.source.value())).ok()
}

fn read(style: &Style, statements: &mut TokenStream) -> Result<String, String> {
    let written = style.source.value();
    if !style.is_file {
        return Ok(written);
    }
    // An editor may not tell which file it is expanding, and needs no CSS.
    let Some(path) = path_of(style) else { return Ok(String::new()) };
    let bytes = std::fs::read(&path)
        .map_err(|error| format!("cannot read `{written}`, beside this source file: {error}"))?;
    // This is what has cargo rebuild the component when the file changes.
    let path = path.to_string_lossy();
    statements.extend(code!(rt => const _: &[u8] = ::core::include_bytes!(#path);));
    css::decode(&bytes).map_err(|message| format!("`{written}`: {message}"))
}

/// FNV-1a, which is the same in every build, so that a server's and a client's names agree.
fn hash<'a>(texts: impl Iterator<Item = &'a str>) -> u32 {
    texts
        .flat_map(str::bytes)
        .fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

pub fn compile(component: &Component, diagnostics: &mut Diagnostics) -> Styles {
    let mut styles = Styles::default();
    let mut sources = Vec::new();
    for style in &component.styles {
        match read(style, &mut styles.statements) {
            Ok(source) => sources.push((style, source)),
            Err(message) => diagnostics.error(style.source.span(), message),
        }
    }
    let name = component.name.to_string();
    let id = format!(
        "{:08x}",
        hash(sources.iter().map(|(_, source)| source.as_str()).chain([name.as_str()]))
    );
    styles.scope = sources.iter().any(|(style, _)| style.is_scoped).then(|| format!("data-v-{id}"));
    for (number, (style, source)) in sources.iter().enumerate() {
        match css::compile(
            source,
            styles.scope.as_deref().filter(|_| style.is_scoped),
            &format!("v{id}-{number}"),
        ) {
            Ok(css::Sheet { css, .. }) => {
                styles.statements.extend(code!(rt => cx.add_style_sheet(#css);))
            }
            Err(css::CssError { line, column, message }) => {
                let file = if style.is_file {
                    format!(" of `{}`", style.source.value())
                } else {
                    String::new()
                };
                diagnostics.error(
                    style.source.span(),
                    format!("{message}\nat line {line}, column {column}{file}"),
                );
            }
        }
    }
    styles
}
