//! The macro's source text, which shows the comments that its tokens leave out.

use proc_macro2::{LineColumn, Span};

pub struct SourceText {
    start: LineColumn,
    lines: Vec<String>,
}

impl SourceText {
    pub fn of_macro() -> Self {
        let call = Span::call_site();
        Self {
            start: call.start(),
            lines: call.source_text().unwrap_or_default().lines().map(String::from).collect(),
        }
    }

    /// Whether a comment follows `token`, whose text is `text`, on its line.
    pub fn has_comment_after(&self, token: Span, text: &str) -> bool {
        let LineColumn { line, column } = token.end();
        let column = if line == self.start.line {
            column.checked_sub(self.start.column)
        } else {
            Some(column)
        };
        let found =
            line.checked_sub(self.start.line).and_then(|line| self.lines.get(line)).zip(column);
        let Some((line, column)) = found else { return false };
        let (before, after) =
            line.split_at(line.char_indices().nth(column).map_or(line.len(), |(at, _)| at));
        // A token that another macro supplied has a position elsewhere.
        before.ends_with(text)
            && ["//", "/*"].iter().any(|start| after.trim_start().starts_with(start))
    }
}
