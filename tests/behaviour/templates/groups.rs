//! Neighbouring bindings share an effect, which must never show.

use motet::{
    prelude::*,
    testing::{Operation, flush, mount},
};
use std::cell::Cell;

#[test]
fn a_binding_that_calls_runs_only_for_its_own_sake() {
    thread_local! { static CALLS: Cell<u32> = const { Cell::new(0) }; }
    fn counted(value: i32) -> i32 {
        CALLS.set(CALLS.get() + 1);
        value
    }
    let (plain, other) = (ref_(1), ref_(2));
    let page = mount(view! {
        <p><b>{{ plain }}</b><i :title={counted(other)}>{{ counted(other) }}</i><u>{{ plain }}</u></p>
    });
    plain.set(3);
    flush();
    assert_eq!((page.text().as_str(), CALLS.get()), ("323", 2));
}

#[test]
fn only_the_changed_binding_reaches_the_host() {
    let [a, b, c, d, e] = ["ab", "c", "", "d", "e"].map(|text| ref_(String::from(text)));
    let page = mount(view! {
        <p><i>{{ a }}</i><i>{{ b }}</i><i>{{ c }}</i><i>{{ d }}</i><i>{{ e }}</i></p>
    });
    page.take_operations();
    // Joined, the texts are the same as before.
    a.set("a".into());
    b.set("bc".into());
    e.set("".into());
    flush();
    let changed = ["a", "bc", ""].map(|text| Operation::SetText(text.into()));
    assert_eq!(page.take_operations(), changed);
}

#[test]
fn an_empty_attribute_differs_from_an_absent_one() {
    let (title, text) = (ref_(None::<&'static str>), ref_("a"));
    let page = mount(view! { <p :title>{{ text }}</p> });
    for (value, html) in [(Some(""), r#"<p title="">a</p>"#), (None, "<p>a</p>")] {
        title.set(value);
        flush();
        assert_eq!(page.html(), html);
    }
}

#[test]
fn views_stay_in_their_own_runs() {
    let (first, second) = (ref_(Some(view! { <b>1</b> })), ref_(None::<View>));
    let text = ref_("x");
    let page = mount(view! {
        <div><p>{{ text }}{{ first }}a</p><p>{{ text }}</p><p>b{{ second }}{{ text }}</p></div>
    });
    assert_eq!(page.find("div").html(), "<div><p>x<b>1</b>a</p><p>x</p><p>bx</p></div>");
    first.set(None);
    second.set(Some(view! { <i>2</i> }));
    text.set("y");
    flush();
    assert_eq!(page.find("div").html(), "<div><p>ya</p><p>y</p><p>b<i>2</i>y</p></div>");
}
