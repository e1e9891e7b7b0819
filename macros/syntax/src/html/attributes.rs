//! The attributes that each element takes. Where standards and browsers differ, it takes both.

use super::{
    elements::{Language, is_prefixed},
    list::{has, names, rows},
};
use std::{collections::HashMap, sync::LazyLock};

/// By element. `*html` has those of every element, and `*svg` and `*mathml` those of a language.
static PUBLISHED: LazyLock<HashMap<&str, &str>> =
    LazyLock::new(|| rows(include_str!("tables/attributes.txt")));

/// What the published data lacks: RDFa, XML's and Vue's own, and what only some browsers have.
const UNPUBLISHED: &[(&str, &str)] = &[
    (
        "*html",
        "about aria-actions aria-dropeffect aria-grabbed content datatype inlist prefix property \
         rel resource rev role typeof vocab xml:base xml:lang xml:space xmlns",
    ),
    (
        "*svg",
        "color-profile color-rendering enable-background fill focusable font isolation kerning \
         marker mask-type mix-blend-mode requiredFeatures systemLanguage xlink:actuate \
         xlink:arcrole xlink:href xlink:role xlink:show xlink:title xlink:type",
    ),
    ("*mathml", "arg intent mathvariant"),
    ("area", "name"),
    ("button", "autocomplete"),
    ("col colgroup", "bgcolor"),
    ("iframe", "allowtransparency"),
    ("input", "false-value incremental indeterminate orient true-value"),
    ("output select textarea", "value"),
    ("animateMotion", "attributeName attributeType"),
    ("discard", "begin"),
    ("discard filter", "href"),
    ("feDropShadow", "edgeMode"),
    ("feFlood feImage feMerge feTurbulence", "in"),
    ("feImage", "decoding"),
    ("feMergeNode", "height result width x y"),
    ("set", "accumulate additive by calcMode from keySplines keyTimes values"),
    ("textPath", "dx dy rotate x y"),
    ("annotation annotation-xml semantics", "definitionURL encoding src"),
    ("math", "altimg alttext overflow"),
    ("mfenced", "close open separators"),
    ("mfrac", "bevelled"),
    ("mglyph", "alt height src valign width"),
    ("mlabeledtr", "columnalign rowalign"),
    ("mo", "fence linebreak separator"),
    ("mover munder munderover", "accent accentunder align"),
    ("mpadded mspace", "linebreak lspace voffset"),
    ("ms", "lquote rquote"),
    ("mstyle", "scriptminsize scriptsizemultiplier"),
    ("msub msup", "subscriptshift superscriptshift"),
    ("mtable", "columnwidth equalcolumns equalrows side"),
];

/// Those that the published data calls current, and those that are in use though it does not.
const IN_USE: [&str; 2] = [
    include_str!("tables/current_attributes.txt"),
    "actiontype amplitude attributionsrc baseProfile border cellpadding cellspacing columnlines \
     columnspacing denomalign end exponent filterRes frame frameborder framespacing intercept \
     interestfor list marginheight marginwidth notation numalign repeatDur restart rowlines \
     rowspacing scrolling selection slope summary switch tableValues version zoomAndPan",
];

/// The prefixes whose names the tables have, and those of other frameworks' directives.
const CLOSED_PREFIXES: &str = "attr bind class on prop style update use xlink xml";

/// Whether `tag` takes the attribute `name`. A custom element takes any.
pub fn is_attribute_of(tag: &str, name: &str) -> bool {
    let is_foreign =
        || is_prefixed(name) && name.split(':').next().is_some_and(|it| !has(CLOSED_PREFIXES, it));
    tag.contains('-')
        || is_open_ended(name)
        || is_foreign()
        || lists_of(tag).any(|list| has(list, name))
}

/// The attributes that `tag` takes, its own before the global ones.
pub fn attributes_of(tag: &str) -> impl Iterator<Item = &'static str> {
    lists_of(tag).flat_map(names)
}

/// The name that the HTML parser gives the attribute `name` of `tag`, if `tag` takes it.
pub fn standard_attribute(tag: &str, name: &str) -> Option<String> {
    let is_lower = !name.contains(|letter: char| letter.is_ascii_uppercase());
    if is_lower && is_attribute_of(tag, name) {
        return Some(name.into());
    }
    let known = attributes_of(tag).find(|known| known.eq_ignore_ascii_case(name));
    let name = known.map_or_else(|| name.to_ascii_lowercase(), Into::into);
    is_attribute_of(tag, &name).then_some(name)
}

/// Whether any standard element takes the attribute `name`. An obsolete one, such as `text` or
/// `link`, does not count: on a component, it is far likelier to be a mistaken prop.
pub fn is_attribute(name: &str) -> bool {
    let unpublished = UNPUBLISHED.iter().map(|(_, list)| list);
    is_open_ended(name) || IN_USE.iter().chain(unpublished).any(|list| has(list, name))
}

fn is_open_ended(name: &str) -> bool {
    let rest = name.strip_prefix("data-").or(name.strip_prefix("xmlns:"));
    rest.is_some_and(|rest| !rest.is_empty())
}

fn lists_of(tag: &str) -> impl Iterator<Item = &'static str> {
    let languages = [(Language::Svg, "*svg"), (Language::MathMl, "*mathml")].into_iter();
    let shared = languages.filter(move |(language, _)| language.has(tag)).map(|(_, key)| key);
    [tag, "*html"].into_iter().chain(shared).flat_map(|key| {
        let unpublished = UNPUBLISHED.iter().filter(move |(keys, _)| has(keys, key));
        PUBLISHED.get(key).copied().into_iter().chain(unpublished.map(|(_, list)| *list))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::html::is_element;

    #[test]
    fn elements_take_their_own_and_global_attributes() {
        for (tag, name) in [
            ("div", "popover"),
            ("div", "data-id"),
            ("input", "true-value"),
            ("svg", "viewBox"),
            ("use", "xlink:href"),
            ("mi", "mathvariant"),
            ("my-widget", "anything"),
            ("g", "inkscape:label"),
            ("span", "content"),
        ] {
            assert!(is_attribute_of(tag, name), "{name} on {tag}");
        }
        for (tag, name) in [
            ("div", "href"),
            ("p", "fill"),
            ("p", "aria-lable"),
            ("use", "xlink:hef"),
            ("p", "on:click"),
        ] {
            assert!(!is_attribute_of(tag, name), "{name} on {tag}");
        }
    }

    #[test]
    fn tables_agree() {
        let tags = UNPUBLISHED.iter().flat_map(|(tags, _)| names(tags));
        for tag in tags.filter(|tag| !tag.starts_with('*')) {
            assert!(is_element(tag), "{tag}");
        }
        assert!(is_attribute("placeholder") && !is_attribute("count") && !is_attribute("text"));
    }
}
