//! Handlers behave as listeners on their elements do.

use browser::Page;

fn open() -> Page {
    crate::open_fixture("events")
}

#[test]
fn stop_on_a_parent_spares_the_child() {
    let page = open();
    page.click("#child");
    assert_eq!(page.text("output"), "child parent");
}

#[test]
fn events_that_do_not_bubble_reach_their_own_element_only() {
    let page = open();
    page.eval("document.querySelector('#field').focus()");
    page.hover("#hovered");
    page.eval("document.querySelector('#scroller').scrollTop = 50");
    page.wait_until("document.querySelector('output').textContent.includes('scroll')");
    assert_eq!(page.text("output"), "focus enter scroll");
}

#[test]
fn a_click_inside_a_shadow_root_is_its_hosts_own() {
    let page = open();
    page.eval(
        "document.querySelector('#host').attachShadow({ mode: 'open' }).innerHTML =
            '<button style=\"width: 100%\">Inside</button>'",
    );
    page.click("#host");
    assert_eq!(page.text("output"), "host");
}

#[test]
fn a_handler_may_focus_and_click_other_elements() {
    let page = open();
    page.click("#poke");
    assert_eq!(page.text("output"), "focus click done");
    assert!(page.exists("#field:focus"));
}

#[test]
fn modifiers_filter_real_keys() {
    let page = open();
    page.click("#keys");
    for key in ["Enter", "Control+Shift+Enter", "Control+Enter", "x", "y", "Escape"] {
        page.press(key);
    }
    assert_eq!((page.text("output"), page.value("#keys")), ("send x escape".into(), "y".into()));
}

#[test]
fn a_focused_field_may_be_removed_though_its_blur_reads_a_local_ref() {
    let page = open();
    page.click("#editor");
    page.type_text("draft");
    page.press("Tab");
    page.click("#editor");
    page.press("Escape");
    assert!(!page.exists("#editor"));
    assert_eq!(page.text("output"), "draft");
    assert_eq!(page.console(), []);
}
