//! The end of a scope does not abort a write.

use super::*;
use motet::{
    composables::{HttpMethod, use_async, use_fetch},
    testing::with_setup,
};

fn send(request: Request) -> Task {
    spawn(async { request.send().await.map(drop).map_err(Into::into) })
}

/// Whether the request that `start` makes is aborted by the end of its scope.
fn is_aborted_with_its_scope(start: impl FnOnce() + 'static) -> bool {
    let (scope, page) = with_setup(effect_scope);
    let before = live_nodes() - 1;
    scope.run(start);
    page.flush();
    page.batch(|| scope.stop());
    let is_aborted = page.request("/write").is_aborted();
    answer(&page);
    assert_eq!(live_nodes(), before);
    is_aborted
}

#[test]
fn only_a_get_and_a_head_end_with_their_task() {
    use HttpMethod::*;
    let aborted = [Get, Head, Post, Put, Patch, Delete, Options]
        .map(|method| is_aborted_with_its_scope(move || _ = send(Request::new(method, "/write"))));
    assert_eq!(aborted, [true, true, false, false, false, false, false]);
}

#[test]
fn a_write_of_use_async_goes_on_and_one_of_use_fetch_does_not() {
    assert!(!is_aborted_with_its_scope(|| _ = use_async(post)));
    assert!(is_aborted_with_its_scope(|| _ = use_fetch::<()>(Request::post("/write"))));
}

#[test]
fn cancelling_by_hand_aborts_a_write() {
    assert!(is_aborted_with_its_scope(|| send(Request::post("/write")).cancel()));
    assert!(is_aborted_with_its_scope(|| use_async(post).abort()));
    assert!(is_aborted_with_its_scope(|| {
        let task = send(Request::post("/write"));
        on_scope_dispose(move || task.cancel());
    }));
}

#[test]
fn dropping_the_future_aborts_a_write() {
    assert!(is_aborted_with_its_scope(|| {
        spawn(async {
            let mut write = std::pin::pin!(post());
            std::future::poll_fn(|context| write.as_mut().poll(context).is_ready().into()).await;
        });
    }));
}

#[test]
fn a_write_that_nobody_awaits_any_more_keeps_its_timeout_and_reports_its_failure() {
    component! { Saving { setup { send(Request::put("/write").timeout(SECOND)); } } }
    let is_shown = ref_(true);
    let (page, errors) = mount_with_errors(view! { <Saving v-if={is_shown} /> });
    page.batch(|| is_shown.set(false));
    page.advance(SECOND);
    assert!(page.request("/write").is_aborted());
    assert_eq!(errors.get(), ["the request timed out"]);
}
