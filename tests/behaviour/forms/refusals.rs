//! A control does not go on showing what its model refused or changed.

use super::{checked, refusing, selected};
use motet::{
    composables::use_debounce,
    prelude::*,
    testing::{TestElement, mount},
};
use std::time::Duration;

const PAUSE: Duration = Duration::from_millis(100);

/// Types and leaves the field.
fn enter(field: &TestElement, text: &str) {
    field.focus();
    field.set_value(text);
    field.blur();
}

#[test]
fn a_refused_tick_is_taken_back() {
    let (flag, list, pair) = (refusing(false), refusing(vec![1]), refusing("no"));
    let page = mount(view! {
        <input type="checkbox" v-model={flag} />
        <input v-for={n in 1..3} type="checkbox" v-model={list} :value={n} />
        <input type="checkbox" v-model={pair} true-value="yes" false-value="no" />
    });
    page.find_all("input").iter().for_each(TestElement::click);
    assert_eq!(checked(&page), [false, true, false, false]);
}

#[test]
fn a_refused_radio_gives_way_to_the_former_one() {
    let size = refusing(2);
    let page = mount(view! {
        <input v-for={n in 1..4} type="radio" name="size" v-model={size} :value={n} />
    });
    for radio in page.find_all("input") {
        radio.click();
        assert_eq!(checked(&page), [false, true, false]);
    }
}

#[test]
fn a_refused_choice_is_taken_back() {
    let (one, many) = (refusing(1), refusing(vec![1]));
    let page = mount(view! {
        <select v-model={one}><option>1</option><option>2</option></select>
        <select v-model={many} multiple><option>1</option><option>2</option></select>
    });
    page.find_all("select").iter().for_each(|select| select.select(["2"]));
    assert_eq!(selected(&page), ["1", "1"]);
}

#[test]
fn a_change_that_a_parent_refuses_is_taken_back_through_several_components() {
    component! {
        Plan {
            models { tier: u32, note: String }
            template {
                <select v-model={tier}><option>1</option><option>2</option></select>
                <textarea v-model={note} />
            }
        }
        Card { models { tier: u32, note: String } template { <Plan v-model={tier} v-model:note={note} /> } }
    }
    let page =
        mount(view! { <Card :tier={1} @update:tier={|_| {}} note="a" @update:note={|_| {}} /> });
    page.find("select").select(["2"]);
    enter(&page.find("textarea"), "b");
    assert_eq!([page.find("select").value(), page.find("textarea").value()], ["1", "a"]);
}

#[test]
fn clamped_text_shows_the_model_once_it_is_committed() {
    let amount = ref_(50u32);
    let capped = writable_computed(move || amount.get(), move |new: u32| amount.set(new.min(50)));
    let page = mount(view! {
        <input v-model={capped} /><textarea v-model.lazy={capped} />
        <input type="range" v-model={capped} />
    });
    for field in page.find_all("input, textarea") {
        field.focus();
        field.set_value("90");
        assert_eq!(field.value(), "90");
        field.blur();
        assert_eq!((amount.get(), field.value()), (50, "50".into()));
    }
}

#[test]
fn refused_text_is_put_right_after_its_composition() {
    let name = refusing(String::from("a"));
    let page = mount(view! { <input v-model={name} /> });
    let field = page.find("input");
    field.focus();
    field.trigger("compositionstart");
    field.set_value("你");
    assert_eq!(field.value(), "你");
    field.blur();
    assert_eq!(field.value(), "a");
}

#[test]
fn a_number_is_tidied_when_it_is_committed_unless_it_does_not_parse() {
    let (float, optional) = (ref_(0.0), ref_(Some(1u8)));
    let page = mount(view! { <input v-model.number={float} /><input v-model={optional} /> });
    for (typed, shown) in [("+03.5", ["3.5", "+03.5"]), ("07px", ["7", "7"]), ("-", ["-", "-"])] {
        for (field, shown) in page.find_all("input").iter().zip(shown) {
            enter(field, typed);
            assert_eq!(field.value(), shown);
        }
    }
    assert_eq!((float.get(), optional.get()), (7.0, None));
}

#[test]
fn a_debounced_model_keeps_its_text() {
    let (query, raw) = (ref_(String::new()), ref_(String::new()));
    let by_setter = writable_computed(
        move || query.get(),
        move |new| {
            spawn(async move {
                sleep(PAUSE).await;
                query.set(new);
            });
        },
    );
    let settled = use_debounce(raw, PAUSE);
    let by_watcher = writable_computed(move || settled.get(), move |new| raw.set(new));
    component! { Search { models { text: String } template { <input v-model.lazy={text} /> } } }
    let page = mount(view! {
        <input v-model={by_setter} /><input v-model={by_watcher} />
        <Search v-model={by_setter} /><Search v-model={by_watcher} />
    });
    for (field, text) in page.find_all("input").iter().zip(["a", "b", "c", "d"]) {
        enter(field, text);
        assert_eq!(field.value(), text);
        page.advance(PAUSE);
        assert_eq!(field.value(), text);
    }
    assert_eq!([query.get(), settled.get()], ["c", "d"]);
}

#[test]
fn a_task_that_is_not_the_setters_does_not_keep_refused_text() {
    let name = refusing(String::from("a"));
    let page = mount(view! { <input v-model={name} @input={|_| sleep(PAUSE)} /> });
    enter(&page.find("input"), "b");
    assert_eq!(page.find("input").value(), "a");
}

#[test]
fn trim_on_a_wrapper_keeps_the_typed_space_until_the_commit() {
    component! {
        TextBox { models { text: String } template { <input v-model={text} /> } }
        Labelled { models { text: String } template { <label><TextBox v-model={text} /></label> } }
    }
    let name = ref_(String::new());
    let page =
        mount(view! { <TextBox v-model.trim={name} /><Labelled v-model:text.trim={name} /> });
    for field in page.find_all("input") {
        field.focus();
        field.set_value("Ann B");
        field.set_value("Ann ");
        assert_eq!([name.get(), field.value()], ["Ann", "Ann "]);
        field.blur();
        assert_eq!(field.value(), "Ann");
        name.set(String::new());
        page.flush();
    }
}
