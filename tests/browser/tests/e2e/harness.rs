//! The `browser` library itself, on which every other test's verdict rests.

use std::time::Duration;

use browser::{Level, Page, Site, json};

fn site(body: &str) -> Site {
    Site::from_html(&format!("<!doctype html><link rel=icon href=data:,>{body}"))
}

fn open(body: &str) -> Page {
    site(body).open("/")
}

#[test]
fn queries_read_the_document() {
    let page = open("<p title=one>a</p><p hidden> b</p><input value=c>");
    assert_eq!(page.text("p"), "a");
    assert_eq!(page.texts("p"), ["a", " b"]);
    assert_eq!((page.count("p"), page.exists("ul")), (2, false));
    assert!(page.is_visible("[title]") && !page.is_visible("[hidden]"));
    assert_eq!(page.value("input"), "c");
    assert_eq!(page.attr("p", "title").as_deref(), Some("one"));
    assert_eq!(page.attr("p", "id"), None);
    assert_eq!(page.eval("Promise.resolve({ a: [1] })"), json!({ "a": [1] }));
}

#[test]
fn the_mouse_is_real() {
    let page = open("<div style='height: 200vh'></div><button>Far down</button>");
    page.eval("seen = []; onclick = ondblclick = e => seen.push(e.isTrusted && e.type)");
    page.hover("button");
    assert!(page.exists("button:hover"));
    page.double_click("button");
    assert_eq!(page.eval("seen"), json!(["click", "click", "dblclick"]));
}

#[test]
fn the_keyboard_is_real() {
    let page = open(
        "<form onsubmit='document.title = a.value; return false'><input id=a></form><a href=#>b</a>",
    );
    page.click("input");
    page.type_text("old");
    page.press("Control+a");
    page.type_text("A b.<é>🎵!");
    page.press("Backspace");
    page.press("Enter");
    assert_eq!(page.eval("document.title"), "A b.<é>🎵");
    page.press("Tab");
    assert!(page.exists("a:focus"));
}

#[test]
#[should_panic(expected = "it is covered by <div")]
fn a_covered_element_is_not_clicked() {
    let mut page = open("<button>a</button><div style='position: fixed; inset: 0'></div>");
    page.set_timeout(Duration::ZERO);
    page.click("button");
}

#[test]
fn history_goes_within_and_between_documents() {
    let page = open(
        "<a href=#end>a</a><p></p><script>
        (onhashchange = () => document.querySelector('p').textContent = location.pathname + location.hash)()
        </script>",
    );
    page.click("a");
    assert_eq!(page.text("p"), "/#end");
    page.goto("/next");
    page.back();
    assert_eq!(page.text("p"), "/#end");
    page.back();
    assert_eq!(page.text("p"), "/");
    page.forward();
    page.forward();
    assert_eq!(page.text("p"), "/next");
}

#[test]
fn storage_is_shared_by_tabs_and_not_by_pages() {
    let site = site("");
    let page = site.open("/");
    page.eval("localStorage.note = 'kept'");
    page.reload();
    assert_eq!(page.open_tab("/").eval("localStorage.note"), "kept");
    assert_eq!(site.open("/").eval("localStorage.length"), 0);
}

#[test]
fn a_script_can_run_before_the_page() {
    let page =
        site("<script>order.push('page')</script>").open_with_script("/", "order = ['test']");
    assert_eq!(page.eval("order"), json!(["test", "page"]));
}

#[test]
fn the_console_has_levels_and_policy_violations() {
    let site = site("<script>console.log('a', 1, null); console.warn('b')</script>");
    let lines = site.open("/").console();
    let lines: Vec<_> = lines.iter().map(|it| (it.level, it.text.as_str())).collect();
    assert_eq!(lines, [(Level::Info, "a 1 null"), (Level::Warning, "b")]);

    let lines =
        site.with_header("Content-Security-Policy", crate::STRICT_POLICY).open("/").console();
    assert!(matches!(&lines[..], [line] if line.level == Level::Error), "{lines:?}");
}

#[test]
fn the_viewport_sizes_the_screenshot() {
    let (page, file) = (open(""), tempfile::NamedTempFile::new().unwrap());
    page.set_viewport(200, 100);
    page.screenshot(&file);
    let png = std::fs::read(&file).unwrap();
    assert_eq!(png[16..24], [0, 0, 0, 200, 0, 0, 0, 100]);
}

#[test]
#[should_panic(expected = "uncaught error in the page: Error: broken")]
fn an_uncaught_error_fails_the_test() {
    open("<button onclick=\"throw Error('broken')\">a</button>").click("button");
}

#[test]
#[should_panic(expected = "uncaught error in the page: Error: late")]
fn a_rejection_after_the_last_call_fails_the_test() {
    open("").eval("void Promise.reject(Error('late'))");
}

#[test]
fn an_uncaught_error_can_be_expected() {
    let page = open("<button onclick=\"throw 'meant'\">a</button>");
    assert_eq!(page.uncaught_error_from("document.querySelector('button').click()"), "meant");
}
