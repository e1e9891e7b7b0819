//! Checks a component's style sheet, scopes it, and writes it compactly.

mod decode;
mod parse;
mod selector;
#[cfg(test)]
mod tests;
mod tokens;
mod write;

pub use decode::decode;

/// A compiled style sheet.
#[derive(Debug)]
pub struct Sheet {
    pub css: String,
    /// One for each distinct `v-bind()` expression, in order of first use.
    pub variables: Vec<Variable>,
    /// Whether a selector uses `:slotted()`, so that slot content must carry `{scope}-s`.
    pub has_slotted: bool,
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
    let source = decode::normalize(source) + "\n";
    let compile = || {
        let nodes = tokens::tokenize(&source)?;
        write::sheet(&parse::sheet(&nodes)?, scope, variable_prefix)
    };
    compile().map_err(|Mistake { offset, message }| {
        let (line, column) = position_after(&source[..offset]);
        CssError { line, column, message }
    })
}

/// The line and column of whatever follows `text`.
fn position_after(text: &str) -> (u32, u32) {
    text.chars().fold((1, 1), |(line, column), character| match character {
        '\n' => (line + 1, 1),
        _ => (line, column + 1),
    })
}
