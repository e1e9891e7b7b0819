//! The reactive graph within the browser's small stack, and errors that only a browser throws.

#[test]
fn a_chain_of_100_000_computeds_updates_and_is_freed() {
    let page = crate::open_fixture("reactivity");
    assert_eq!(page.text("#end"), "100000");
    page.click("#end");
    assert_eq!(page.text("#end"), "100001");
    page.click("#free");
    page.wait_for("#freed");
}

#[test]
fn a_question_mark_takes_what_javascript_throws() {
    let page = crate::open_fixture("reactivity");
    page.click("#throw");
    assert!(page.text("#throw").starts_with("URIError: "));
}
