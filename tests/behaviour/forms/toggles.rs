use super::checked;
use motet::{
    prelude::*,
    testing::{mount, take_console},
};
use std::collections::{BTreeSet, HashSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Size {
    Small,
    Large,
}

#[test]
fn a_checkbox_holds_a_flag_whatever_its_value() {
    let (agreed, asked) = (ref_(true), ref_(None::<bool>));
    let page = mount(view! {
        <input id="a" type="checkbox" v-model={agreed} />
        <input type="checkbox" v-model={agreed} :value={1} />
        <input id="c" type="checkbox" v-model={asked} value="yes" />
    });
    assert_eq!(checked(&page), [true, true, false]);
    page.find("#a").click();
    page.find("#c").click();
    assert_eq!((agreed.get(), asked.get()), (false, Some(true)));
    assert_eq!(checked(&page), [false, false, true]);
}

#[test]
fn a_listener_can_take_a_tick_back() {
    let (agreed, size) = (ref_(false), ref_(1));
    let page = mount(view! {
        <input id="box" type="checkbox" v-model={agreed} @change={agreed = false} />
        <input type="radio" name="n" v-model={size} :value={1} />
        <input id="two" type="radio" name="n" v-model={size} :value={2} @change={size = 1} />
    });
    page.find("#box").click();
    page.find("#two").click();
    assert_eq!(checked(&page), [false, true, false]);
}

#[test]
fn a_checkbox_stores_one_of_two_values() {
    let (answer, size, extra) = (ref_("no"), ref_(Size::Small), ref_(None::<u8>));
    let page = mount(view! {
        <input type="checkbox" v-model={answer} true-value="yes" false-value="no" />
        <input type="checkbox" v-model={size} :true-value={Size::Large}
            :false-value={Size::Small} />
        <input type="checkbox" v-model={extra} :true-value={5} />
    });
    assert_eq!(page.html(), r#"<input type="checkbox">"#.repeat(3));
    page.find_all("input").iter().for_each(|input| input.click());
    assert_eq!((answer.get(), size.get(), extra.get()), ("yes", Size::Large, Some(5)));
    page.find_all("input").iter().for_each(|input| input.click());
    assert_eq!((answer.get(), size.get(), extra.get()), ("no", Size::Small, None));
}

#[test]
fn a_vec_keeps_the_order_of_ticking() {
    let picked = ref_(vec![3u64]);
    let page = mount(view! {
        <input v-for={n in 1..=3} :key={n} type="checkbox" v-model={picked} :value={n} />
    });
    page.find("[value='1']").click();
    assert_eq!(picked.get(), [3, 1]);
    picked.update(|picked| picked.push(2));
    page.find("[value='3']").click();
    assert_eq!((picked.get(), checked(&page)), (vec![1, 2], vec![true, true, false]));
}

#[test]
fn sets_hold_the_checked_values() {
    let (sizes, names) = (ref_(HashSet::new()), ref_(BTreeSet::<String>::new()));
    let page = mount(view! {
        <input type="checkbox" v-model={sizes} :value={Size::Large} />
        <input type="checkbox" v-model={names} value="b" />
        <input type="checkbox" v-model={names} :value={"a"} />
    });
    page.find_all("input").iter().for_each(|input| input.click());
    assert_eq!(sizes.get(), HashSet::from([Size::Large]));
    assert_eq!(Vec::from_iter(names.get()), ["a", "b"]);
}

#[test]
fn radios_keep_their_values_types_and_need_no_name() {
    let (size, count) = (ref_(None), ref_(2usize));
    let page = mount(view! {
        <input v-for={it in [Size::Small, Size::Large]} type="radio" v-model={size} :value={it} />
        <input type="radio" v-model={count} :value={1} />
        <input type="radio" v-model={count} value="2" />
    });
    assert_eq!(checked(&page), [false, false, false, true]);
    page.find_all("input")[..3].iter().for_each(|input| input.click());
    assert_eq!((size.get(), count.get()), (Some(Size::Large), 1));
    assert_eq!(checked(&page), [false, true, true, false]);
    count.set(0);
    page.flush();
    assert_eq!(checked(&page), [false, true, false, false]);
}

#[test]
fn a_radio_follows_its_value() {
    let (picked, value) = (ref_(String::from("b")), ref_(String::from("a")));
    let page = mount(view! { <input type="radio" v-model={picked} :value /> });
    value.set("b".into());
    page.flush();
    assert_eq!((checked(&page), page.find("input").value()), (vec![true], "b".into()));
}

#[test]
fn a_value_that_the_model_cannot_hold_is_reported() {
    let count = ref_(1u8);
    let page = mount(view! { <input type="radio" v-model={count} value="many" /> });
    page.find("input").click();
    assert_eq!((count.get(), take_console().len()), (1, 1));
}

#[test]
fn reactive_collections_hold_the_checked_values() {
    let (list, set) = (reactive(vec![1u8]), reactive(BTreeSet::from([1u8])));
    let page = mount(view! {
        <input type="checkbox" v-model={list} :value={2} />
        <input type="checkbox" v-model={set} :value={1} />
        <select v-model={list} multiple><option>2</option></select>
    });
    page.find_all("input").iter().for_each(|input| input.click());
    assert_eq!((list.get(), set.len(), page.find("select").value()), (vec![1, 2], 0, "2".into()));
    set.insert(1);
    list.clear();
    page.flush();
    assert_eq!(checked(&page), [false, true]);
}
