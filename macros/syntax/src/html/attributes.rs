//! The attributes that each element takes. Where standards and browsers differ, it takes both.

use super::{
    elements::{MATHML, SVG},
    has, names,
};

const GLOBAL: &str = "\
    accesskey anchor autocapitalize autocorrect autofocus class contenteditable dir draggable \
    elementtiming enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref \
    itemscope itemtype lang nonce part popover role slot spellcheck style tabindex title \
    translate virtualkeyboardpolicy writingsuggestions xml:base xml:lang xml:space xmlns";

const RDFA: &str = "about datatype inlist prefix property resource typeof vocab";

const ARIA: &str = "\
    aria-activedescendant aria-atomic aria-autocomplete aria-braillelabel \
    aria-brailleroledescription aria-busy aria-checked aria-colcount aria-colindex \
    aria-colindextext aria-colspan aria-controls aria-current aria-describedby aria-description \
    aria-details aria-disabled aria-dropeffect aria-errormessage aria-expanded aria-flowto \
    aria-grabbed aria-haspopup aria-hidden aria-invalid aria-keyshortcuts aria-label \
    aria-labelledby aria-level aria-live aria-modal aria-multiline aria-multiselectable \
    aria-orientation aria-owns aria-placeholder aria-posinset aria-pressed aria-readonly \
    aria-relevant aria-required aria-roledescription aria-rowcount aria-rowindex \
    aria-rowindextext aria-rowspan aria-selected aria-setsize aria-sort aria-valuemax \
    aria-valuemin aria-valuenow aria-valuetext";

const SVG_GLOBAL: &str = "\
    alignment-baseline baseline-shift clip clip-path clip-rule color color-interpolation \
    color-interpolation-filters color-profile color-rendering cursor direction display \
    dominant-baseline enable-background fill fill-opacity fill-rule filter flood-color \
    flood-opacity focusable font font-family font-size font-size-adjust font-stretch font-style \
    font-variant font-weight glyph-orientation-horizontal glyph-orientation-vertical \
    image-rendering isolation kerning letter-spacing lighting-color marker marker-end \
    marker-mid marker-start mask mask-type mix-blend-mode opacity overflow paint-order \
    pointer-events requiredExtensions requiredFeatures shape-rendering stop-color stop-opacity \
    stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit \
    stroke-opacity stroke-width systemLanguage text-anchor text-decoration text-overflow \
    text-rendering transform transform-origin unicode-bidi vector-effect visibility white-space \
    word-spacing writing-mode xlink:actuate xlink:arcrole xlink:href xlink:role xlink:show \
    xlink:title xlink:type";

const MATHML_GLOBAL: &str = "\
    arg displaystyle href intent mathbackground mathcolor mathsize mathvariant scriptlevel";

