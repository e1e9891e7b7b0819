//! The router's modes, and its scrolling under `scroll-behavior: smooth`.

use browser::{Page, Site};

/// `mode` is `hash`, or else a base.
fn open(mode: &str, path: &str) -> Page {
    Site::build("fixtures").open_with_script(path, &format!("historyMode = '{mode}'"))
}

#[track_caller]
fn assert_at(page: &Page, address: &str, heading: &str) {
    page.wait_until(&format!("document.querySelector('h1').textContent === '{heading}'"));
    assert_eq!(page.eval("location.href.slice(origin.length)"), address);
}

/// `start` is the address of the home page, and `user` that of the link.
fn walk(page: &Page, start: &str, user: &str) {
    assert_at(page, start, "Home");
    page.eval("isSameDocument = true");
    page.click("#user");
    assert_at(page, user, "User é/a b c");
    assert_eq!(page.eval("user.href === location.href && isSameDocument"), true);
    page.back();
    assert_at(page, start, "Home");
    page.forward();
    page.reload();
    assert_at(page, user, "User é/a b c");
}

#[test]
fn hash_mode_keeps_the_route_in_the_fragment() {
    let page = open("hash", "/app?from=50%off");
    walk(&page, "/app?from=50%off", "/app?from=50%off#/users/%C3%A9%2Fa?tab=b%20c");
    page.eval("location.hash = '/users/100%?tab=x'");
    assert_at(&page, "/app?from=50%off#/users/100%?tab=x", "User 100% x");
    page.click("#to-part");
    assert_at(&page, "/app?from=50%off#/long#part", "Long");
    wait_for_the_part(&page);
}

#[test]
fn a_base_is_before_every_route() {
    let page = open("/my/app/", "/my/app?utm_content=50%off#%");
    walk(&page, "/my/app?utm_content=50%off#%", "/my/app/users/%C3%A9%2Fa?tab=b%20c");
    page.goto("/my/apple");
    assert_at(&page, "/my/apple", "No /../../my/apple");
    page.click("#home");
    assert_at(&page, "/my/app/", "Home");
}

fn wait_for_the_part(page: &Page) {
    page.wait_until("Math.abs(part.getBoundingClientRect().top) < 1");
}

#[test]
fn back_and_a_reload_restore_the_position_when_the_content_is_late() {
    let page = open("/", "/long");
    page.wait_for("#part");
    page.eval("scrollTo({ top: 4000, behavior: 'instant' })");
    page.click("#home");
    assert_eq!(page.eval("scrollY"), 0);
    page.back();
    page.wait_until("scrollY === 4000");
    page.reload();
    page.wait_until("scrollY === 4000");
}

#[test]
fn a_late_fragment_is_reached_from_a_scrolled_page() {
    let page = open("/", "/");
    page.eval("scrollTo({ top: 700, behavior: 'instant' })");
    page.click("#to-part");
    wait_for_the_part(&page);
    page.click("#to-top");
    page.wait_until("scrollY === 0");
}
