//! Endless recursion and endless updates, within the browser's small stack.

/// Each case ends in `message`, and leaves an app that works.
fn assert_stopped(cases: &[&str], message: &str) {
    let page = crate::open_fixture("limits");
    for case in cases {
        page.click(&format!("#{case}"));
        let errors = page.texts(".error");
        assert!((1..=2).contains(&errors.len()), "{case}: {errors:?}");
        assert!(errors.iter().all(|error| error.contains(message)), "{case}: {errors:?}");
    }
    page.click("#deep");
    page.click("#relabel");
    assert_eq!(page.text(".leaf"), "b");
    assert!(page.exists("hr") && !page.exists(".error"));
    page.click("#none");
    assert!(!page.exists(".leaf"));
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
