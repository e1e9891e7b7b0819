//! When a control's value is applied.

use super::selected;
use motet::{
    prelude::*,
    testing::{Page, mount},
};

fn values(page: &Page) -> Vec<String> {
    page.find_all("input, textarea, select").iter().map(|control| control.value()).collect()
}

component! {
    Bare { template { <input /> } }
    Menu { template { <select><slot /></select> } }
    Area { template { <textarea /> } }
}

#[test]
#[composable]
fn a_bound_value_is_restored_when_a_watcher_puts_it_back() {
    let text = ref_("12".to_string());
    watch(text, |now, _| text.value = now.chars().filter(char::is_ascii_digit).collect());
    let page = mount(view! {
        <div @input={|event| text = event.target().unwrap().value()}>
            <input :value={text} /><textarea :value={text} /><input :value.prop={text} />
            <input v-bind={[("value", text)]} /><Bare :value={text} />
        </div>
    });
    for field in page.find_all("input, textarea") {
        field.set_value("12x");
        assert_eq!(field.value(), "12");
    }
}

#[test]
fn a_bound_tick_is_restored_when_its_source_changes_back() {
    let is_on = ref_(false);
    let page = mount(view! {
        <div @change={is_on = true; is_on = false}>
            <input type="checkbox" :checked={is_on} /><Bare type="checkbox" :checked={is_on} />
        </div>
    });
    for input in page.find_all("input") {
        input.click();
        assert!(!input.is_checked());
    }
}

#[test]
fn with_no_change_to_its_source_a_bound_value_leaves_the_users_input() {
    let (text, title, kind) = (ref_("a"), ref_("one"), ref_("password"));
    let page = mount(view! {
        <input :title :value={text} :type={kind} /><Bare :title :value={text} />
        <input :title v-bind={[("value", text)]} />
        <input v-bind={[("value", text), ("title", title)]} />
    });
    page.find_all("input").iter().for_each(|field| field.set_value("typed"));
    title.set("two");
    kind.set("text");
    page.flush();
    assert_eq!(values(&page), ["typed"; 4]);
}

#[test]
fn a_range_follows_limits_that_come_late() {
    let (position, length, step) = (ref_(245), ref_(0), ref_(10));
    component! { Slider { models { at: i32 } template { <input type="range" v-model={at} /> } } }
    let page = mount(view! {
        <input type="range" :max={length} :step v-model={position} />
        <input type="range" :max={length} :step v-model.lazy={position} />
        <input type="range" v-bind={[("max", length), ("step", step)]} v-model={position} />
        <Slider v-model={position} :max={length} :step />
        <input type="range" :value={position} :max={length} :step />
        <input type="range" value="245" :max={length} :step />
        <input type="range" v-bind={[("value", position), ("max", length), ("step", step)]} />
        <Bare :value={position} type="range" :max={length} :step />
    });
    for (max, by, shown) in [(600, 10, "250"), (600, 5, "245"), (20, 5, "20"), (600, 5, "245")] {
        length.set(max);
        step.set(by);
        page.flush();
        assert_eq!((values(&page), position.get()), (vec![shown.to_owned(); 8], 245));
    }
}

#[test]
fn a_value_follows_a_type_that_comes_late_and_a_draft_outlasts_one() {
    let (text, kind) = (ref_(String::from("abc")), ref_("number"));
    let page = mount(view! {
        <input :type={kind} v-model.lazy={text} /><input :type={kind} :value={text} />
    });
    kind.set("text");
    page.flush();
    assert_eq!(values(&page), ["abc", "abc"]);
    page.find("input").set_value("draft");
    kind.set("password");
    page.flush();
    assert_eq!(values(&page), ["draft", "abc"]);
}

#[test]
fn a_fixed_value_is_applied_after_the_limits_and_the_options() {
    let page = mount(view! {
        <textarea value="hi"></textarea><Area value="hi" />
        <textarea value="hi" v-bind={[("rows", 2)]} />
        <select value="b"><option>a</option><option>b</option></select>
        <input value="150" type="range" max="200" /><Bare value="150" type="range" max="200" />
    });
    assert_eq!(values(&page), ["hi", "hi", "hi", "b", "150", "150"]);
}

#[test]
fn a_selects_bound_value_follows_options_that_come_late() {
    let options = ref_(Vec::<&str>::new());
    let page = mount(view! {
        <select :value={"b"}><option v-for={name in options} :key={name}>{{ name }}</option></select>
        <Menu :value={"b"}><option v-for={name in options} :value={name} /></Menu>
    });
    for list in [vec!["a", "b"], vec!["c", "a", "b"], vec!["b", "c"]] {
        options.set(list);
        page.flush();
        assert_eq!(values(&page), ["b", "b"]);
    }
}

#[test]
fn a_bound_multiple_selects_only_what_is_marked() {
    let page = mount(view! {
        <select :multiple={true}><option v-for={n in 1..4} :key={n}>{{ n }}</option></select>
        <select v-bind={[("multiple", true)]}><option>a</option></select>
        <Menu multiple><option>b</option></Menu>
        <select :multiple={true}><option selected>c</option><option :selected={true}>d</option></select>
    });
    assert_eq!(selected(&page), ["c", "d"]);
}

#[test]
fn a_model_is_shown_again_when_its_select_turns_multiple() {
    let (picked, multiple) = (ref_(vec![1, 3]), ref_(false));
    let page = mount(view! {
        <select v-model={picked} :multiple><option v-for={n in 1..4}>{{ n }}</option></select>
    });
    multiple.set(true);
    page.flush();
    assert_eq!(selected(&page), ["1", "3"]);
}

#[test]
fn a_moved_row_keeps_the_focus_and_its_edit() {
    for focused in ["#r1", "#r2", "#r3"] {
        let (rows, events) = (ref_(vec![1, 2, 3]), ref_(0));
        let page = mount(view! {
            <p v-for={n in rows} :key={n}>
                <input :id={format!("r{n}")} @blur={events += 1} @change={events += 1} />
            </p>
        });
        page.find(focused).focus();
        page.find(focused).set_value("draft");
        rows.update(|rows| rows.reverse());
        page.flush();
        assert_eq!((page.find(focused).is_focused(), events.get()), (true, 0));
    }
}
