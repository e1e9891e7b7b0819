//! The `style` sections, by the styles that the browser computes.

use browser::{Page, Site};

fn open() -> Page {
    let site = Site::build("fixtures").with_header("Content-Security-Policy", crate::STRICT_POLICY);
    site.open("/?page=styles")
}

fn computed(page: &Page, css: &str, property: &str) -> String {
    let script = format!("getComputedStyle(document.querySelector('{css}')).{property}");
    page.eval(&script).as_str().unwrap_or_default().into()
}

#[test]
fn each_rule_reaches_as_far_as_its_scope() {
    let page = open();
    for (css, property, value) in [
        ("#outside", "fontStyle", "italic"),
        ("#given", "fontStyle", "italic"),
        ("#own", "fontStyle", "normal"),
        ("#given", "fontWeight", "700"),
        ("#own", "fontWeight", "400"),
        ("#outside", "fontWeight", "400"),
        ("section", "color", "rgb(4, 4, 4)"),
        ("em", "color", "rgb(5, 5, 5)"),
        ("body", "margin", "6px"),
        ("button", "color", "rgb(7, 7, 7)"),
        ("h2", "margin", "9px"),
    ] {
        assert_eq!(computed(&page, css, property), value, "{property} of {css}");
    }
    assert_eq!(page.console(), []);
}

#[test]
fn keyframes_of_one_name_stay_apart() {
    let page = open();
    assert_eq!(computed(&page, "h2", "opacity"), "0.5");
    assert_eq!(computed(&page, "#outside", "opacity"), "0.25");
}

#[test]
fn v_bind_and_slotted_follow_changes() {
    let page = open();
    assert_eq!(computed(&page, "h2", "color"), "rgb(2, 2, 2)");
    page.click("button");
    assert_eq!(computed(&page, "h2", "color"), "rgb(3, 3, 3)");
    assert_eq!(computed(&page, "#late", "fontWeight"), "700");
}
