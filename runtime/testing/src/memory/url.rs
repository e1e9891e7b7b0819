//! As much of the URL standard as a page's own address needs.

use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Url {
    pub(crate) origin: String,
    pub(super) path: String,
    pub(super) query: Option<String>,
    pub(super) fragment: Option<String>,
}

impl Default for Url {
    fn default() -> Self {
        Self { origin: "http://localhost".into(), path: "/".into(), query: None, fragment: None }
    }
}

fn split(text: &str, at: char) -> (&str, Option<&str>) {
    text.split_once(at).map_or((text, None), |(before, after)| (before, Some(after)))
}

/// Percent-encodes spaces, controls, what is not ASCII, and the characters of `also`.
fn encode(text: &str, also: &str) -> String {
    let spared: Vec<u8> = (b'!'..=b'~').filter(|byte| !also.as_bytes().contains(byte)).collect();
    let mut encoded = String::new();
    motet_formats::percent_encode(&mut encoded, text, &spared);
    encoded
}

fn without_dots(path: &str) -> String {
    let mut kept = Vec::new();
    let mut segments = path.split('/').skip(1).peekable();
    while let Some(segment) = segments.next() {
        match &*segment.to_ascii_lowercase().replace("%2e", ".") {
            "." => {}
            ".." => drop(kept.pop()),
            _ => {
                kept.push(segment);
                continue;
            }
        }
        kept.extend(segments.peek().is_none().then_some(""));
    }
    format!("/{}", kept.join("/"))
}

fn scheme_of(text: &str) -> Option<&str> {
    let (scheme, _) = text.split_once(':')?;
    let is_valid = scheme.starts_with(|first: char| first.is_ascii_alphabetic())
        && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c));
    is_valid.then_some(scheme)
}

impl Url {
    /// Where a link to `reference` leads from here.
    pub(crate) fn join(&self, reference: &str) -> Self {
        let reference = reference.trim_matches(|c| c <= ' ').replace(['\t', '\n', '\r'], "");
        let (rest, fragment) = split(&reference, '#');
        let (rest, query) = split(rest, '?');
        let rest = rest.replace('\\', "/");
        let (scheme, rest) = match scheme_of(&rest) {
            Some(scheme) => (Some(scheme), &rest[scheme.len() + 1..]),
            None => (None, &*rest),
        };
        let mut query = query.map(|query| encode(query, "\"<>'"));
        let (origin, path) = match (scheme, rest.strip_prefix("//")) {
            (_, Some(rest)) => {
                let scheme = scheme.unwrap_or_else(|| split(&self.origin, ':').0);
                let (host, path) = split(rest, '/');
                let origin = format!("{scheme}://{host}").to_ascii_lowercase();
                (origin, without_dots(&format!("/{}", path.unwrap_or_default())))
            }
            (Some(scheme), None) => (format!("{scheme}:"), rest.to_owned()),
            (None, None) if rest.is_empty() => {
                query = query.or_else(|| self.query.clone());
                (self.origin.clone(), self.path.clone())
            }
            (None, None) if rest.starts_with('/') => (self.origin.clone(), without_dots(rest)),
            (None, None) => {
                let folder = self.path.rsplit_once('/').map_or("", |(folder, _)| folder);
                (self.origin.clone(), without_dots(&format!("{folder}/{rest}")))
            }
        };
        let fragment = fragment.map(|fragment| encode(fragment, "\"<>`"));
        Self { origin, path: encode(&path, "\"<>`{}"), query, fragment }
    }

    pub(super) fn is_same_document(&self, other: &Self) -> bool {
        (&self.origin, &self.path, &self.query) == (&other.origin, &other.path, &other.query)
    }

    /// All but the origin.
    pub(crate) fn local(&self) -> String {
        let part = |mark, part: &Option<String>| part.as_ref().map(|part| format!("{mark}{part}"));
        [Some(self.path.clone()), part('?', &self.query), part('#', &self.fragment)]
            .into_iter()
            .flatten()
            .collect()
    }
}

impl fmt::Display for Url {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.origin, self.local())
    }
}
