//! Matches a URL against the patterns of an enum.

use super::thread_state::DEPTH;
use super::{
    escape::{decode, is_unwritable, needs_tilde},
    routes::RouteTable,
};
use std::str::FromStr;

/// How deep routes may hold routes in their parameters. The URL would otherwise choose how much
/// stack its parsing takes.
const DEPTH_LIMIT: u8 = 4;

struct Deeper(u8);

impl Drop for Deeper {
    fn drop(&mut self) {
        DEPTH.set(self.0);
    }
}

/// The decoded parts of a URL.
struct Parts {
    segments: Vec<String>,
    query: Vec<(String, String)>,
    fragment: Option<String>,
}

impl Parts {
    fn of(url: &str) -> Option<Self> {
        let (url, fragment) = match url.split_once('#') {
            Some((url, fragment)) => (url, Some(decode(fragment, b'+'))),
            None => (url, None),
        };
        let (path, query) = url.split_once('?').unwrap_or((url, ""));
        let segments = (path.strip_prefix('/')?.split_terminator('/'))
            .map(|segment| Some(decode(segment, b'+')).filter(|segment| !is_unwritable(segment)));
        let query = query.split('&').filter(|pair| !pair.is_empty()).map(|pair| {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            (decode(key, b' '), decode(value, b' '))
        });
        let segments = segments.collect::<Option<_>>()?;
        Some(Self { segments, query: query.collect(), fragment })
    }
}

/// What a step of a pattern was, the most specific first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    Fixed,
    Parameter,
    Rest,
}

/// Reads one variant, or gives `None` if the URL is not of it.
pub type Read<T> = fn(&mut Reader<'_>) -> Option<T>;

/// A place in a URL.
#[derive(Clone)]
pub struct Reader<'a> {
    parts: &'a Parts,
    segments: &'a [String],
    steps: Vec<Step>,
}

pub(super) fn read<T: RouteTable>(url: &str) -> Option<T> {
    let outer = Deeper(DEPTH.replace(DEPTH.get() + 1));
    let parts = Parts::of(url).filter(|_| outer.0 < DEPTH_LIMIT)?;
    Reader { parts: &parts, segments: &parts.segments, steps: Vec::new() }.nested()
}

fn parse_segment<T: FromStr>(segment: &str) -> Option<T> {
    segment.strip_prefix('~').filter(|value| needs_tilde(value)).unwrap_or(segment).parse().ok()
}

impl<'a> Reader<'a> {
    fn take(&mut self, step: Step) -> Option<&'a str> {
        let segment = self.segments.split_off_first()?;
        self.steps.push(step);
        Some(segment)
    }

    pub fn fixed(&mut self, text: &str) -> Option<()> {
        (self.take(Step::Fixed)? == text).then_some(())
    }

    pub fn parameter<T: FromStr>(&mut self) -> Option<T> {
        parse_segment(self.take(Step::Parameter)?)
    }

    pub fn rest<T: FromStr>(&mut self) -> Option<Vec<T>> {
        self.steps.push(Step::Rest);
        std::mem::take(&mut self.segments).iter().map(|segment| parse_segment(segment)).collect()
    }

    /// The most specific variant that takes the rest of the URL; of equals, the first.
    pub fn nested<T: RouteTable>(&mut self) -> Option<T> {
        let (start, mut best) = (self.clone(), None);
        for read in T::READERS {
            let mut attempt = start.clone();
            if let Some(route) = read(&mut attempt)
                && (best.is_none() || attempt.steps < self.steps)
            {
                (*self, best) = (attempt, Some(route));
            }
        }
        best
    }

    pub fn end(&self) -> Option<()> {
        self.segments.is_empty().then_some(())
    }

    fn values(&self, key: &str) -> impl Iterator<Item = &'a str> {
        self.parts.query.iter().filter(move |pair| pair.0 == key).map(|pair| pair.1.as_str())
    }

    pub fn query<T: FromStr>(&self, key: &str, default: T) -> Option<T> {
        Some(self.optional_query(key)?.unwrap_or(default))
    }

    pub fn optional_query<T: FromStr>(&self, key: &str) -> Option<Option<T>> {
        optional(self.values(key).next())
    }

    pub fn repeated_query<T: FromStr>(&self, key: &str) -> Option<Vec<T>> {
        let mut all = Vec::new();
        for value in self.values(key) {
            all.extend(optional(Some(value))?);
        }
        Some(all)
    }

    pub fn fragment<T: FromStr>(&self) -> Option<Option<T>> {
        optional(self.parts.fragment.as_deref())
    }
}

/// A form sends a blank field as an empty value, which for a number means that there is none.
fn optional<T: FromStr>(text: Option<&str>) -> Option<Option<T>> {
    let Some(text) = text else { return Some(None) };
    let value = text.parse().ok();
    (value.is_some() || text.is_empty()).then_some(value)
}
