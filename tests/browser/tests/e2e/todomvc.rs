//! TodoMVC's behaviour, through its usual markup.

use browser::{Page, Site};

const LABELS: &str = ".todo-list li label";
const COMPLETED: &str = ".todo-list li.completed label";
const EDITOR: &str = ".todo-list li.editing .edit";

fn open_with(titles: &[&str]) -> Page {
    let page = Site::build("todomvc").open("/");
    for title in titles {
        add(&page, title);
    }
    page
}

fn open_with_three() -> Page {
    open_with(&["one", "two", "three"])
}

fn add(page: &Page, title: &str) {
    page.click(".new-todo");
    page.type_text(title);
    page.press("Enter");
}

/// Selects `part` of a row, counted from 1.
fn row(number: usize, part: &str) -> String {
    format!(".todo-list li:nth-child({number}) {part}")
}

fn toggle(page: &Page, number: usize) {
    page.click(&row(number, ".toggle"));
}

/// Starts editing a row and replaces its text.
fn edit(page: &Page, number: usize, text: &str) {
    page.double_click(&row(number, "label"));
    page.wait_for(&format!("{EDITOR}:focus"));
    page.eval("document.activeElement.select()");
    page.press("Backspace");
    page.type_text(text);
}

fn filter(page: &Page, hash: &str) {
    page.click(&format!(".filters a[href='{hash}']"));
    assert_filter(page, hash);
}

#[track_caller]
fn assert_filter(page: &Page, hash: &str) {
    page.wait_for(&format!(".filters a.selected[href='{hash}']"));
    assert_eq!(page.count(".filters a.selected"), 1);
}

fn count(page: &Page) -> String {
    page.text(".todo-count").trim().into()
}

#[test]
fn starts_with_only_a_focused_input() {
    let page = open_with(&[]);
    page.wait_for(".new-todo:focus");
    assert!(!page.exists(".todo-list li"));
    assert!(!page.is_visible(".main") && !page.is_visible(".footer"));
}

#[test]
fn adds_in_order_and_clears_the_input() {
    let page = open_with_three();
    assert_eq!(page.texts(LABELS), ["one", "two", "three"]);
    assert_eq!(page.value(".new-todo"), "");
    assert!(page.is_visible(".main") && page.is_visible(".footer"));
}

#[test]
fn trims_titles_and_ignores_blank_ones() {
    assert_eq!(open_with(&["  one  ", "", "   "]).texts(LABELS), ["one"]);
}

#[test]
fn a_title_is_text_and_never_markup() {
    assert_eq!(open_with(&["<b>é</b> &amp; 🎵"]).texts(LABELS), ["<b>é</b> &amp; 🎵"]);
}

#[test]
fn toggles_one() {
    let page = open_with_three();
    toggle(&page, 2);
    assert_eq!(page.texts(COMPLETED), ["two"]);
    assert!(page.exists(&row(2, ".toggle:checked")));
    toggle(&page, 2);
    assert!(!page.exists(COMPLETED) && !page.exists(".toggle:checked"));
}

#[test]
fn toggles_all() {
    let page = open_with_three();
    toggle(&page, 1);
    page.click(".toggle-all");
    assert_eq!(page.texts(COMPLETED), ["one", "two", "three"]);
    assert_eq!(page.count(".toggle:checked"), 3);
    page.click(".toggle-all + label");
    assert!(!page.exists(COMPLETED) && !page.exists(".toggle:checked"));
}

#[test]
fn toggle_all_follows_the_items() {
    let page = open_with(&["one", "two"]);
    toggle(&page, 1);
    assert!(!page.exists(".toggle-all:checked"));
    toggle(&page, 2);
    assert!(page.exists(".toggle-all:checked"));
    add(&page, "three");
    assert!(!page.exists(".toggle-all:checked"));
}

#[test]
fn a_double_click_swaps_the_row_for_its_editor() {
    let page = open_with_three();
    page.double_click(&row(2, "label"));
    page.wait_for(&row(2, ".edit:focus"));
    assert_eq!(page.count(".todo-list li.editing"), 1);
    assert_eq!(page.value(EDITOR), "two");
    assert!(!page.is_visible(&row(2, "label")) && !page.is_visible(&row(2, ".toggle")));
}

#[test]
fn enter_saves_a_trimmed_edit() {
    let page = open_with_three();
    edit(&page, 2, "  second  ");
    page.press("Enter");
    assert_eq!(page.texts(LABELS), ["one", "second", "three"]);
    assert!(!page.exists(".editing"));
}

