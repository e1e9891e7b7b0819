//! The tags that HTML lets an author leave out.

use super::{list::has, nesting::ENDS_PARAGRAPH};

/// Elements whose end tag is optional, and the start tags that end them.
const ENDED_BY: &[(&str, &str)] = &[
    ("p", ENDS_PARAGRAPH),
    ("li", "li"),
    ("dd dt", "dd dt"),
    ("rb rp rt", "rb rp rt rtc"),
    ("rtc", "rb rtc"),
    ("option", "hr optgroup option"),
    ("optgroup", "hr optgroup"),
    ("caption", "col colgroup tbody td tfoot th thead tr"),
    ("colgroup", "caption colgroup tbody td tfoot th thead tr"),
    ("tbody tfoot thead", "caption col colgroup tbody tfoot thead"),
    ("tr", "caption col colgroup tbody tfoot thead tr"),
    ("td th", "caption col colgroup tbody td tfoot th thead tr"),
    ("head", "body"),
    ("body html", ""),
];

pub fn may_omit_end_tag(tag: &str) -> bool {
    ENDED_BY.iter().any(|(tags, _)| has(tags, tag))
}

/// Whether the start tag of `next` ends the element `open`.
pub fn ends_at_start_tag(open: &str, next: &str) -> bool {
    ENDED_BY.iter().any(|(tags, enders)| has(tags, open) && has(enders, next))
}

/// The element that the parser puts between `parent` and `child`.
pub fn implied_parent(parent: &str, child: &str) -> Option<&'static str> {
    match (parent, child) {
        ("table", "tr" | "td" | "th") => Some("tbody"),
        ("table", "col") => Some("colgroup"),
        ("tbody" | "tfoot" | "thead", "td" | "th") => Some("tr"),
        _ => None,
    }
}