/// Elements, and attributes that they take beside the global ones.
const SPECIFIC: &[(&str, &str)] = &[
    (
        "a area",
        "attributionsrc coords download href hreflang interestfor name ping referrerpolicy rel \
         rev shape target type",
    ),
    ("area", "alt"),
    (
        "audio video",
        "autoplay controls controlslist crossorigin disableremoteplayback loading loop muted \
         preload src",
    ),
    ("video", "disablepictureinpicture height playsinline poster width"),
    ("base", "href target"),
    ("blockquote del ins q", "cite"),
    ("del ins time", "datetime"),
    (
        "button input",
        "disabled form formaction formenctype formmethod formnovalidate formtarget name \
         popovertarget popovertargetaction type value",
    ),
    ("button", "autocomplete command commandfor interestfor"),
    ("canvas", "height width"),
    ("col colgroup", "span width"),
    ("data li", "value"),
    ("details", "name open"),
    ("dialog", "closedby open"),
    ("embed", "height src type width"),
    ("fieldset", "disabled form name"),
    ("form", "accept-charset action autocomplete enctype method name novalidate rel target"),
    (
        "iframe",
        "allow allowfullscreen allowtransparency credentialless csp frameborder height loading \
         marginheight marginwidth name referrerpolicy sandbox scrolling src srcdoc width",
    ),
    (
        "img",
        "alt attributionsrc border crossorigin decoding fetchpriority height ismap loading \
         referrerpolicy sizes src srcset usemap width",
    ),
    (
        "input",
        "accept alpha alt autocomplete capture checked colorspace dirname false-value height \
         incremental indeterminate list max maxlength min minlength multiple orient pattern \
         placeholder readonly required size src step switch true-value webkitdirectory width",
    ),
    ("label", "for form"),
    (
        "link",
        "as blocking color crossorigin disabled fetchpriority href hreflang imagesizes \
         imagesrcset integrity media referrerpolicy rel rev sizes type",
    ),
    ("map slot", "name"),
    ("meta", "charset content http-equiv media name"),
    ("meter", "high low max min optimum value"),
    ("object", "data form height name type usemap width"),
    ("ol", "reversed start type"),
    ("optgroup option", "disabled label"),
    ("option", "selected value"),
    ("output", "for form name value"),
    ("param", "name value"),
    ("progress", "max value"),
    (
        "script",
        "async blocking charset crossorigin defer fetchpriority href integrity nomodule \
         referrerpolicy src type",
    ),
    ("select", "autocomplete disabled form multiple name required size value"),
    ("source", "height media sizes src srcset type width"),
    ("style", "blocking media type"),
    ("table", "align bgcolor border cellpadding cellspacing summary width"),
    ("col colgroup tbody td tfoot th thead tr", "align bgcolor valign"),
    ("td th", "abbr colspan headers height rowspan scope width"),
    (
        "template",
        "shadowrootclonable shadowrootcustomelementregistry shadowrootdelegatesfocus \
         shadowrootmode shadowrootserializable",
    ),
    (
        "textarea",
        "autocomplete cols dirname disabled form maxlength minlength name placeholder readonly \
         required rows value wrap",
    ),
    ("track", "default kind label src srclang"),
    ("svg", "baseProfile version xmlns:xlink zoomAndPan"),
    ("marker pattern svg symbol view", "preserveAspectRatio viewBox"),
    ("filter foreignObject image mask pattern rect svg symbol use", "height width x y"),
    (
        "discard feImage filter image linearGradient mpath pattern radialGradient textPath use",
        "href",
    ),
    ("circle ellipse line path polygon polyline rect", "pathLength"),
    ("circle radialGradient", "cx cy r"),
    ("ellipse", "cx cy rx ry"),
    ("rect", "rx ry"),
    ("line linearGradient", "x1 x2 y1 y2"),
    ("path", "d"),
    ("polygon polyline", "points"),
    ("linearGradient radialGradient", "gradientTransform gradientUnits spreadMethod"),
    ("radialGradient", "fr fx fy"),
    ("stop", "offset"),
    ("clipPath", "clipPathUnits"),
    ("mask", "maskContentUnits maskUnits"),
    ("marker", "markerHeight markerUnits markerWidth orient"),
    ("marker symbol", "refX refY"),
    ("pattern", "patternContentUnits patternTransform patternUnits"),
    ("feImage image", "crossorigin decoding fetchpriority preserveAspectRatio"),
    ("text textPath tspan", "dx dy lengthAdjust rotate textLength x y"),
    ("textPath", "method path side spacing startOffset"),
    (
        "animate animateMotion animateTransform set",
        "accumulate additive attributeName attributeType begin by calcMode dur end from href \
         keySplines keyTimes max min repeatCount repeatDur restart to values",
    ),
    ("animateMotion", "keyPoints origin path rotate"),
    ("animateTransform", "type"),
    ("discard", "begin"),
    ("filter", "filterRes filterUnits primitiveUnits"),
    (
        "feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix \
         feDiffuseLighting feDisplacementMap feDropShadow feFlood feGaussianBlur feImage \
         feMerge feMergeNode feMorphology feOffset feSpecularLighting feTile feTurbulence",
        "height in result width x y",
    ),
    ("feBlend", "in2 mode"),
    ("feColorMatrix", "type values"),
    ("feComposite", "in2 k1 k2 k3 k4 operator"),
    (
        "feConvolveMatrix",
        "bias divisor edgeMode kernelMatrix kernelUnitLength order preserveAlpha targetX \
         targetY",
    ),
    ("feDiffuseLighting", "diffuseConstant kernelUnitLength surfaceScale"),
    ("feDisplacementMap", "in2 scale xChannelSelector yChannelSelector"),
    ("feDistantLight", "azimuth elevation"),
    ("feDropShadow feOffset", "dx dy"),
    ("feDropShadow feGaussianBlur", "edgeMode stdDeviation"),
    (
        "feFuncA feFuncB feFuncG feFuncR",
        "amplitude exponent intercept offset slope tableValues type",
    ),
    ("feMorphology", "operator radius"),
    ("fePointLight feSpotLight", "x y z"),
    ("feSpecularLighting", "kernelUnitLength specularConstant specularExponent surfaceScale"),
    ("feSpotLight", "limitingConeAngle pointsAtX pointsAtY pointsAtZ specularExponent"),
    ("feTurbulence", "baseFrequency numOctaves seed stitchTiles type"),
    ("math", "altimg alttext display overflow"),
    ("annotation annotation-xml semantics", "definitionURL encoding src"),
    ("maction", "actiontype selection"),
    ("menclose", "notation"),
    ("mfenced", "close open separators"),
    ("mfrac", "bevelled denomalign linethickness numalign"),
    ("mglyph", "alt height src valign width"),
    (
        "mo",
        "accent fence form largeop linebreak lspace maxsize minsize movablelimits rspace \
         separator stretchy symmetric",
    ),
    ("mover munder munderover", "accent accentunder align"),
    ("mpadded mspace", "depth height linebreak lspace voffset width"),
    ("ms", "lquote rquote"),
    ("mstyle", "scriptminsize scriptsizemultiplier"),
    ("mmultiscripts msub msubsup msup", "subscriptshift superscriptshift"),
    (
        "mtable",
        "align columnlines columnspacing columnwidth equalcolumns equalrows frame framespacing \
         rowlines rowspacing side width",
    ),
    ("mlabeledtr mtable mtd mtr", "columnalign rowalign"),
    ("mtd", "columnspan rowspan"),
];

