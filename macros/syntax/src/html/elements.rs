//! The elements of HTML, SVG and MathML.

use super::{has, names};

pub(super) const HTML: &str = "\
    a abbr address area article aside audio b base bdi bdo blockquote body br button canvas \
    caption cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed \
    fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i \
    iframe img input ins kbd label legend li link main map mark menu meta meter nav noscript \
    object ol optgroup option output p param picture pre progress q rb rp rt rtc ruby s samp \
    script search section select selectedcontent slot small source span strong style sub \
    summary sup table tbody td template textarea tfoot th thead time title tr track u ul var \
    video wbr";

pub(super) const SVG: &str = "\
    a animate animateMotion animateTransform circle clipPath defs desc discard ellipse feBlend \
    feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting \
    feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR \
    feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight \
    feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g image line \
    linearGradient marker mask metadata mpath path pattern polygon polyline radialGradient rect \
    script set stop style svg switch symbol text textPath title tspan use view";

pub(super) const MATHML: &str = "\
    annotation annotation-xml maction maligngroup malignmark math menclose merror mfenced mfrac \
    mglyph mi mlabeledtr mlongdiv mmultiscripts mn mo mover mpadded mphantom mprescripts mroot \
    mrow ms mscarries mscarry msgroup msline mspace msqrt msrow mstack mstyle msub msubsup msup \
    mtable mtd mtext mtr munder munderover none semantics";

/// Whether `tag` is a standard element, in the standard's own case.
pub fn is_element(tag: &str) -> bool {
    has(HTML, tag) || has(SVG, tag) || has(MATHML, tag)
}

/// Every standard element, HTML's first.
pub fn elements() -> impl Iterator<Item = &'static str> {
    let svg_only = names(SVG).filter(|tag| !has(HTML, tag));
    names(HTML).chain(svg_only).chain(names(MATHML))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn knows_whole_names_in_their_own_case() {
        assert!(elements().all(is_element));
        assert!(["div", "foreignObject", "mfrac"].into_iter().all(is_element));
        assert!(!["", "di", "a abbr", "foreignobject"].into_iter().any(is_element));
        assert!(motet_formats::is_void("input") && !motet_formats::is_void("textarea"));
    }
}
