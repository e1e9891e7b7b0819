//! Handlers, requests and values that outlive their row or their component.

mod components;
mod disposed;
mod held;
mod random;
mod requests;
mod rows;

use motet::{
    composables::Request,
    prelude::*,
    testing::{Page, flush, live_nodes, mount},
};
use std::time::Duration;

const SECOND: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, PartialEq, Reactive)]
struct User {
    id: u32,
    name: String,
}

fn user(id: u32, name: &str) -> User {
    User { id, name: name.into() }
}

async fn post() -> Result<(), motet::Error> {
    Request::post("/write").send().await?;
    Ok(())
}

fn answer(page: &Page) {
    page.request("/write").respond(204, "");
}

/// Runs `test` in a scope, and checks that all that it made is freed afterwards.
fn leaving_nothing(test: impl FnOnce()) {
    let (before, scope) = (live_nodes(), effect_scope());
    scope.run(test);
    scope.stop();
    flush();
    assert_eq!(live_nodes(), before, "nodes are left");
}

/// Mounts `view`, with the errors that reach the app's handler.
fn mount_with_errors(view: View) -> (Page, Ref<Vec<String>>) {
    let errors = ref_(Vec::new());
    let note = move |error: &motet::Error| errors.update(|all| all.push(error.to_string()));
    (mount(create_app(view).on_error(note)), errors)
}
