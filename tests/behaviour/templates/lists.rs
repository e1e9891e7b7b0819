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
        <p><i v-for={n in range}>{{ n }}</i><i
            v-for={n in map.values().filter(|n| **n > 1)}>{{ n }}</i></p>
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

#[derive(Clone, PartialEq)]
struct Row {
    id: u32,
    runs: Ref<u32>,
}

/// Counts the runs of the binding that calls it.
fn counted(row: &Row) -> bool {
    row.runs.update_untracked(|runs| *runs += 1);
    false
}

#[test]
fn moving_a_selection_wakes_two_rows() {
    let (runs, selected) = (ref_(0), ref_(0));
    let rows = ref_((0..100).map(|id| Row { id, runs }).collect::<Vec<_>>());
    let page = mount(view! {
        <i v-for={row in rows}
            :class={ on: row.id == selected, never: counted(&row) }>{{ row.id }}</i>
    });
    runs.set(0);
    selected.set(7);
    flush();
    assert_eq!((page.find(".on").text().as_str(), runs.get()), ("7", 2));

    // A row whose side of the comparison changes asks anew, and its old question lapses.
    rows.update(|rows| (rows[7].id, rows[8].id) = (8, 7));
    flush();
    assert!(page.find_all("i")[8].has_class("on"));
    runs.set(0);
    selected.set(8);
    flush();
    assert!(page.find_all("i")[7].has_class("on"));
    assert_eq!((page.find_all(".on").len(), runs.get()), (1, 2));
}

#[test]
fn a_row_is_compared_with_plain_values_and_in_either_order() {
    let (fixed, chosen) = (String::from("b"), ref_("a"));
    let names = vec![String::from("a"), String::from("b")];
    let page = mount(view! {
        <i v-for={name in names} :class={ fixed: name == fixed, other: chosen != name } />
    });
    assert_eq!(page.html(), r#"<i></i><i class="fixed other"></i>"#);
    chosen.set("b");
    flush();
    assert_eq!(page.html(), r#"<i class="other"></i><i class="fixed"></i>"#);
}
