//! `examples/auth`, with a real keyboard.

use browser::{Page, Site, json};

fn open() -> Page {
    Site::build("auth").with_header("Content-Security-Policy", crate::STRICT_POLICY).open("/")
}

/// The form has put the focus in its first field.
fn submit(page: &Page, login: &str, password: &str) {
    page.type_text(login);
    page.press("Tab");
    page.type_text(password);
    page.press("Enter");
}

#[test]
fn the_panel_shows_between_signing_in_and_out() {
    let page = open();
    assert!(!page.exists(".panel"));
    submit(&page, "director", "baton");
    page.wait_for(".notes");
    assert_eq!(page.text(".panel h1"), "Welcome, Director");

    page.click("header button");
    assert!(page.exists("form") && !page.exists(".panel"));
    assert!(page.console().is_empty(), "{:?}", page.console());
}

#[test]
fn a_wrong_password_is_said_so_and_can_be_tried_again() {
    let page = open();
    submit(&page, "singer", "tenor");
    page.wait_for("[role=alert]");
    assert_eq!(page.eval("document.activeElement.name"), json!("password"));

    page.type_text("alto");
    page.press("Enter");
    page.wait_for(".panel");
    assert!(page.exists(".locked") && !page.exists(".notes"));
}
