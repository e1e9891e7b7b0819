//! Controls stay in step with their models, under real clicks and keys.

use browser::{Page, json};

fn open() -> Page {
    crate::open_fixture("controls")
}

fn retype(page: &Page, field: &str, text: &str) {
    page.click(field);
    page.press("Control+a");
    page.type_text(text);
}

#[test]
fn two_edits_of_a_bound_model_both_land() {
    let page = open();
    page.click("#push");
    assert_eq!(page.text("#push"), "[1, 2]");
}

#[test]
fn a_refused_tick_or_choice_is_taken_back() {
    let page = open();
    page.click("#flag");
    page.click("#size2");
    page.eval("document.querySelector('#plan').focus()");
    page.press("2");
    let checked = ["#flag:checked", "#size1:checked", "#size2:checked"].map(|it| page.exists(it));
    assert_eq!((checked, page.value("#plan")), ([false, true, false], "1".into()));
}

#[test]
fn a_field_shows_its_model_once_its_edit_is_committed() {
    let page = open();
    for (field, typed, shown) in [
        ("#capped", "500", "50"),
        ("#float", "+03.5", "3.5"),
        ("#float", "-", "-"),
        ("#slow", "pending", "pending"),
    ] {
        retype(&page, field, typed);
        page.press("Tab");
        assert_eq!(page.value(field), shown);
    }
}

#[test]
fn trim_on_a_wrapper_keeps_the_typed_space_until_the_commit() {
    let page = open();
    retype(&page, "#name", "Ann B");
    page.press("Backspace");
    assert_eq!(page.value("#name"), "Ann ");
    page.press("Tab");
    assert_eq!(page.value("#name"), "Ann");
}

#[test]
fn a_bound_value_is_restored_when_a_watcher_puts_it_back() {
    let page = open();
    page.click("#digits");
    page.press("End");
    page.type_text("x3y");
    assert_eq!(page.value("#digits"), "123");
}

#[test]
fn a_value_is_applied_after_its_limits_and_options() {
    let page = open();
    assert_eq!(page.count("#many :checked"), 0);
    page.click("#load");
    let values = ["#modelled", "#bound", "#fixed", "#area", "#menu"].map(|it| page.value(it));
    assert_eq!(values, ["240", "240", "150", "hi", "b"]);
}

#[test]
fn a_reset_reaches_the_models_unless_it_is_prevented() {
    let page = open();
    page.click("#lock");
    page.click("#clear");
    page.eval("new Promise((done) => setTimeout(done))");
    assert_eq!([page.text("#order"), page.value("#city")], ["Oslo/a/3/true/Some(1)/2", "Oslo"]);
    page.click("#lock");
    page.click("#clear");
    page.wait_until("document.querySelector('#order').textContent === '//3/false/None/1'");
    assert_eq!([page.value("#city"), page.value("#count")], ["", "3"]);
}

#[test]
fn a_reset_from_a_handler_keeps_what_is_written_after_it() {
    let page = open();
    page.click("#script");
    assert_eq!(page.text("#order"), "/since/3/false/None/1");
    assert_eq!(page.value("[form]"), "since");
}

#[test]
fn a_moved_row_keeps_the_focus_and_the_caret() {
    for has_move_before in [true, false] {
        let page = open();
        if !has_move_before {
            page.eval("delete Element.prototype.moveBefore");
        }
        let is_atomic = page.eval("'moveBefore' in Element.prototype") == json!(true);
        retype(&page, "#row1", "ad");
        page.press("ArrowLeft");
        for letter in ["b", "c"] {
            page.press("Enter");
            page.type_text(letter);
        }
        assert_eq!(page.value("#row1:focus"), "abcd");
        assert_eq!(page.text("#blurs") == "0", is_atomic);
    }
}
