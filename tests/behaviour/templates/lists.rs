use motet::{
    prelude::*,
    testing::{flush, mount, take_console},
};
use std::collections::BTreeMap;

#[test]
fn anything_iterable_is_a_list() {
    let (map, text) = (ref_(BTreeMap::from([("a", 1), ("b", 2)])), ref_(String::from("x y")));
    let (numbers, range) = (reactive(vec![1, 2]), ref_(0..2));
    let page = mount(view! {
        <p><i v-for={((key, value), index) in map} :key>{{ index }}{{ key }}{{ value }}</i></p>
        <p><i v-for={word in text.split(' ')}>{{ word }}</i></p>
        <p><i v-for={n in numbers} @click={n += 10}>{{ n + 1 }}</i></p>
        <p><i v-for={n in range}>{{ n }}</i><i v-for={n in map.values().filter(|n| **n > 1)}>{{ n }}</i></p>
    });
    page.find("p:nth-child(3) i").click();
    let texts: Vec<_> = page.find_all("p").iter().map(|p| p.text()).collect();
    assert_eq!(texts, ["0a11b2", "xy", "123", "012"]);
}

#[test]
fn a_repeated_key_shows_every_row_and_is_named() {
    let keys = ref_(vec!["a", "b"]);
    let page = mount(view! { <i v-for={key in keys} :key>{{ key }}</i> });
    keys.set(vec!["a", "b", "b"]);
    flush();
    assert_eq!(page.html(), "<i>a</i><i>b</i><i>b</i>");
    assert!(take_console()[0].contains("the key `b` more than once"));
    keys.set(vec!["b"]);
    flush();
    assert_eq!(page.html(), "<i>b</i>");
}
