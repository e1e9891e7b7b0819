use super::selected;
use motet::{
    prelude::*,
    testing::{live_nodes, mount},
};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Size {
    Small,
    Large,
}

#[test]
fn an_option_stands_for_its_value_or_its_text() {
    let (fruit, exotic) = (ref_(String::from("pear")), ref_("star"));
    let page = mount(view! {
        <select v-model={fruit}>
            <option value="a">apple</option><option>pear</option><option>{{ exotic }} fruit</option>
        </select>
    });
    assert_eq!(selected(&page), ["pear"]);
    page.find("select").select(["apple"]);
    assert_eq!(fruit.get(), "a");
    fruit.set("passion fruit".into());
    page.flush();
    assert!(selected(&page).is_empty());
    exotic.set("passion");
    page.flush();
    assert_eq!(selected(&page), ["passion fruit"]);
}

#[test]
fn typed_values_need_no_display() {
    let (size, count, required) = (ref_(None::<Size>), ref_(2u16), ref_(Size::Small));
    let page = mount(view! {
        <select id="size" v-model={size}>
            <option :value={Size::Small}>S</option><option :value={Some(Size::Large)}>L</option>
            <option value="">any</option>
        </select>
        <select id="count" v-model.number={count}>
            <option :value={1}>one</option><option :value={2}>two</option><option>3</option>
        </select>
        <select v-model={required}>
            <option disabled>Choose</option><option :value={Size::Small}>small</option>
        </select>
    });
    assert_eq!(selected(&page), ["any", "two", "small"]);
    for (label, value) in [("S", Some(Size::Small)), ("L", Some(Size::Large)), ("any", None)] {
        page.find("#size").select([label]);
        assert_eq!(size.get(), value);
    }
    page.find("#count").set_value("1");
    assert_eq!((count.get(), page.find("#count").value()), (1, "1".into()));
    page.find("#count").set_value("3");
    assert_eq!(count.get(), 3);
}

#[test]
fn a_models_type_is_inferred_from_its_options() {
    let (size, name) = (ref_(None), ref_("a"));
    let page = mount(view! {
        <select id="size" v-model={size}><option :value={Size::Large}>L</option></select>
        <select id="name" v-model={name}><option>a</option><option value="b">bee</option></select>
    });
    page.find("#size").select(["L"]);
    page.find("#name").select(["bee"]);
    assert_eq!((size.get(), name.get()), (Some(Size::Large), "b"));
}

#[test]
fn options_may_arrive_late_and_leave() {
    let (chosen, names, has_more) =
        (ref_(String::from("b")), ref_(Vec::<String>::new()), ref_(false));
    let page = mount(view! {
        <select v-model={chosen}>
            <option v-for={name in names} :key={name} :value={name}>{{ name }}</option>
            <optgroup v-if={has_more} label="More"><option>b</option></optgroup>
        </select>
    });
    let edits =
        [("abc", false, 1), ("ac", false, 0), ("ca", false, 0), ("ca", true, 1), ("c", false, 0)];
    for (list, more, shown) in edits {
        names.set(list.chars().map(String::from).collect::<Vec<_>>());
        has_more.set(more);
        page.flush();
        assert_eq!((selected(&page), chosen.get()), (vec![String::from("b"); shown], "b".into()));
    }
}

#[test]
fn a_multiple_select_stores_its_values_in_the_pages_order() {
    let (picked, numbers) = (ref_(vec![1, 3]), ref_(vec![3u8]));
    let page = mount(view! {
        <select v-model={picked} multiple>
            <option v-for={n in numbers} :key={n} :value={n}>{{ n }}</option>
        </select>
    });
    numbers.set(vec![1, 2, 3]);
    page.flush();
    assert_eq!(selected(&page), ["1", "3"]);
    page.find("select").select(["3", "2"]);
    assert_eq!(picked.get(), [2, 3]);
    page.find("select").select([""; 0]);
    assert!(picked.get().is_empty());
}

component! {
    Choice<T: Clone + PartialEq> {
        props { value: T }
        template { <option :value><slot /></option> }
    }
}

component! { Plain { template { <option><slot /></option> } } }

component! {
    Picker<T: Clone + PartialEq + Default> {
        models { chosen: T }
        template { <select v-model={chosen}><slot /></select> }
    }
}

#[test]
fn options_may_come_from_other_components_and_through_slots() {
    let (size, count) = (ref_(Some(Size::Large)), ref_(2u8));
    let name = String::from("3");
    let page = mount(view! {
        <select id="size" v-model={size}>
            <Choice :value={Size::Small}>S</Choice><Choice :value={Size::Large}>L</Choice>
        </select>
        <Picker id="count" v-model={count}>
            <option :value={1}>one</option><Plain value="2">two</Plain>
            <option :value={name.as_str()}>three</option>
        </Picker>
    });
    assert_eq!(selected(&page), ["L", "two"]);
    page.find("#size").select(["S"]);
    for (label, value) in [("one", 1), ("three", 3)] {
        page.find("#count").select([label]);
        assert_eq!((size.get(), count.get()), (Some(Size::Small), value));
    }
}

#[test]
fn a_select_leaves_nothing_behind() {
    let chosen = ref_(1);
    let before = live_nodes();
    let page =
        mount(view! { <select v-model={chosen}><option v-for={n in 0..3} :value={n} /></select> });
    page.unmount();
    assert_eq!((live_nodes(), page.live_ids()), (before, 0));
}

#[test]
fn a_select_holds_thousands_of_options() {
    let (numbers, one) = (ref_(Vec::from_iter(0..5_000)), ref_(4_000));
    let many = ref_(numbers.get());
    let page = mount(view! {
        <select id="one" v-model={one}>
            <option v-for={n in numbers} :key={n} :value={n}>{{ n }}</option>
        </select>
        <select id="many" multiple v-model={many}>
            <option v-for={n in numbers} :key={n} :value={n}>{{ n }}</option>
        </select>
    });
    assert_eq!(page.find("#one").value(), "4000");
    page.find("#one").select(["4999"]);
    assert_eq!(one.get(), 4_999);
    numbers.set((0..5_000).rev().collect());
    page.flush();
    assert_eq!(page.find("#one").value(), "4999");
    page.find("#many").trigger("change");
    assert_eq!(many.get(), numbers.get());
}

#[test]
fn a_bare_none_has_the_models_type() {
    let size = ref_(Some("S".to_owned()));
    let page = mount(view! {
        <select v-model={size}><option :value={None}>Any</option><option>S</option></select>
        <input type="radio" v-model={size} :value={None} />
    });
    assert!(!page.find("input").is_checked());
    page.find("input").click();
    assert_eq!((size.get(), page.find("option:checked").text()), (None, "Any".into()));
}
