use super::page;
use motet_core::host::{Namespace, Property};

#[test]
fn markup_parses_as_in_a_browser() {
    for (written, parsed) in [
        (
            "<B CLASS=a title='\"<' hidden>x</b>",
            r#"<b class="a" title="&quot;&lt;" hidden="">x</b>"#,
        ),
        ("a < b &amp;&#65;&#x42;&nbsp;&copy;&nope; &", "a &lt; b &amp;AB&nbsp;©&amp;nope; &amp;"),
        ("<object><param name=a>b</object>", r#"<object><param name="a">b</object>"#),
        ("<br/><img src=a/b><i/>x", r#"<br><img src="a/b"><i>x</i>"#),
        ("<ul><li>a<ul><li>b</ul><li>c</ul>", "<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>"),
        ("<p>a<div>b</div></span>", "<p>a</p><div>b</div>"),
        (
            "<table><td>a<td>b<tr><th>c",
            "<table><tbody><tr><td>a</td><td>b</td></tr><tr><th>c</th></tr></tbody></table>",
        ),
        (
            "<style>a > b {}</STYLE><textarea>\n<b></textarea>",
            "<style>a > b {}</style><textarea>&lt;b&gt;</textarea>",
        ),
        (
            "<svg viewbox='0 0'><path/><g/></svg>",
            r#"<svg viewBox="0 0"><path></path><g></g></svg>"#,
        ),
        ("a<!-- b -->c<i title=\"", "a<!-- b -->c"),
    ] {
        assert_eq!(page(written).html(), parsed, "{written}");
    }
}

#[test]
fn every_prefix_of_some_markup_keeps_the_text_before_it() {
    let markup = "<p a='é' =b c = d/>&#x1F600;<!--é--><select><option selected>é</select></p><style>é</style>";
    for (end, _) in markup.char_indices() {
        assert!(page(&format!("kept{}", &markup[..end])).text().starts_with("kept"));
    }
}

#[test]
fn content_is_parsed_for_the_element_that_gets_it() {
    let page = page("<select></select><textarea></textarea>");
    page.find("select").element().set(Property::INNER_HTML, "<option>a<option selected>b<option>c");
    page.find("textarea").element().set(Property::INNER_HTML, "<b>&lt;</textarea>");
    assert_eq!(page.find("select").value(), "b");
    assert_eq!(page.find("textarea").value(), "<b><</textarea>");
}

#[test]
fn misplaced_markup_is_mended_as_in_a_browser() {
    for (written, parsed) in [
        ("<b>1<i>2</b>3</i>", "<b>1<i>2</i></b><i>3</i>"),
        ("<b>1<p>2</b>3</p>", "<b>1</b><p><b>2</b>3</p>"),
        ("<a>1<a>2", "<a>1</a><a>2</a>"),
        ("<h1>a<h2>b", "<h1>a</h1><h2>b</h2>"),
        ("a</p>b</br>", "a<p></p>b<br>"),
        (
            "a<table>b<i>c</i><tr><td>d",
            "ab<i>c</i><table><tbody><tr><td>d</td></tr></tbody></table>",
        ),
        ("<table><col>", "<table><colgroup><col></colgroup></table>"),
        ("<body class=a><tr><td>cell", "cell"),
        ("<form><form><input></form>", "<form><input></form>"),
        ("<svg><p>out", "<svg></svg><p>out</p>"),
        ("<svg><![CDATA[a<b]]></svg>", "<svg>a&lt;b</svg>"),
        ("<?php a ?><!-->b", "<!--?php a ?--><!---->b"),
        ("<xmp><b>&amp;</xmp>", "<xmp><b>&amp;</xmp>"),
        ("<template><td>a</template>", "<template><td>a</td></template>"),
    ] {
        assert_eq!(page(written).html(), parsed, "{written}");
    }
}

#[test]
fn every_character_reference_is_decoded() {
    let written = "\u{feff}&Lstrok;&oacute;d&zacute; &copy 1 &#128; &NotEqualTilde;";
    assert_eq!(page(written).text(), "\u{feff}Łódź © 1 € \u{2242}\u{338}");
    assert_eq!(page("<a href='?a&copy=1'>").html(), r#"<a href="?a&amp;copy=1"></a>"#);
}

#[test]
fn foreign_content_has_its_own_names_and_namespaces() {
    let svg = "<svg xmlns='s'><fegaussianblur stddeviation='1' xlink:href='#a'/></svg>";
    assert_eq!(
        page(svg).html(),
        r##"<svg xmlns="s"><feGaussianBlur stdDeviation="1" xlink:href="#a"></feGaussianBlur></svg>"##
    );
    let math = page("<math><mtext><a></a></mtext><annotation-xml encoding=text/html><q>");
    assert_eq!(math.find("a").namespace(), Namespace::Html);
    assert_eq!(math.find("q").namespace(), Namespace::Html);
    assert_eq!(math.find("mtext").namespace(), Namespace::MathMl);
}
