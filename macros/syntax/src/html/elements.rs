//! The elements of HTML, SVG and MathML.

use super::list::{has, names, rows};
use std::{collections::HashMap, sync::LazyLock};

static PUBLISHED: LazyLock<HashMap<&str, &str>> =
    LazyLock::new(|| rows(include_str!("tables/elements.txt")));

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Language {
    Html,
    Svg,
    MathMl,
}

impl Language {
    const ALL: [Self; 3] = [Self::Html, Self::Svg, Self::MathMl];

    /// Its published elements, and those of its standard that browsers lack.
    fn lists(self) -> [&'static str; 2] {
        match self {
            Self::Html => [PUBLISHED["html"], ""],
            Self::Svg => [PUBLISHED["svg"], "discard"],
            Self::MathMl => [
                PUBLISHED["mathml"],
                "maligngroup malignmark mglyph mlabeledtr mlongdiv mscarries mscarry msgroup \
                 msline msrow mstack none",
            ],
        }
    }

    pub fn has(self, tag: &str) -> bool {
        self.lists().iter().any(|list| has(list, tag))
    }
}

/// Whether `tag` is a standard element, in the standard's own case.
pub fn is_element(tag: &str) -> bool {
    Language::ALL.iter().any(|language| language.has(tag))
}

/// The standard's spelling of `tag`, which HTML reads in any case.
pub fn standard_element(tag: &str) -> Option<&'static str> {
    elements().find(|known| known.eq_ignore_ascii_case(tag))
}

/// Whether the name is of another namespace, as `rdf:about` is.
pub fn is_prefixed(name: &str) -> bool {
    name.split_once(':').is_some_and(|(prefix, local)| {
        !prefix.is_empty() && local.starts_with(|first: char| first.is_alphabetic())
    })
}

/// Every standard element, HTML's first.
pub fn elements() -> impl Iterator<Item = &'static str> {
    Language::ALL.into_iter().flat_map(Language::lists).flat_map(names)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn knows_whole_names_in_their_own_case() {
        assert!(elements().all(is_element));
        assert!(["div", "foreignObject", "mfrac"].into_iter().all(is_element));
        assert!(!["", "di", "a abbr", "foreignobject"].into_iter().any(is_element));
        assert_eq!(standard_element("foreignobject"), Some("foreignObject"));
        assert!(motet_formats::is_void("input") && !motet_formats::is_void("textarea"));
    }
}
