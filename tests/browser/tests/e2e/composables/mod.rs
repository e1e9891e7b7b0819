//! The composables against the browser's own events, observers, timers, storage and network.

mod server;

use browser::{Page, Site, json};
use std::time::Duration;

const PATH: &str = "/?page=composables";

fn open_after(script: &str, part: &str) -> Page {
    let page = Site::build("fixtures")
        .open_with_script(PATH, &[include_str!("ledger.js"), script].concat());
    page.set_viewport(800, 600);
    page.click(part);
    page
}

fn open(part: &str) -> Page {
    open_after("", part)
}

#[track_caller]
fn wait_for_text(page: &Page, css: &str, start: &str) {
    page.wait_until(&format!(
        "document.querySelector('{css}').textContent.startsWith({})",
        json!(start)
    ));
}

#[track_caller]
fn assert_unmounts_clean(page: &Page) {
    assert_ne!(page.eval("ledger()"), json!([]));
    page.click("#none");
    assert_eq!(page.eval("ledger()"), json!([]));
}

#[test]
fn sizes_media_and_visibility_follow_the_layout() {
    let page = open("#sensors");
    wait_for_text(&page, "#size", "400x40");
    assert_eq!(page.texts("#window, #visible"), ["800x600 false", "false"]);
    page.set_viewport(400, 700);
    wait_for_text(&page, "#window", "400x700 true");
    wait_for_text(&page, "#size", "200x40");
    page.eval("document.querySelector('#far').scrollIntoView()");
    wait_for_text(&page, "#visible", "true");
    assert_unmounts_clean(&page);
    assert_eq!(page.console(), []);
}

#[test]
fn the_mouse_keys_and_outside_clicks_are_heard() {
    let page = open("#sensors");
    page.eval(
        "addEventListener('mousemove', (event) => (window.at = `${event.pageX},${event.pageY}`))",
    );
    page.click("#box");
    assert_eq!(json!(page.text("#mouse")), page.eval("at"));
    assert_eq!(page.text("#outside"), "0");
    page.click("#lock");
    page.press("x");
    assert_eq!(page.text("#outside"), "1");
    let marks = "[document.title, getComputedStyle(document.documentElement).overflow]";
    assert_eq!(page.eval(marks), json!(["Key x", "hidden"]));
    assert_unmounts_clean(&page);
    assert_eq!(page.eval(marks), json!(["fixtures", "visible"]));
}

#[test]
fn timers_run_on_the_real_clock() {
    let page = open("#timers");
    wait_for_text(&page, "#ticking", "true true true");
    page.click("input");
    page.type_text("abc");
    wait_for_text(&page, "#paced", "abc a true");
    assert_unmounts_clean(&page);
}

#[test]
fn storage_survives_a_reload_and_keeps_tabs_in_step() {
    let page = open("#stored");
    page.click("input");
    page.type_text("12");
    assert_eq!((page.text("#twin"), page.eval("localStorage.name")), ("12".into(), json!("12")));
    page.reload();
    page.click("#stored");
    assert_eq!(page.texts("#twin, #visits"), ["12", "2"]);
    let other = page.open_tab(PATH);
    other.click("#stored");
    assert_eq!(other.texts("#twin, #visits"), ["12", "1"]);
    other.click("input");
    other.type_text("3");
    wait_for_text(&page, "#twin", "123");
    other.eval("localStorage.clear()");
    page.wait_until("document.querySelector('#twin').textContent === ''");
    assert_unmounts_clean(&page);
}

#[test]
fn a_page_back_from_the_cache_sees_current_storage() {
    let site = Site::build("fixtures").with_header("Cache-Control", "no-cache");
    let page = Page::open_with_cache(site.url(), PATH);
    page.click("#stored");
    page.eval("isSameDocument = true");
    page.goto("/?page=values");
    page.eval("localStorage.name = 'Ada'; sessionStorage.visits = 7");
    page.back();
    assert_eq!(page.eval("window.isSameDocument"), true);
    wait_for_text(&page, "#twin", "Ada");
    wait_for_text(&page, "#visits", "7");
}

#[test]
fn a_full_or_forbidden_storage_is_an_error_and_the_app_goes_on() {
    let fill = "for (let size = 1 << 23, n = 0; size; ) \
        try { localStorage.setItem(n++, 'x'.repeat(size)) } catch { size >>= 1 }";
    let forbid = "Object.defineProperty(window, 'localStorage', \
        { get() { throw new DOMException('denied', 'SecurityError') } })";
    for (script, error) in [(fill, "the storage is full"), (forbid, "the browser forbids storage")]
    {
        let page = open_after(script, "#stored");
        page.click("input");
        page.type_text("Ada");
        assert!(page.text("#failure").ends_with(error), "{}", page.text("#failure"));
        assert_eq!(page.value("input"), "Ada");
    }
}

#[test]
fn a_corrupt_store_is_set_aside_and_then_persists() {
    let page = open_after("localStorage.votes ??= '{oops'", "#voting");
    assert!(format!("{:?}", page.console()).contains("cannot read the stored `votes`"));
    page.click("#vote");
    let stored = page.eval("[localStorage.votes, localStorage['votes.unreadable']]");
    assert_eq!(stored, json!([r#"{"version":1,"state":{"count":1}}"#, "{oops"]));
    page.reload();
    page.click("#voting");
    assert_eq!(page.text("#vote"), "1");
}

fn ask(page: &Page, url: &str) {
    page.eval(&format!(
        "document.querySelector('input').value = {}; \
         document.querySelector('input').dispatchEvent(new Event('change'))",
        json!(url)
    ));
}

#[test]
fn fetch_tells_the_outcomes_apart() {
    let ((origin, _news), page) = (server::start(), open("#fetching"));
    for (path, shown) in [
        ("/broken", "false||the server answered 500"),
        ("/html", "false||unexpected JSON"),
        ("/hang-up", "false||the request failed: TypeError"),
        ("/slow?hurry", "false||the request timed out"),
        ("/echo", "false|GET|"),
    ] {
        ask(&page, &format!("{origin}{path}"));
        wait_for_text(&page, "#fetched", shown);
    }
    page.click("#post");
    wait_for_text(&page, "#posted", r#"test: PUT k application/json ["thé"]"#);
    ask(&page, &format!("{origin}/empty"));
    page.wait_until("document.querySelector('#fetched').textContent === 'false||'");
}

#[test]
fn fetch_aborts_on_change_and_on_unmount() {
    let ((origin, news), page) = (server::start(), open("#fetching"));
    let next = || news.recv_timeout(Duration::from_secs(30)).unwrap();
    ask(&page, &format!("{origin}/slow"));
    assert_eq!(next(), "arrived");
    ask(&page, &format!("{origin}/echo"));
    assert_eq!(next(), "aborted");
    wait_for_text(&page, "#fetched", "false|GET|");
    ask(&page, &format!("{origin}/slow"));
    assert_eq!(next(), "arrived");
    assert_unmounts_clean(&page);
    assert_eq!((next(), page.console()), ("aborted", vec![]));
}
