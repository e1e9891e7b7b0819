//! Markup that the HTML parser treats specially, mounted and hydrated.

use crate::hydration::{assert_adopted, open};
use browser::{Page, Site, json};
use hydrated::HOSTILE;

fn assert_shows(page: &Page, count: usize) {
    let script = "[
        document.querySelectorAll('table > tbody > tr').length,
        document.querySelectorAll('table > colgroup > col').length,
        row.childNodes.length,
        row.content.querySelector('p').textContent,
        row.content.querySelectorAll('form > i').length,
        getComputedStyle(document.querySelector('path')).fill,
        document.querySelector('svg').viewBox.baseVal.width,
        document.querySelector('g').getAttribute('editor:label'),
        [...document.querySelectorAll('b')].filter((it) => it instanceof HTMLElement).length,
        JSON.parse(document.querySelector('[type$=\"ld+json\"]').text),
        [styled.style.float, styled.style.fontFamily, styled.textContent],
    ]";
    let (data, styled) = (json!({ "name": HOSTILE, "count": count }), ["left", "Ab", "Ł"]);
    let (text, fill) = (count.to_string(), "rgb(1, 2, 3)");
    assert_eq!(
        page.eval(script),
        json!([count, 2, 0, text, count, fill, 9, "layer", count + 1, data, styled])
    );
}

fn assert_works(page: &Page) {
    assert_shows(page, 1);
    page.eval("document.querySelector('button').dispatchEvent(new Event('cart:changed'))");
    assert_shows(page, 2);
}

#[test]
fn an_app_builds_the_tree_that_the_parser_would() {
    assert_works(&Site::build("hydrated").open("/markup"));
}

#[test]
fn a_servers_page_hydrates_and_goes_on_updating() {
    let page = open("markup", "");
    assert_adopted(&page);
    assert_works(&page);
}
