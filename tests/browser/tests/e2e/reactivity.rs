//! The reactive graph within the browser's small stack.

#[test]
fn a_chain_of_100_000_computeds_updates_and_is_freed() {
    let page = crate::open_fixture("reactivity");
    assert_eq!(page.text("#end"), "100000");
    page.click("#end");
    assert_eq!(page.text("#end"), "100001");
    page.click("#free");
    page.wait_for("#freed");
}
