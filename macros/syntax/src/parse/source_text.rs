//! A template's source text, which shows the comments that its tokens leave out.

use proc_macro2::{LineColumn, Span, TokenStream};

pub struct SourceText {
    text: String,
    start: LineColumn,
    /// Where each line starts.
    lines: Vec<usize>,
}

/// One of Rust's comments, with its marks.
pub struct Comment<'a> {
    pub text: &'a str,
    /// The white space before it.
    pub gap: &'a str,
}

impl SourceText {
    /// `around` is the span of the brackets, or of the macro call, that `tokens` are in.
    pub fn new(tokens: &TokenStream, around: Span) -> Self {
        let mut spans = tokens.clone().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or(around);
        let is_inside = |outer: &Span| outer.start() <= first.start() && first.end() <= outer.end();
        // Outside a macro, a call has no span. Only there can spans be joined.
        let whole = Some(around).filter(is_inside).or_else(|| first.join(spans.last()?));
        let (text, start) = match whole {
            Some(whole) => (whole.source_text(), whole.start()),
            // Another macro has passed the tokens on.
            None => (
                first.local_file().and_then(|path| std::fs::read_to_string(path).ok()),
                LineColumn { line: 1, column: 0 },
            ),
        };
        let text = text.unwrap_or_default();
        let lines = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Self { text, start, lines }
    }

    fn offset(&self, LineColumn { line, column }: LineColumn) -> Option<usize> {
        let line = line.checked_sub(self.start.line)?;
        let column = column.checked_sub(if line == 0 { self.start.column } else { 0 })?;
        let start = *self.lines.get(line)?;
        Some(start + self.text[start..].char_indices().nth(column)?.0)
    }

    /// The comments between `token` and the next one.
    pub fn comments_after(&self, token: Span) -> Vec<Comment<'_>> {
        let Some(end) = self.offset(token.end()) else { return Vec::new() };
        let (mut comments, (before, mut rest)) = (Vec::new(), self.text.split_at(end));
        loop {
            let (gap, next) = rest.split_at(rest.len() - rest.trim_start().len());
            let Some(length) = comment_length(next) else { break };
            comments.push(Comment { text: &next[..length], gap });
            rest = &next[length..];
        }
        // A token that another macro supplied has a position in another text.
        comments.retain(|_| token.source_text().is_some_and(|text| before.ends_with(&text)));
        comments
    }
}

/// The length of the comment that starts `text`, if one does.
fn comment_length(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    let (mut depth, mut rest) = (1, text.strip_prefix("/*")?.as_bytes());
    while depth > 0 {
        let change = i32::from(rest.starts_with(b"/*")) - i32::from(rest.starts_with(b"*/"));
        (depth, rest) = (depth + change, rest.get(if change == 0 { 1 } else { 2 }..)?);
    }
    Some(text.len() - rest.len())
}
