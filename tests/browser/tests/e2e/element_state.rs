//! Attributes that take effect as they do in parsed HTML, though the elements are made by script.

use browser::{Page, Site, Value, json};

const DEFINITIONS: &str = "
    customElements.define('my-button', class extends HTMLButtonElement { isMine = true }, { extends: 'button' })
    customElements.define('my-card', class extends HTMLElement {})";

fn open() -> Page {
    Site::build("fixtures").open_with_script("/?page=markup", DEFINITIONS)
}

fn each(page: &Page, css: &str, expression: &str) -> Value {
    page.eval(&format!("[...document.querySelectorAll('{css}')].map(it => {expression})"))
}

#[test]
fn a_range_starts_from_all_its_attributes_in_any_order() {
    assert_eq!(
        each(&open(), "#ranges input", "+it.value"),
        json!([150, 150, 150, 150, 150, 0.5, 110, 100])
    );
}

#[test]
fn is_makes_a_customized_built_in_element() {
    assert_eq!(each(&open(), "#upgraded button", "it.isMine"), json!([true, true, true, true]));
}

#[test]
fn a_custom_element_reads_a_global_attributes_text_as_any_element_does() {
    let page = open();
    assert_eq!(
        each(&page, "my-card", "[it.draggable, it.spellcheck, it.translate, it.hidden]"),
        json!([[false, false, false, false], [true, true, false, false]])
    );
    page.click("#mixed input:last-child");
    assert_eq!(each(&page, "my-card", "it.getAttributeNames()")[0], json!(["translate"]));
}

#[test]
fn a_fixed_indeterminate_or_muted_sets_the_state() {
    let page = open();
    assert_eq!(page.count("#mixed :indeterminate"), 3);
    assert_eq!(each(&page, "video", "it.muted"), json!([true, true, true, true]));
}
