//! Maps and sets as `:class` and `:style`.

use motet::{
    prelude::*,
    testing::{mount, take_console},
};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

#[test]
fn a_set_or_a_map_gives_classes_in_a_fixed_order() {
    let sorted = ref_(BTreeSet::from(["b".to_owned(), "a".to_owned()]));
    let hashed = HashSet::from(["e", "d", "c"]);
    let switches = ref_(HashMap::from([("g", true), ("off", false), ("f", true)]));
    let page =
        mount(view! { <p :class={[sorted, hashed, switches, BTreeMap::from([("h", true)])]} /> });
    assert_eq!(page.html(), r#"<p class="a b c d e f g h"></p>"#);
    sorted.update(BTreeSet::clear);
    switches.update(|switches| _ = switches.insert("g", false));
    page.flush();
    assert_eq!(page.html(), r#"<p class="c d e f h"></p>"#);
}

#[test]
fn a_map_gives_declarations_and_no_more() {
    component! { Plain { template { <p /> } } }
    let rules = ref_(HashMap::from([("marginTop", "1px"), ("margin", "0"), ("--myGap", "2px")]));
    let page =
        mount(view! { <Plain :style={rules} /><b :style={BTreeMap::from([("order", 2)])} /> });
    let style = |name| page.find("p").style(name);
    assert_eq!([style("margin-top"), style("--myGap")], [Some("1px".into()), Some("2px".into())]);
    assert_eq!(page.find("b").style("order").as_deref(), Some("2"));
    rules.set(HashMap::from([("color", "red; position: fixed")]));
    page.flush();
    assert_eq!([style("margin-top"), style("color"), style("position")], [None, None, None]);
    assert_eq!(take_console().len(), 1);
}

#[test]
fn reactive_collections_are_followed() {
    let (list, set) = (reactive(vec!["a"]), reactive(HashSet::from(["b"])));
    let (switches, rules) =
        (reactive(HashMap::from([("c", false)])), reactive(HashMap::from([("order", 1)])));
    let page = mount(view! { <p :class={[list, set, switches]} :style={rules} /> });
    assert_eq!(page.find("p").classes(), ["a", "b"]);
    list.at(0).set("z");
    switches.insert("c", true);
    rules.insert("order", 2);
    page.flush();
    assert_eq!(page.find("p").classes(), ["z", "b", "c"]);
    assert_eq!(page.find("p").style("order").as_deref(), Some("2"));
}

#[test]
fn one_name_as_a_class_is_a_switch_if_it_is_a_bool() {
    let (active, names) = (ref_(true), ref_("a b"));
    let page = mount(view! { <p :class={ active } /><b :class={ names } /> });
    assert_eq!(page.html(), r#"<p class="active"></p><b class="a b"></b>"#);
    active.set(false);
    motet::testing::flush();
    assert!(page.find_all(".active").is_empty());
}
