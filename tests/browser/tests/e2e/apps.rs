//! Mounting, unmounting and panics, on the `apps` page of the fixtures.

use crate::open_fixture;
use browser::{Level, Page};

fn errors(page: &Page) -> Vec<String> {
    let lines = page.console().into_iter();
    lines.filter(|line| line.level == Level::Error).map(|line| line.text).collect()
}

#[test]
fn two_apps_are_apart_and_one_outlives_the_other() {
    let page = open_fixture("apps");
    page.click("#start");
    page.click("#first button");
    assert_eq!(page.texts("#first, #second"), ["first 1", "second 0"]);

    page.click("#unmount");
    assert_eq!(page.eval("document.querySelector('#first').childNodes.length"), 0);
    page.click("#second button");
    assert_eq!(page.text("#second"), "second 1");
    assert_eq!(errors(&page), [""; 0]);
}

#[test]
fn a_selector_that_matches_nothing_is_named() {
    let page = open_fixture("apps");
    page.click("#miss");
    assert_eq!(errors(&page), ["motet: cannot mount the app: nothing matches `#nowhere`"]);
}

#[test]
fn a_panic_shows_its_message_and_its_place() {
    let page = open_fixture("apps");
    page.uncaught_error_from("document.querySelector('#unmount').click()");
    let source = include_str!("../../fixtures/src/apps.rs");
    let line = source.lines().position(|line| line.contains("no app is running")).unwrap() + 1;
    let shown = &errors(&page)[0];
    assert!(shown.contains(&format!("src/apps.rs:{line}:")), "{shown}");
    assert!(shown.ends_with("no app is running"), "{shown}");
}

#[test]
fn a_panic_before_the_app_is_mounted_shows_its_message() {
    let script = "misconfigured = true; onerror = () => true
        addEventListener('unhandledrejection', (event) => event.preventDefault())";
    let page = browser::Site::build("fixtures").open_with_script("/", script);
    let shown = errors(&page);
    assert!(shown.iter().any(|line| line.ends_with("the app is misconfigured")), "{shown:?}");
}
