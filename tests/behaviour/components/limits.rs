//! Endless recursion and endless updates, on a test thread's stack.

#[path = "../../browser/fixtures/src/limits.rs"]
mod fixture;

use motet::testing::{live_nodes, mount};

/// Each case ends in `message`, and leaves an app that works and is freed.
fn assert_stopped(cases: &[&str], message: &str) {
    for case in cases {
        let before = live_nodes();
        let page = mount(fixture::Page);
        page.find(&format!("#{case}")).click();
        let errors: Vec<_> = page.find_all(".error").iter().map(|it| it.text()).collect();
        assert!((1..=2).contains(&errors.len()), "{case}: {errors:?}");
        assert!(errors.iter().all(|error| error.contains(message)), "{case}: {errors:?}");

        page.find("#deep").click();
        page.find("#relabel").click();
        assert_eq!(page.find(".leaf").text(), "b", "after {case}");
        assert!(page.exists("hr") && !page.exists(".error"), "after {case}");
        drop(page);
        assert_eq!(live_nodes(), before, "after {case}");
    }
}

#[test]
fn endless_recursion_is_stopped() {
    assert_stopped(&["endless", "slotted", "forked"], "nested more than 200 deep");
}

#[test]
fn endless_updates_are_stopped() {
    let cases =
        ["watcher", "post-watcher", "sync-watcher", "pair", "sync-pair", "updated", "remounted"];
    assert_stopped(&cases, "ran 100 times in one update");
}
