//! A name in a `Debug` format shows its value, whatever holds it.

use motet::{prelude::*, store, testing::mount};

#[test]
fn a_name_inside_a_debug_format_shows_its_value() {
    component! {
        Dumped {
            props { tag: Option<u8> }
            setup {
                let (list, count) = (reactive(vec![1, 2]), ref_(3));
                let (names, n) = (vec!["a"], 1.5);
            }
            template {
                <p>{{ format!("{list:?} {count:?} {names:?} {n:5.2?} {tag:?}") }}</p>
                <p>{{ format!("{:?} {:?} {last:?}", list, &names, last = n) }}</p>
                <p>{{ format!("{names:#?}") }}</p>
                <p v-for={item in list}>{{ format!("{item:?}") }}</p>
            }
        }
    }
    let page = mount(view! { <Dumped :tag={4} /> });
    let texts: Vec<_> = page.find_all("p").iter().map(|p| p.text()).collect();
    let plain = [r#"[1, 2] 3 ["a"]  1.50 Some(4)"#, r#"[1, 2] ["a"] 1.5"#, "[\n    \"a\",\n]"];
    assert_eq!(texts, [&plain[..], &["1", "2"]].concat());
}

#[test]
fn what_a_view_captures_shows_its_value_and_is_tracked() {
    let (names, list) = (vec!["a"], reactive(vec![1]));
    let page = mount(view! { {{ format!("{names:?} {list:?}") }} });
    list.push(2);
    page.flush();
    assert_eq!(page.text(), r#"["a"] [1, 2]"#);
}

#[store]
fn use_tally() -> Tally {
    let count: Ref<u8> = ref_(1);
    let add = || count.value += 1;
    Tally { count: readonly(count), add }
}

#[test]
fn a_store_shows_its_public_values() {
    component! {
        Shown {
            setup { let tally = use_tally(); }
            template { <button @click={tally.add()}>{{ format!("{tally:?}") }}</button> }
        }
    }
    let page = mount(Shown);
    page.find("button").click();
    assert_eq!(page.text(), "Tally { count: 2, .. }");
}
