//! How values compare and print, in wasm.

#[test]
fn minus_zero_is_a_change_and_a_second_nan_is_not() {
    let page = crate::open_fixture("values");
    page.click("#minus");
    assert_eq!(page.text("#lengths"), "-0/-0/1");
    page.click("#nan");
    page.click("#nan");
    assert_eq!(page.text("#lengths"), "NaN/NaN/2");
}

#[test]
fn a_name_inside_a_debug_format_shows_its_value() {
    let page = crate::open_fixture("values");
    page.click("#dump");
    assert_eq!(page.text("#dump"), r#"[1, 2, 3] ["a"]"#);
}
