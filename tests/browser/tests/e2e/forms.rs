//! `v-model` under real typing, focus and composition.

use browser::{Page, json};

fn open() -> Page {
    crate::open_fixture("forms")
}

fn retype(page: &Page, field: &str, text: &str) {
    page.click(field);
    page.press("Control+a");
    page.press("Backspace");
    page.type_text(text);
}

#[test]
fn typing_keeps_the_caret_and_emptying_the_model_empties_the_field() {
    let page = open();
    page.type_text("ad");
    page.press("ArrowLeft");
    page.type_text("bc");
    assert_eq!(page.text("#text-model"), "abcd/4");
    page.click("#clear");
    assert_eq!(page.value("#text"), "");
}

#[test]
fn a_composition_is_untouched_and_written_once() {
    let page = open();
    let fire = |event: &str| {
        page.eval(&format!("document.activeElement.dispatchEvent(new CompositionEvent('{event}'))"))
    };
    fire("compositionstart");
    page.type_text("ni");
    page.eval("document.querySelector('#tick').click()");
    page.wait_for("#text[title='1']");
    assert_eq!((page.value("#text"), page.text("#text-model")), ("ni".into(), "/0".into()));
    page.eval("document.activeElement.select(); document.execCommand('insertText', false, '你好')");
    fire("compositionend");
    assert_eq!((page.value("#text"), page.text("#text-model")), ("你好".into(), "你好/1".into()));
}

#[test]
fn lazy_and_trim_wait_for_the_focus_to_leave() {
    let page = open();
    retype(&page, "#lazy", " a b ");
    assert_eq!(page.text("#lazy-model"), "");
    page.press("Tab");
    assert_eq!((page.value("#lazy"), page.text("#lazy-model")), ("a b".into(), "a b".into()));
}

#[test]
fn a_number_is_never_rewritten_while_it_is_typed() {
    let page = open();
    for (typed, stored) in [("-1.50", "-1.5"), ("1e3", "1000"), ("12px", "12"), ("abc", "12")] {
        retype(&page, "#amount", typed);
        assert_eq!(page.value("#amount"), typed);
        assert_eq!(page.text("#numbers"), format!("{stored}/7"));
    }
    for (typed, stored) in [("1e2", "100"), ("300", "")] {
        retype(&page, "#byte", typed);
        assert_eq!(page.value("#byte"), typed);
        assert_eq!(page.text("#numbers"), format!("12/{stored}"));
    }
}

#[test]
fn radios_and_checkboxes_follow_the_keyboard() {
    let page = open();
    page.click("#large:checked");
    page.press("ArrowUp");
    page.press("Tab");
    page.press(" ");
    assert_eq!(page.text("#toggles"), "Small/true");
}

#[test]
fn selects_follow_options_that_arrive_move_and_leave() {
    let page = open();
    page.click("#load");
    assert_eq!(page.texts("option:checked"), ["b", "a", "c"]);
    page.click("#reverse");
    assert_eq!(page.texts("option:checked"), ["b", "c", "a"]);
    page.click("#drop");
    let index = || page.eval("document.querySelector('#one').selectedIndex");
    assert_eq!(index(), json!(-1));
    page.click("#reverse");
    assert_eq!((index(), page.text("#selects")), (json!(-1), "b/ca".into()));
    page.eval("document.querySelector('#one').focus()");
    page.press("c");
    page.click("#many option");
    assert_eq!(page.text("#selects"), "c/a");
}
