//! A field's name hides that member of its form, and an image's name that member of the document.

use browser::{Page, Site, json};

/// Has every member hidden, but for the one that the tests' own driver needs.
const HIDE: &str = "
    const namesOf = (prototype) => { const all = []; for (const name in prototype) all.push(name); return all }
    window.memberNames = namesOf(HTMLFormElement.prototype).join(' ')
    window.all = (css) => [...Document.prototype.querySelectorAll.call(document, css)]
    window.ids = () => all('main form').map((form) => Element.prototype.getAttribute.call(form, 'id'))
    new MutationObserver((_, observer) => {
        observer.disconnect()
        const root = document.documentElement
        for (const name of namesOf(Document.prototype)) {
            if (name !== 'querySelectorAll') root.append(Object.assign(new Image(), { name, hidden: true }))
        }
    }).observe(document, { childList: true })";

fn open() -> Page {
    let page = Site::build("fixtures").open_with_script("/?page=named_fields", HIDE);
    assert_eq!(page.eval("[document.title.localName, form1.style.name]"), json!(["img", "style"]));
    page
}

fn click(page: &Page, css: &str) {
    page.eval(&format!("all('{css}')[0].click()"));
}

#[test]
fn a_form_is_built_bound_and_heard() {
    let page = open();
    assert_eq!(page.texts("i"), ["1", "2"]);
    click(&page, "#form1 .send");
    assert_eq!(page.texts("#form1.wide[title=Wide][style='order: 1;'] b"), ["form"]);
    click(&page, "#form1 .send");
    assert!(!page.exists(".wide, [title], b"));

    page.eval("all('#form1 .text')[0].focus()");
    page.type_text("Ada");
    click(&page, "#form1 .clear");
    assert_eq!(page.value("#form1 .text"), "");
    assert_eq!(page.console(), []);
}

#[test]
fn a_form_is_moved_and_removed() {
    let page = open();
    page.eval("all('#form1 .text')[0].focus()");
    click(&page, "#reverse");
    assert_eq!(page.eval("ids()"), json!(["form3", "form2", "form1"]));
    assert!(page.exists("#form1 .text:focus"));
    click(&page, "#pop");
    assert_eq!(page.eval("ids()"), json!(["form3", "form2"]));
    click(&page, "#empty");
    assert_eq!(page.eval("ids()"), json!([]));
    assert_eq!(page.console(), []);
}

#[test]
fn the_document_takes_a_title_styles_and_teleports() {
    let page = open();
    assert_eq!(page.text("title"), "3 forms");
    assert_eq!(page.eval("getComputedStyle(all('body > #far')[0]).order"), "7");
}
