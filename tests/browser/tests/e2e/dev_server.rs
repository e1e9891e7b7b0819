//! `cargo serve`, from the sources on disk to the page.

use std::time::Duration;

use browser::{Page, Site};
use serve::{Bundle, DevServer, Profile, Toolchain};

use crate::STRICT_POLICY;
use crate::fixture::Fixture;

const OVERLAY: &str = "#motet-error";

fn serve(fixture: &Fixture, path: &str) -> (DevServer, Page) {
    let server = DevServer::start(fixture.app(), Profile::Debug, 0).unwrap();
    let mut page = Page::open(server.url(), path);
    // A rebuild may queue behind another test's cold build.
    page.set_timeout(Duration::from_secs(300));
    (server, page)
}

#[track_caller]
fn wait_for_app(page: &Page, text: &str) {
    page.wait_until(&format!("document.querySelector('#app').textContent === '{text}'"));
}

#[test]
fn a_save_rebuilds_and_reloads_a_deep_link() {
    let fixture = Fixture::new("reloading");
    let (_server, page) = serve(&fixture, "/items/7");
    assert_eq!(page.text("#app"), "Hello!");
    assert_eq!(page.text("title"), "reloading");

    fixture.edit("app/src/main.rs", "{}{}", "{}, you{}");
    wait_for_app(&page, "Hello, you!");
    fixture.edit("words/src/lib.rs", "Hello", "Bye");
    wait_for_app(&page, "Bye, you!");
    fixture.edit("app/src/show.js", "= text", "= text.toUpperCase()");
    wait_for_app(&page, "BYE, YOU!");
    fixture.write("app/public/notes/a.txt", "new");
    page.wait_until("fetch('/notes/a.txt').then(async it => await it.text() === 'new')");
    assert_eq!(page.eval("location.pathname"), "/items/7");
}

#[test]
fn a_compile_error_shows_as_text_until_it_is_fixed() {
    let fixture = Fixture::new("erring");
    fixture.write(
        "app/index.html",
        &format!(
            r#"<!doctype html><meta http-equiv="Content-Security-Policy" content="{STRICT_POLICY}">
            <link rel="icon" href="data:,"><body><div id="app"></div></body>"#
        ),
    );
    let (_server, page) = serve(&fixture, "/");
    let mistake = r#"fn main() { let _: u8 = "<b>bold</b>";"#;

    fixture.edit("app/src/main.rs", "fn main() {", mistake);
    page.wait_for(OVERLAY);
    let error = page.text(OVERLAY);
    assert!(error.starts_with("error[E0308]: mismatched types"), "{error}");
    assert!(error.contains("<b>bold</b>") && !page.exists("b"), "{error}");
    assert_eq!(page.eval("getComputedStyle(document.querySelector('pre')).position"), "fixed");
    page.reload();
    page.wait_for(OVERLAY);

    fixture.edit("app/src/main.rs", mistake, "fn main() {");
    page.wait_until(&format!("!document.querySelector('{OVERLAY}')"));
    wait_for_app(&page, "Hello!");
    assert_eq!(page.console(), []);
}

#[test]
fn it_survives_a_failed_first_build_and_a_broken_manifest() {
    let fixture = Fixture::new("recovering");
    fixture.edit("words/src/lib.rs", "pub const", "pub konst");
    let (_server, page) = serve(&fixture, "/");
    page.wait_for(OVERLAY);
    assert!(page.text(OVERLAY).contains("konst"));

    fixture.edit("app/Cargo.toml", "[workspace]", "[work space]");
    page.wait_until(&format!(
        "document.querySelector('{OVERLAY}').textContent.includes('[work space]')"
    ));

    fixture.edit("words/src/lib.rs", "pub konst", "pub const");
    fixture.edit("app/Cargo.toml", "[work space]", "[workspace]");
    wait_for_app(&page, "Hello!");
    assert!(!page.exists(OVERLAY));
}

#[test]
fn a_written_release_site_is_bare_and_runs_under_a_strict_policy() {
    let fixture = Fixture::new("written");
    fixture.write("app/public/robots.txt", "public");
    let bundle = Bundle::build(&fixture.app(), &Toolchain::provide().unwrap(), Profile::Release);
    bundle.unwrap().write(&fixture.path("site")).unwrap();

    assert_eq!(fixture.read("site/robots.txt"), "public");
    assert!(!fixture.read("site/index.html").contains("reload"));
    assert!(!fixture.read("site/pkg/app.js").contains("\n "));

    let site = Site::from_folder(fixture.path("site"));
    let page = site.with_header("Content-Security-Policy", STRICT_POLICY).open("/a/b");
    assert_eq!(page.text("#app"), "Hello!");
    let sections = "WebAssembly.compileStreaming(fetch('/pkg/app_bg.wasm')).then(wasm =>
        ['name', 'producers', 'target_features', '.debug_info']
            .filter(name => WebAssembly.Module.customSections(wasm, name).length).join())";
    assert_eq!(page.eval(sections), "");
    assert_eq!(page.console(), []);
}
