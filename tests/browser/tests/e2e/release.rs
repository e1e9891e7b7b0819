//! Release builds work, and stay within their size budgets.

use browser::{Page, Site};

/// The uncompressed size of all the code that the page loaded. `wasm-opt`, if it is installed,
/// only makes it smaller.
fn code_kib(page: &Page) -> u64 {
    let bytes = page.eval(
        "performance.getEntriesByType('resource')
            .filter((file) => file.name.includes('/pkg/'))
            .reduce((sum, file) => sum + file.decodedBodySize, 0)",
    );
    bytes.as_u64().unwrap() / 1024
}

#[test]
fn the_counter_counts_within_its_budget() {
    let page = Site::build_release("counter").open("/");
    (0..5).for_each(|_| page.click("button"));
    assert_eq!(page.text("button"), "Clicks: 10");
    assert_eq!(page.eval("getComputedStyle(document.querySelector('button')).fontWeight"), "700");
    page.click("a");
    assert_eq!(page.text("p"), "Don't stop.");
    let size = code_kib(&page);
    assert!((20..=125).contains(&size), "the counter is {size} KiB");
}

#[test]
fn todomvc_starts_within_its_budget() {
    let page = Site::build_release("todomvc").open("/");
    page.wait_for(".new-todo:focus");
    let size = code_kib(&page);
    assert!((20..=340).contains(&size), "TodoMVC is {size} KiB");
}
