//! Checks a component's style sheet, scopes it, and writes it compactly.

mod at_rules;
mod parse;
mod selector;
#[cfg(test)]
mod tests;
mod tokens;
mod write;

use crate::text_file::{normalize, position_after};

/// A compiled style sheet.
#[derive(Debug)]
pub struct Sheet {
    pub css: String,
    /// One for each distinct `v-bind()` expression, in order of first use.
    pub variables: Vec<Variable>,
    /// Whether a selector uses `:slotted()`, so that slot content must carry `{scope}-s`.
    pub has_slotted: bool,
    /// What passed through, though it looks like a slip.
    pub warnings: Vec<CssError>,
}

/// A `v-bind()` expression and the custom property that carries its value.
#[derive(Debug, PartialEq)]
pub struct Variable {
    pub expression: String,
    pub property: String,
}

/// The first mistake in a style sheet. Lines and columns count from 1, columns in characters.
#[derive(Debug)]
pub struct CssError {
    pub line: u32,
    pub column: u32,
    pub message: String,
}

/// A [`CssError`] whose place is still a byte offset.
struct Mistake {
    offset: usize,
    message: String,
}

/// Compiles `source`. With a `scope`, its rules apply only to elements that have that attribute.
pub fn compile(
    source: &str,
    scope: Option<&str>,
    variable_prefix: &str,
) -> Result<Sheet, CssError> {
    // The end of the text would close a string, a `url(` or an escape, which a line end does not.
    let source = normalize(source) + "\n";
    let locate = |Mistake { offset, message }| {
        let (line, column) = position_after(&source[..offset]);
        CssError { line, column, message }
    };
    let nodes = tokens::tokenize(&source).map_err(locate)?;
    let items = parse::sheet(&nodes).map_err(locate)?;
    let sheet = write::sheet(&items, scope, variable_prefix).map_err(locate)?;
    Ok(Sheet { warnings: at_rules::misspelt(&nodes).into_iter().map(locate).collect(), ..sheet })
}
