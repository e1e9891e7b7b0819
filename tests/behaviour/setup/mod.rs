//! Ordinary Rust in a setup, a composable and a handler.

mod async_callbacks;
mod bounds;
mod errors;
mod kept_borrows;
mod lent_writes;
mod macro_tokens;
mod mut_variables;
mod shared_bindings;

use motet::{
    prelude::*,
    testing::{Page, mount},
};
use std::time::Duration;

const SECOND: Duration = Duration::from_secs(1);

type Log = Ref<Vec<String>>;

fn taken(log: Log) -> Vec<String> {
    log.try_update(std::mem::take).unwrap()
}

/// Mounts `root`, and gives the errors that reach its app.
fn mount_with_errors(root: View) -> (Page, Ref<Vec<motet::Error>>) {
    let errors = ref_(Vec::new());
    let app = create_app(root).on_error(move |error| errors.update(|all| all.push(error.clone())));
    (mount(app), errors)
}

fn messages(errors: Ref<Vec<motet::Error>>) -> Vec<String> {
    errors.try_update(std::mem::take).unwrap().iter().map(ToString::to_string).collect()
}

fn click_each(page: &Page) {
    page.find_all("button").iter().for_each(|button| button.click());
}