/// Whether `tag` takes the attribute `name`. A custom element takes any.
pub fn is_attribute_of(tag: &str, name: &str) -> bool {
    tag.contains('-') || is_open_ended(name) || lists_of(tag).any(|list| has(list, name))
}

/// The attributes that `tag` takes, its own before the global ones.
pub fn attributes_of(tag: &str) -> impl Iterator<Item = &'static str> {
    lists_of(tag).flat_map(names)
}

/// Whether any standard element takes the attribute `name`.
pub fn is_attribute(name: &str) -> bool {
    let shared = [GLOBAL, ARIA, RDFA, SVG_GLOBAL, MATHML_GLOBAL];
    is_open_ended(name)
        || shared.iter().any(|list| has(list, name))
        || SPECIFIC.iter().any(|(_, list)| has(list, name))
}

fn is_open_ended(name: &str) -> bool {
    let rest = name.strip_prefix("data-").or(name.strip_prefix("xmlns:"));
    rest.is_some_and(|rest| !rest.is_empty())
}

fn lists_of(tag: &str) -> impl Iterator<Item = &'static str> {
    SPECIFIC
        .iter()
        .filter(move |(tags, _)| has(tags, tag))
        .map(|(_, list)| *list)
        .chain([GLOBAL, ARIA, RDFA])
        .chain(has(SVG, tag).then_some(SVG_GLOBAL))
        .chain(has(MATHML, tag).then_some(MATHML_GLOBAL))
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
        ] {
            assert!(is_attribute_of(tag, name), "{name} on {tag}");
        }
        for (tag, name) in [("div", "href"), ("p", "fill"), ("p", "aria-lable")] {
            assert!(!is_attribute_of(tag, name), "{name} on {tag}");
        }
    }

    #[test]
    fn tables_agree() {
        for tag in SPECIFIC.iter().flat_map(|(tags, _)| names(tags)) {
            assert!(is_element(tag), "{tag}");
            assert!(attributes_of(tag).all(is_attribute), "{tag}");
        }
        assert!(!is_attribute("count"));
    }
}
