//! Nesting that the HTML parser would rearrange, so that the page would differ from the template.

use super::{
    elements::Language,
    list::{has, names},
};

const TEXT_ONLY: &str = "iframe script style textarea title";
const HEADINGS: &str = "h1 h2 h3 h4 h5 h6";

/// Elements whose start tag ends an open `<p>`.
pub(super) const ENDS_PARAGRAPH: &str = "\
    address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption \
    figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search \
    section summary table ul";

/// Elements past which the parser does not look for an open element to end.
const SCOPES: &str = "caption html marquee object table td template th";

/// Elements past which a list item does not end an open one.
const ITEM_SCOPES: &str = "\
    article aside blockquote body button caption dd details dl dt fieldset figcaption figure \
    footer form h1 h2 h3 h4 h5 h6 header hgroup li main menu nav noscript object ol pre search \
    section select summary table td template th ul";

/// HTML elements whose start tag ends the SVG or MathML around it.
const ENDS_FOREIGN: &str = "\
    b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li \
    menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var";

/// Why `child` cannot go inside `ancestors`, which are given outermost first.
///
/// Whatever surrounds the outermost ancestor is unknown, and taken to be suitable.
pub fn nesting_error(ancestors: &[&str], child: &str) -> Option<String> {
    let parent = *ancestors.last()?;
    let (language, html_ancestors) = context(ancestors);
    let (culprit, advice) = match language {
        Language::Html => match parent_advice(parent, child) {
            Some(advice) => (parent, advice),
            None => ended_ancestor(html_ancestors, child)?,
        },
        _ if !has(ENDS_FOREIGN, child) => return None,
        Language::Svg => (parent, "wrap it in `<foreignObject>`".into()),
        Language::MathMl => (parent, "wrap it in `<mtext>`".into()),
    };
    Some(format!(
        "`<{child}>` cannot be inside `<{culprit}>`; {advice}\n\
         a browser's HTML parser would not keep it there"
    ))
}

/// Why text that is not blank cannot go directly inside `parent`.
pub fn text_error(parent: &str) -> Option<String> {
    allowed_children(parent)?;
    let advice = match parent {
        "head" => "put it in `<title>` or `<body>`",
        "html" => "put it in `<body>`",
        "table" | "colgroup" => "put it in a `<td>` or a `<caption>`",
        _ => "put it in a `<td>` or a `<th>`",
    };
    Some(format!(
        "text cannot be directly inside `<{parent}>`; {advice}\n\
         a browser's HTML parser would not keep it there"
    ))
}

/// Whether the parser reads what is inside `ancestors` as SVG or MathML.
pub fn is_foreign_content(ancestors: &[&str]) -> bool {
    context(ancestors).0 != Language::Html
}

/// The language of the last ancestor's children, and the ancestors since the last SVG or MathML
/// one.
fn context<'a>(ancestors: &'a [&'a str]) -> (Language, &'a [&'a str]) {
    let mut inside = None;
    let mut html_start = 0;
    for (index, &tag) in ancestors.iter().enumerate() {
        let language = match (inside, tag) {
            (Some(foreign @ (Language::Svg | Language::MathMl)), _) => foreign,
            (_, "svg") => Language::Svg,
            (_, "math") => Language::MathMl,
            (None, _) if Language::Html.has(tag) => Language::Html,
            (None, _) if Language::Svg.has(tag) => Language::Svg,
            (None, _) if Language::MathMl.has(tag) => Language::MathMl,
            _ => Language::Html,
        };
        if language != Language::Html {
            html_start = index + 1;
        }
        inside = match (language, tag) {
            (Language::Svg, "foreignObject" | "desc" | "title")
            | (Language::MathMl, "annotation-xml" | "mi" | "mn" | "mo" | "ms" | "mtext") => {
                Some(Language::Html)
            }
            // An outermost `<a>` may be SVG's.
            (Language::Html, "a") => inside,
            _ => Some(language),
        };
    }
    (inside.unwrap_or(Language::Html), &ancestors[html_start..])
}

fn allowed_children(parent: &str) -> Option<&'static str> {
    Some(match parent {
        "table" => "caption colgroup thead tbody tfoot",
        "thead" | "tbody" | "tfoot" => "tr",
        "tr" => "td th",
        "colgroup" => "col",
        "html" => "head body",
        "head" => "base link meta noscript script style title",
        _ => return None,
    })
}

fn allowed_parents(child: &str) -> Option<&'static str> {
    Some(match child {
        "caption" | "colgroup" | "thead" | "tbody" | "tfoot" => "table",
        "tr" => "tbody thead tfoot",
        "td" | "th" => "tr",
        "col" => "colgroup",
        "head" | "body" => "html",
        _ => return None,
    })
}

