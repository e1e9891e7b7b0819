//! Reads and compiles the `style` sections.

use crate::{
    ast::{Component, Sheets, Value},
    css,
    diagnostics::Diagnostics,
    text_file,
};
use proc_macro2::Span;
use quote::ToTokens;
use std::path::Path;
use syn::{Expr, LitStr};

/// FNV-1a, which is the same in every build, so that a server's and a client's names agree.
fn hash<'a>(texts: impl Iterator<Item = &'a str>) -> u32 {
    texts
        .flat_map(str::bytes)
        .fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

pub fn compile(
    component: &mut Component,
    source_file: Option<&Path>,
    diagnostics: &mut Diagnostics,
) -> Sheets {
    let mut sheets = Sheets::default();
    let mut sources = Vec::new();
    for style in &component.styles {
        let source = match style.is_file {
            true => text_file::read(&style.source, source_file, &mut component.files),
            false => Ok(Some(style.source.value())),
        };
        sources.extend(diagnostics.ok(source).map(|source| (style, source.unwrap_or_default())));
    }
    let name = component.name.to_string();
    let id = format!(
        "{:08x}",
        hash(sources.iter().map(|(_, source)| source.as_str()).chain([name.as_str()]))
    );
    sheets.scope = sources.iter().any(|(style, _)| style.is_scoped).then(|| format!("data-v-{id}"));
    for (number, (style, source)) in sources.iter().enumerate() {
        let explain = |css::CssError { line, column, message }: &css::CssError| {
            let file = style.is_file.then(|| format!(" of `{}`", style.source.value()));
            format!("{message}\nat line {line}, column {column}{}", file.unwrap_or_default())
        };
        match css::compile(
            source,
            sheets.scope.as_deref().filter(|_| style.is_scoped),
            &format!("v{id}-{number}"),
        ) {
            Ok(sheet) => {
                if sheet.has_slotted {
                    sheets.slotted = Some(format!("data-v-{id}-s"));
                }
                for warning in &sheet.warnings {
                    diagnostics.warn(style.source.span(), explain(warning));
                }
                add(&mut sheets, sheet, style.source.span(), diagnostics);
            }
            Err(error) => diagnostics.error(style.source.span(), explain(&error)),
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
