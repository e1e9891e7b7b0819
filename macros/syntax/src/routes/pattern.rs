//! Reads a path such as `/users/:id/files/*path`.

use super::{PathPattern, Segment};
use syn::{Error, LitStr, Result};

pub fn pattern(literal: LitStr) -> Result<PathPattern> {
    let segments = segments(&literal.value()).map_err(|why| Error::new(literal.span(), why))?;
    Ok(PathPattern { literal, segments })
}

fn segments(path: &str) -> std::result::Result<Vec<Segment>, String> {
    let Some(path) = path.strip_prefix('/') else {
        return Err(format!("a path starts with a slash, also in a nested route: `/{path}`"));
    };
    if path.contains(['?', '#']) {
        return Err("a path has no `?` or `#`; mark a field `#[route(query)]` or \
                    `#[route(fragment)]`, and give an optional segment a route of its own"
            .into());
    }
    let mut segments = Vec::new();
    for text in path.split_terminator('/') {
        if let Some(Segment::Rest(name)) = segments.last() {
            return Err(format!("`*{name}` takes the rest of the path, so it must come last"));
        }
        segments.push(segment(text)?);
    }
    Ok(segments)
}

fn segment(text: &str) -> std::result::Result<Segment, String> {
    let named = |name: &str| {
        if !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_') {
            Ok(name.to_owned())
        } else {
            Err(format!("`{text}` is no parameter; one is a whole segment that names a field"))
        }
    };
    if let Some(name) = text.strip_prefix(':') {
        named(name).map(Segment::Parameter)
    } else if let Some(name) = text.strip_prefix('*') {
        named(name).map(Segment::Rest)
    } else if let Some(name) = text.strip_prefix('{').and_then(|text| text.strip_suffix('}')) {
        Err(format!("a parameter is written `:{name}`"))
    } else if matches!(text, "" | "." | "..") {
        Err("a segment cannot be empty, `.` or `..`".into())
    } else {
        Ok(Segment::Fixed(text.into()))
    }
}
