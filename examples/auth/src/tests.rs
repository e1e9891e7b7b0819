use super::*;
use motet::testing::{Page, mount, take_console};
use server::{LATENCY, Role, User};

fn open(user: Option<User>) -> Page {
    mount(create_app(App).plugin(Auth { user }))
}

fn submit(page: &Page, login: &str, password: &str) {
    page.find("[name=login]").set_value(login);
    page.find("[name=password]").set_value(password);
    page.find("form button").click();
}

#[test]
fn the_panel_shows_between_signing_in_and_out() {
    let page = open(None);
    assert!(page.find("[name=login]").is_focused());
    submit(&page, " singer ", "alto");
    assert!(page.find("form button").is_disabled() && !page.exists(".panel"));

    page.advance(LATENCY);
    assert_eq!(page.find(".panel h1").text(), "Welcome, Singer");
    assert!(!page.exists("form"));

    page.find("header button").click();
    assert!(!page.exists(".panel"));
    assert_eq!(page.find("[name=password]").value(), "");
}

#[test]
fn a_wrong_password_is_said_so_and_can_be_tried_again() {
    let page = open(None);
    submit(&page, "singer", "tenor");
    page.advance(LATENCY);
    assert_eq!(page.find("[role=alert]").text(), "That name and password do not match.");
    let password = page.find("[name=password]");
    assert!(password.is_focused() && password.value().is_empty());

    submit(&page, "singer", "alto");
    assert!(!page.exists("[role=alert]"));
    page.advance(LATENCY);
    assert!(page.exists(".panel"));
}

#[test]
fn only_the_director_sees_the_notes() {
    let [singer, director] =
        [Role::Singer, Role::Director].map(|role| open(Some(User { name: "x".into(), role })));
    assert!(singer.exists(".locked") && !singer.exists(".notes"));
    assert!(director.exists(".notes") && !director.exists(".locked"));
}

#[test]
fn without_the_plugin_the_app_says_what_is_missing() {
    assert_eq!(mount(App).html(), "");
    assert_eq!(
        take_console(),
        ["motet: unhandled error in <App>: the app lacks the `Auth` plugin"]
    );
}