#[test]
fn blur_saves_an_edit() {
    let page = open_with_three();
    edit(&page, 2, "second");
    page.click(".new-todo");
    assert_eq!(page.texts(LABELS), ["one", "second", "three"]);
    assert!(!page.exists(".editing"));
}

#[test]
fn escape_discards_an_edit() {
    let page = open_with_three();
    edit(&page, 2, "second");
    page.press("Escape");
    assert!(!page.exists(".editing"));
    page.click(".new-todo");
    assert_eq!(page.texts(LABELS), ["one", "two", "three"]);
    page.double_click(&row(2, "label"));
    assert_eq!(page.value(EDITOR), "two");
}

#[test]
fn a_blank_edit_deletes_the_item() {
    let page = open_with_three();
    edit(&page, 2, "  ");
    page.press("Enter");
    assert_eq!(page.texts(LABELS), ["one", "three"]);
}

#[test]
fn deletes_one_of_two_alike_and_keeps_the_other_row() {
    let page = open_with(&["same", "same"]);
    page.eval("void (kept = document.querySelector('.todo-list li:last-child'))");
    let delete_first = || {
        page.hover(&row(1, "label"));
        page.click(&row(1, ".destroy"));
    };
    delete_first();
    assert_eq!(page.texts(LABELS), ["same"]);
    assert_eq!(page.eval("kept === document.querySelector('.todo-list li')"), true);
    delete_first();
    assert!(!page.is_visible(".main") && !page.is_visible(".footer"));
}

#[test]
fn counts_the_active_items() {
    let page = open_with(&["one", "two"]);
    assert_eq!(count(&page), "2 items left");
    assert_eq!(page.text(".todo-count strong"), "2");
    toggle(&page, 1);
    assert_eq!(count(&page), "1 item left");
    toggle(&page, 2);
    assert_eq!(count(&page), "0 items left");
}

#[test]
fn clears_the_completed_items() {
    let page = open_with_three();
    assert!(!page.is_visible(".clear-completed"));
    toggle(&page, 1);
    toggle(&page, 3);
    page.click(".clear-completed");
    assert_eq!(page.texts(LABELS), ["two"]);
    assert!(!page.is_visible(".clear-completed"));
}

#[test]
fn filters_by_link_and_by_history() {
    let page = open_with_three();
    toggle(&page, 2);
    assert_filter(&page, "#/");
    filter(&page, "#/active");
    assert_eq!(page.texts(LABELS), ["one", "three"]);
    filter(&page, "#/completed");
    assert_eq!(page.texts(LABELS), ["two"]);
    assert_eq!(count(&page), "2 items left");
    page.back();
    assert_filter(&page, "#/active");
    assert_eq!(page.texts(LABELS), ["one", "three"]);
    page.forward();
    assert_filter(&page, "#/completed");
    filter(&page, "#/");
    assert_eq!(page.texts(LABELS), ["one", "two", "three"]);
}

#[test]
fn a_toggled_item_leaves_the_filtered_list() {
    let page = open_with_three();
    filter(&page, "#/active");
    toggle(&page, 1);
    assert_eq!(page.texts(LABELS), ["two", "three"]);
    assert!(!page.exists(".toggle:checked"));
}

#[test]
fn starts_on_the_filter_in_the_address() {
    for (path, hash, shown) in [("/#/completed", "#/completed", 0), ("/#/unknown", "#/", 1)] {
        let page = Site::build("todomvc").open(path);
        add(&page, "one");
        assert_filter(&page, hash);
        assert_eq!(page.count(LABELS), shown);
    }
}

#[test]
fn runs_in_silence_under_a_strict_policy() {
    let site = Site::build("todomvc").with_header("Content-Security-Policy", crate::STRICT_POLICY);
    let page = site.open("/");
    add(&page, "one");
    toggle(&page, 1);
    assert_eq!(page.texts(COMPLETED), ["one"]);
    assert_eq!(page.console(), []);
}

#[test]
fn opens_the_items_that_were_stored_and_stores_new_ones() {
    let page = open_with(&[]);
    page.eval(r#"localStorage['todos-motet'] = '[{"id":1,"title":"kept","completed":true}]'"#);
    page.reload();
    add(&page, "new");
    page.reload();
    assert_eq!(page.texts(LABELS), ["kept", "new"]);
    assert_eq!(page.texts(COMPLETED), ["kept"]);
}
