//! Foreign script that replaces, wraps or removes an app's nodes, as page translators do.

use browser::{Level, Page};

/// Puts `<font><font>text</font></font>` in the place of each text, as Chrome's translator does.
const TRANSLATE: &str =
    "for (const text of nodes('main', NodeFilter.SHOW_TEXT)) if (text.data.trim()) {
        const font = document.createElement('font')
        font.appendChild(document.createElement('font')).append(text.data)
        text.replaceWith(font)
    }";
const WRAP_ELEMENTS: &str =
    "document.querySelectorAll('main :is(b, u, i)').forEach(it => wrap(it))";
const WRAP_TEXTS: &str = "nodes('main', NodeFilter.SHOW_TEXT).forEach(it => wrap(it))";
const WRAP_CONTENTS: &str =
    "document.querySelectorAll('main p').forEach(it => wrap(...it.childNodes))";
const NORMALIZE: &str = "document.body.normalize()";
const REMOVE_FIRST_ROWS: &str =
    "document.querySelectorAll('main b:first-of-type').forEach(it => it.remove())";
const REMOVE_ANCHORS: &str = "nodes('main', NodeFilter.SHOW_COMMENT).forEach(it => it.remove())";
const REWRITE: &str = "document.querySelectorAll('main p').forEach(it => it.innerHTML += '')";

const TOOLS: &str = "
    const nodes = (css, kinds) => {
        const walker = document.createTreeWalker(document.querySelector(css), kinds), found = []
        while (walker.nextNode()) found.push(walker.currentNode)
        return found
    }
    const wrap = (...run) => {
        const font = document.createElement('font')
        run[0]?.before(font)
        font.append(...run)
    }";

fn meddle(page: &Page, script: &str) {
    page.eval(&format!("{{ {TOOLS}\n{script} }}"));
}

fn open_after(script: &str) -> Page {
    let page = crate::open_fixture("foreign");
    meddle(&page, script);
    page
}

/// Clicks the buttons of these names, and expects no complaint.
#[track_caller]
fn press(page: &Page, buttons: &str) {
    for button in buttons.split(' ') {
        page.eval(&format!("document.getElementById('{button}').click()"));
    }
    let complaints: Vec<_> =
        page.console().into_iter().filter(|line| line.level >= Level::Warning).collect();
    assert_eq!(complaints, []);
}

#[track_caller]
fn assert_rows(page: &Page, rows: &str) {
    assert_eq!(page.texts("#alone, #among"), [rows.to_owned(), format!("({rows})")]);
}

#[test]
fn rows_and_branches_follow_through_translation_and_wrapping() {
    for script in [TRANSLATE, WRAP_ELEMENTS, WRAP_TEXTS, WRAP_CONTENTS, NORMALIZE] {
        let page = crate::open_fixture("foreign");
        for (buttons, rows, branch) in [
            ("prepend toggle", "4123", "(shut 0)"),
            ("append count toggle", "41235", "(open 1)"),
            ("reverse", "53214", "(open 1)"),
            ("shift", "3214", "(open 1)"),
            ("clear toggle", "", "(shut 1)"),
            ("append prepend", "76", "(shut 1)"),
        ] {
            meddle(&page, script);
            press(&page, buttons);
            assert_rows(&page, rows);
            assert_eq!(page.text("#branch"), branch, "after {script}");
        }
    }
}

#[test]
fn wrapped_text_goes_on_changing() {
    let page = open_after(WRAP_TEXTS);
    press(&page, "count prepend reverse shift");
    assert_eq!(page.texts("#text, #branch, #bare"), ["Count 1", "(open 1)", "214"]);
}

#[test]
fn replaced_text_stays_as_it_was_left_and_its_element_goes_on_changing() {
    let page = open_after(TRANSLATE);
    press(&page, "count");
    assert_eq!(page.text("#text"), "Count 0");
    assert_eq!(page.attr("#text", "title").as_deref(), Some("1"));
}

#[test]
fn a_branch_that_was_removed_makes_way_for_the_next() {
    let page = open_after(REMOVE_FIRST_ROWS);
    press(&page, "count toggle");
    assert_eq!(page.text("#branch"), "(shut 1)");
}

#[test]
fn a_list_whose_first_row_was_removed_is_cleared() {
    let page = open_after(REMOVE_FIRST_ROWS);
    press(&page, "clear");
    assert_rows(&page, "");
    press(&page, "append");
    assert_rows(&page, "4");
}

#[test]
fn a_list_whose_first_row_was_moved_away_is_cleared_and_nothing_else_is() {
    let page = open_after(
        "document.querySelector('#text').append(...document.querySelectorAll('main b:first-of-type'))",
    );
    press(&page, "toggle clear");
    assert_eq!(page.texts("main p"), ["Count 0", "(shut 0)", "", "()", ""]);
}

#[test]
fn what_shares_a_wrapper_with_the_first_row_outlives_the_rows() {
    let page = open_after("wrap(...[...document.querySelector('#among').children].slice(0, 2))");
    press(&page, "clear");
    assert_rows(&page, "");
}

#[test]
fn a_list_whose_anchor_was_removed_is_cleared() {
    let page = open_after(REMOVE_ANCHORS);
    press(&page, "clear");
    assert_rows(&page, "");
}

#[test]
fn the_rest_of_the_app_outlives_whatever_is_done_to_a_part() {
    for script in [TRANSLATE, REMOVE_FIRST_ROWS, REMOVE_ANCHORS, REWRITE] {
        let page = crate::open_fixture("foreign");
        for buttons in ["prepend toggle", "reverse append", "shift toggle", "clear", "append"] {
            meddle(&page, script);
            press(&page, buttons);
            press(&page, "count");
        }
        assert_eq!(page.attr("#text", "title").as_deref(), Some("5"), "after {script}");
        assert_eq!(page.count("main p"), 5, "after {script}");
    }
}
