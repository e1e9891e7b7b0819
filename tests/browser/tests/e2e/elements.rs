//! SVG, MathML and custom elements.

use browser::{Site, json};

const STAR_RATING: &str = "customElements.define('star-rating', class extends HTMLElement {
    starCount = 0
    max = null
    connectedCallback() {
        const button = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('button'))
        button.append('Rate')
        button.onclick = () => this.dispatchEvent(new CustomEvent('rated', { detail: this.starCount + 1 }))
    }
})";

#[test]
fn a_components_root_takes_the_namespace_of_its_place() {
    let page = crate::open_fixture("elements");
    for _ in 0..2 {
        assert_eq!(
            page.eval("[drawn instanceof SVGAElement, written instanceof HTMLAnchorElement]"),
            json!([true, true])
        );
        page.click("button");
        page.click("button");
    }
}

#[test]
fn svg_attributes_and_mathml_take_effect() {
    let page = crate::open_fixture("elements");
    assert_eq!(page.eval("document.querySelector('svg').viewBox.baseVal.width"), json!(40));
    let widths = "[...document.querySelectorAll('use')].map(it => it.getBBox().width)";
    assert_eq!(page.eval(widths), json!([7, 7]));
    let is_stacked = "(([over, under]) => over.bottom <= under.top)(
        [...document.querySelectorAll('mn')].map(it => it.getBoundingClientRect()))";
    assert_eq!(page.eval(is_stacked), json!(true));
}

#[test]
fn a_custom_element_gets_its_properties_and_is_heard() {
    let page = Site::build("fixtures").open_with_script("/?page=elements", STAR_RATING);
    page.click("star-rating");
    assert_eq!(
        page.eval("(it => [it.starCount, it.max, it.extra, it.outerHTML])(document.querySelector('star-rating'))"),
        json!([2, null, true, r#"<star-rating label="Stars" max="5"></star-rating>"#])
    );
}
