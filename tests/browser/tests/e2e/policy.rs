//! Apps under a Content-Security-Policy that allows nothing inline and no `eval`.

use crate::{STRICT_POLICY, hydration::render_in};
use browser::{Page, Site, json};
use motet::ssr::SsrContext;

const NONCE: &str = "r4nd0m+/=";
/// No script or style sheet is allowed by its origin. Only `style` attributes are exempt.
const NONCE_POLICY: &str = "default-src 'self'; script-src 'nonce-r4nd0m+/=' 'wasm-unsafe-eval'; \
    style-src 'nonce-r4nd0m+/='; style-src-attr 'unsafe-inline'; img-src data:; \
    require-trusted-types-for 'script'";
const SHELL: &str = "<!doctype html><head><meta charset=utf-8><link rel=icon href='data:,'>\
    <style>body { margin: 5px }</style></head><body><div id=app></div>";
const SCRIPT: &str = "<script type=module src=/pkg/main.js></script>";

const WATCH: &str = "window.violations = [], window.faded = new Set()
    addEventListener('securitypolicyviolation', (it) => violations.push(it.effectiveDirective))
    addEventListener('transitionrun', (it) => faded.add(it.target.localName))";

fn computed(page: &Page, css: &str, property: &str) -> browser::Value {
    page.eval(&format!("getComputedStyle(document.querySelector('{css}')).{property}"))
}

#[track_caller]
fn assert_styled(page: &Page, tint: &str, is_on: bool) {
    assert_eq!(computed(page, "h1", "fontStyle"), "italic");
    assert_eq!([computed(page, "h1", "color"), computed(page, "h2", "color")], [tint, tint]);
    assert_eq!(computed(page, "h2", "margin"), "3px");
    assert_eq!((page.is_visible("h3"), page.is_visible("address")), (!is_on, is_on));
}

fn assert_works_with_no_violation(page: &Page) {
    assert_styled(page, "rgb(1, 1, 1)", true);
    page.click("button");
    page.wait_until("!document.querySelector('p, .v-leave-active, .v-move')");
    assert_styled(page, "rgb(2, 2, 2)", false);
    page.click("button");
    page.wait_until("document.querySelector('p') && !document.querySelector('.v-enter-active')");
    assert_styled(page, "rgb(1, 1, 1)", true);
    assert_eq!(page.eval("[...faded].sort()"), json!(["address", "li", "p"]));
    assert_eq!((page.eval("violations"), page.console()), (json!([]), vec![]));

    // The policy is in force, and a breach of it is heard.
    page.eval("document.head.appendChild(document.createElement('style')).append('a{}')");
    page.wait_until("violations.includes('style-src-elem')");
}

#[test]
fn a_client_app_needs_nothing_inline() {
    let site = Site::build("hydrated").with_header("Content-Security-Policy", STRICT_POLICY);
    assert_works_with_no_violation(&site.open_with_script("/policy", WATCH));
}

#[test]
fn a_server_page_needs_only_its_nonce() {
    let context = SsrContext::new();
    context.set_nonce(NONCE);
    let files = [("still.html", ""), ("policy.html", SCRIPT)].map(|(path, script)| {
        (path.into(), render_in(&[SHELL, script].concat(), hydrated::page("policy"), &context))
    });
    let site = Site::build("hydrated").with_files(files);
    let site = site.with_header("Content-Security-Policy", NONCE_POLICY);

    let page = site.open_with_script("/still.html", WATCH);
    assert_styled(&page, "rgb(1, 1, 1)", true);
    assert_eq!(computed(&page, "body", "margin"), "5px");
    page.goto("/policy.html");
    assert_works_with_no_violation(&page);
}
