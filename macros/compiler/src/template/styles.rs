//! The `style` sections.

use super::{Expander, element::StyleVariables};
use crate::hygiene::code;
use motet_syntax::{
    ast::{Component, Node, Style, Value},
    css,
    diagnostics::Diagnostics,
};
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use std::path::{Path, PathBuf};
use syn::{Expr, LitStr};

#[derive(Default)]
pub struct Styles {
    /// The attribute that the component's elements carry, if any section is scoped.
    pub scope: Option<String>,
    /// What has cargo watch the files.
    pub statements: TokenStream,
    pub sheets: Sheets,
}

/// What the template does for the styles when it renders.
#[derive(Default)]
pub struct Sheets {
    css: Vec<String>,
    /// Each custom property, with the expression of its `v-bind()`.
    variables: Vec<(String, Value)>,
    /// The attribute of slot content, if `:slotted()` is used.
    slotted: Option<String>,
}

impl Sheets {
    fn add(&mut self, sheet: css::Sheet, at: Span, diagnostics: &mut Diagnostics) {
        self.css.push(sheet.css);
        for css::Variable { expression, property } in sheet.variables {
            // Parsing it as a literal gives its tokens the span of the style section.
            match LitStr::new(&expression, at).parse::<Expr>() {
                Ok(parsed) => {
                    let value = Value { tokens: parsed.into_token_stream(), span: at, text: None };
                    self.variables.push((property, value));
                }
                Err(_) => diagnostics
                    .error(at, format!("`v-bind({expression})` must hold a Rust expression")),
            }
        }
    }
}

impl Expander<'_> {
    /// A component's template, with what its styles need.
    pub fn styled(&mut self, sheets: Sheets, template: &[Node]) -> TokenStream {
        let Sheets { css, variables, slotted } = sheets;
        if css.is_empty() {
            return self.nodes(template, true);
        }
        let declarations: Vec<_> = (variables.iter())
            .map(|(property, value)| {
                let (expr, at) = (self.parse(value), value.span);
                self.borrowing(
                    expr,
                    |expr| code!(rt @ at => out.declare_variable(#property, &(#expr));),
                )
            })
            .collect();
        let variables = (!declarations.is_empty()).then(|| {
            self.within.variables = StyleVariables::Own;
            code!(rt => let style_variables =
                #rt::StyleVariables::new(#rt::Box::new(move |out| { #(#declarations)* }));)
        });
        let (slotted, block) = (slotted.into_iter(), self.nodes(template, true));
        // The sheets come after those of the children, so that they win a tie, as in Vue.
        code!(rt => {
            #variables
            #(let _marking = cx.mark_slot_content(#slotted);)*
            let block = #block;
            #(cx.add_style_sheet(#css);)*
            block
        })
    }

    /// The `Action` that sets the values of the `v-bind()`s, if a tag here inherits none.
    pub(super) fn style_variables(&self) -> Option<TokenStream> {
        (self.within.variables == StyleVariables::Own)
            .then(|| code!(rt => style_variables.action()))
    }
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
            Ok(sheet) => {
                if sheet.has_slotted {
                    styles.sheets.slotted = Some(format!("data-v-{id}-s"));
                }
                styles.sheets.add(sheet, style.source.span(), diagnostics);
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
