use super::page;
use motet_core::host::Property;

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
