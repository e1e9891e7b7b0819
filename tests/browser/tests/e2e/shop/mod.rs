//! The shop, as a customer uses it. Its screenshots go to `target/tmp/shop`.

mod journeys;
mod mishaps;
mod server;

use browser::{Page, json};
use server::Shop;

const LIST: &str = "/api/records.json";

#[track_caller]
fn wait_for_text(page: &Page, css: &str, text: &str) {
    let (css, text) = (json!(css), json!(text));
    page.wait_until(&format!("document.querySelector({css}).textContent.trim() === {text}"));
}

#[track_caller]
fn wait_for_url(page: &Page, url: &str) {
    page.wait_until(&format!("location.pathname + location.search === {}", json!(url)));
}

#[track_caller]
fn wait_for_focus(page: &Page, css: &str) {
    page.wait_until(&format!("document.activeElement.matches({})", json!(css)));
}

/// Waits for the page that is leaving to go, so that a selector finds the new one's elements.
#[track_caller]
fn settle(page: &Page) {
    page.wait_until("document.querySelector('main').children.length === 1");
}

#[track_caller]
fn add_to_basket(page: &Page, id: u32) {
    page.goto(&format!("/records/{id}"));
    page.click("#add");
    page.wait_for(".toast");
}