/// How to mend `child`, if it cannot be directly inside `parent`.
fn parent_advice(parent: &str, child: &str) -> Option<String> {
    let advice = match (parent, child) {
        ("template", _) => return None,
        _ if has(TEXT_ONLY, parent) => "it holds only text, so move the element out",
        ("table" | "thead" | "tbody" | "tfoot" | "tr", "script" | "style" | "template")
        | ("colgroup" | "head", "template") => return None,
        ("table", "tr") => "wrap it in `<tbody>`",
        ("table", "td" | "th") => "wrap it in `<tbody>` and `<tr>`",
        ("table", "col") => "wrap it in `<colgroup>`",
        ("thead" | "tbody" | "tfoot", "td" | "th") => "wrap it in `<tr>`",
        ("tr", _) if allowed_parents(child).is_none() => "wrap it in `<td>` or `<th>`",
        (_, "html") => "make it the outermost element",
        ("option", "option" | "optgroup" | "hr")
        | ("optgroup", "optgroup" | "hr")
        | ("rb" | "rp" | "rt", "rb" | "rp" | "rt" | "rtc")
        | ("rtc", "rb" | "rtc") => return Some(format!("close the `<{parent}>` first")),
        _ if has(HEADINGS, parent) && has(HEADINGS, child) => {
            "close the heading first, or use `<span>`"
        }
        _ => return placement_advice(parent, child),
    };
    Some(advice.into())
}

fn placement_advice(parent: &str, child: &str) -> Option<String> {
    if let Some(parents) = allowed_parents(child) {
        return (!has(parents, parent)).then(|| format!("put it directly in {}", one_of(parents)));
    }
    let children = allowed_children(parent).filter(|children| !has(children, child))?;
    Some(format!("move it elsewhere, as only {} can go here", one_of(children)))
}

/// The ancestor that the start tag of `child` would end or clash with, and how to mend that.
fn ended_ancestor<'a>(ancestors: &[&'a str], child: &str) -> Option<(&'a str, String)> {
    let open = |targets: &str, boundaries: &[&str]| {
        let is_boundary = |tag| boundaries.iter().any(|list| has(list, tag));
        let mut outwards = ancestors.iter().rev().copied();
        let nearest = outwards.find(|&tag| has(targets, tag) || is_boundary(tag))?;
        has(targets, nearest).then_some(nearest)
    };
    if has(ENDS_PARAGRAPH, child) && open("p", &[SCOPES, "button select"]).is_some() {
        return Some(("p", "close the `<p>` first, or make it a `<div>`".into()));
    }
    let ended = match child {
        "a" | "button" | "nobr" => open(child, &[SCOPES, "select"]),
        "form" => open("form", &["template"]),
        "input" | "select" => open("select", &[SCOPES]),
        "li" => open("li", &[ITEM_SCOPES]),
        "dd" | "dt" => open("dd dt", &[ITEM_SCOPES]),
        _ => None,
    }?;
    let alternative = match child {
        "li" => ", or wrap the inner one in `<ul>` or `<ol>`",
        "dd" | "dt" => ", or wrap the inner one in `<dl>`",
        _ => "",
    };
    Some((ended, format!("close the outer `<{ended}>` first{alternative}")))
}

fn one_of(tags: &'static str) -> String {
    let tags: Vec<_> = names(tags).map(|tag| format!("`<{tag}>`")).collect();
    match tags.as_slice() {
        [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => tags.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn error(path: &str) -> Option<String> {
        let tags: Vec<_> = path.split(' ').collect();
        let (child, ancestors) = tags.split_last().unwrap();
        nesting_error(ancestors, child)
    }

    #[test]
    fn names_the_child_and_the_ancestor_at_fault() {
        for (path, culprit) in [
            ("table tr", "table"),
            ("table div", "table"),
            ("tr div", "tr"),
            ("div td", "div"),
            ("p span b div", "p"),
            ("a div a", "a"),
            ("button span button", "button"),
            ("form table tbody tr td form", "form"),
            ("h1 h2", "h1"),
            ("li div li", "li"),
            ("dt dd", "dt"),
            ("textarea b", "textarea"),
            ("svg g div", "g"),
            ("g p", "g"),
            ("math span", "math"),
            ("svg foreignObject p div", "p"),
        ] {
            let child = path.rsplit(' ').next().unwrap();
            let start = format!("`<{child}>` cannot be inside `<{culprit}>`; ");
            assert!(error(path).expect(path).starts_with(&start), "{path}");
        }
    }

    #[test]
    fn allows_what_the_parser_keeps() {
        for path in [
            "td",
            "tr td",
            "table tbody tr td table",
            "table template",
            "p button div",
            "p svg foreignObject div",
            "li ul li",
            "a svg a",
            "svg a a",
            "h1 span h2",
            "math mtext b",
            "select optgroup option",
            "noscript p",
        ] {
            assert_eq!(error(path), None, "{path}");
        }
    }

    #[test]
    fn text_belongs_in_cells() {
        assert!(text_error("tr").unwrap().contains("`<td>`"));
        assert_eq!(text_error("td"), None);
    }
}
