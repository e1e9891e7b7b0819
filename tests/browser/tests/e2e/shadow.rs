//! Apps that are mounted in shadow roots.

use browser::{Page, Site, json};

/// One app is to go straight in its root, and one in an element of it.
const PLACES: &str = "
    window.roots = [0, 1].map(() => document.createElement('div').attachShadow({ mode: 'open' }))
    const all = [roots[0], roots[1].appendChild(document.createElement('div'))]
    window.places = { length: 2, item: (index) => all[index] }
    window.styleOf = (root, css) => getComputedStyle(root.querySelector(css))";

fn open() -> Page {
    let page = Site::build("fixtures").open_with_script("/?page=shadow", PLACES);
    page.eval("document.body.append(...roots.map(root => root.host))");
    page
}

#[test]
fn an_apps_styles_go_to_its_own_root() {
    let page = open();
    let buttons =
        "[...roots, document].map(it => styleOf(it, 'button')).map(it => [it.order, it.margin])";
    assert_eq!(page.eval(buttons), json!([["1", "0px"], ["1", "0px"], ["0", "3px"]]));
    page.eval("roots.forEach(root => root.querySelector('#more').click())");
    assert_eq!(page.eval("roots.map(root => styleOf(root, 'b').order)"), json!(["2", "2"]));
}

#[test]
fn styles_follow_a_teleport_out_of_the_root() {
    let page = open();
    page.eval("roots[0].querySelector('#open').click()");
    assert_eq!(page.eval("styleOf(document, '#far').order"), "1");
}

#[test]
fn a_focused_field_is_removed_after_its_blur() {
    let page = open();
    page.eval("roots[0].querySelector('input').focus()");
    page.press("Enter");
    let shown = "['input', 'b'].map(css => roots[0].querySelectorAll(css).length)";
    assert_eq!((page.eval(shown), page.console()), (json!([0, 1]), vec![]));
}
