//! End-to-end tests: a module per app, in one binary so that they share a browser and the builds.

mod apps;
mod auth;
mod composables;
mod conformance;
mod controls;
mod dev_server;
mod differential;
mod element_state;
mod elements;
mod events;
mod fixture;
mod foreign;
mod forms;
mod gallery;
mod harness;
mod hydration;
mod late_hydration;
mod lifetimes;
mod limits;
mod markup;
mod named_fields;
mod policy;
mod reactivity;
mod release;
mod routing;
mod shadow;
mod shop;
mod ssr;
mod styles;
mod todomvc;
mod values;

/// Allows the site's own files and nothing inline. `data:` is for the empty favicon.
const STRICT_POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; \
    img-src 'self' data:; require-trusted-types-for 'script'";

/// Opens a page of the `fixtures` app.
fn open_fixture(page: &str) -> browser::Page {
    browser::Site::build("fixtures").open(&format!("/?page={page}"))
}
