//! Reads and compiles the `style` sections.

use crate::{
    ast::{Component, Sheets, Style, Value},
    css,
    diagnostics::Diagnostics,
};
use proc_macro2::Span;
use quote::ToTokens;
use std::path::{Path, PathBuf};
use syn::{Expr, LitStr};

/// A file's path starts at the folder of the source file, as that of `include_str!` does.
fn path_of(style: &Style, source_file: Option<&Path>) -> Option<PathBuf> {
    let source = style.source.span().local_file().or(source_file.map(Path::to_owned))?;
    std::path::absolute(source.parent().unwrap_or(Path::new("")).join(style.source.value())).ok()
}

fn read(
    style: &Style,
    source_file: Option<&Path>,
    files: &mut Vec<PathBuf>,
) -> Result<String, String> {
    let written = style.source.value();
    if !style.is_file {
        return Ok(written);
    }
    // An editor may not tell which file it is expanding, and needs no CSS.
    let Some(path) = path_of(style, source_file) else { return Ok(String::new()) };
    let bytes = std::fs::read(&path)
        .map_err(|error| format!("cannot read `{written}`, beside this source file: {error}"))?;
    files.push(path);
    css::decode(&bytes).map_err(|message| format!("`{written}`: {message}"))
}

/// FNV-1a, which is the same in every build, so that a server's and a client's names agree.
fn hash<'a>(texts: impl Iterator<Item = &'a str>) -> u32 {
    texts
        .flat_map(str::bytes)
        .fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

pub fn compile(
    component: &Component,
    source_file: Option<&Path>,
    diagnostics: &mut Diagnostics,
) -> Sheets {
    let mut sheets = Sheets::default();
    let mut sources = Vec::new();
    for style in &component.styles {
        match read(style, source_file, &mut sheets.files) {
            Ok(source) => sources.push((style, source)),
            Err(message) => diagnostics.error(style.source.span(), message),
        }
    }
    let name = component.name.to_string();
    let id = format!(
        "{:08x}",
        hash(sources.iter().map(|(_, source)| source.as_str()).chain([name.as_str()]))
    );
    sheets.scope = sources.iter().any(|(style, _)| style.is_scoped).then(|| format!("data-v-{id}"));
    for (number, (style, source)) in sources.iter().enumerate() {
        match css::compile(
            source,
            sheets.scope.as_deref().filter(|_| style.is_scoped),
            &format!("v{id}-{number}"),
        ) {
            Ok(sheet) => {
                if sheet.has_slotted {
                    sheets.slotted = Some(format!("data-v-{id}-s"));
                }
                add(&mut sheets, sheet, style.source.span(), diagnostics);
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
    sheets
}

fn add(sheets: &mut Sheets, sheet: css::Sheet, at: Span, diagnostics: &mut Diagnostics) {
    sheets.css.push(sheet.css);
    for css::Variable { expression, property } in sheet.variables {
        // Parsing it as a literal gives its tokens the span of the style section.
        match LitStr::new(&expression, at).parse::<Expr>() {
            Ok(parsed) => {
                sheets.variables.push((property, Value::new(parsed.into_token_stream(), at)))
            }
            Err(_) => {
                diagnostics.error(at, format!("`v-bind({expression})` must hold a Rust expression"))
            }
        }
    }
}
