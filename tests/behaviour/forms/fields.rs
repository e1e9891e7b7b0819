use motet::{
    prelude::*,
    testing::{TestElement, mount},
};

/// Types without leaving the field.
fn type_in(field: &TestElement, text: &str) {
    field.element().set_value(text);
    field.trigger("input");
}

#[test]
fn text_goes_both_ways_and_is_written_before_the_elements_listeners() {
    let (text, heard) = (ref_(String::from("start")), ref_(String::new()));
    let page =
        mount(view! { <input @input={heard = text} v-model={text} /><textarea v-model={text} /> });
    assert_eq!(page.find("textarea").value(), "start");
    type_in(&page.find("input"), "one");
    assert_eq!((heard.get(), page.find("textarea").value()), ("one".into(), "one".into()));
    type_in(&page.find("textarea"), "two");
    assert_eq!(page.find("input").value(), "two");
}

#[test]
fn emptying_the_model_empties_the_field_even_in_the_tick_of_the_typing() {
    let text = ref_(String::new());
    let page = mount(view! {
        <input id="a" v-model={text} />
        <input id="b" v-model={text} @input={text.clear()} />
        <input id="c" v-model.lazy={text} @change={text = ""} />
    });
    type_in(&page.find("#a"), "x");
    text.set(String::new());
    page.flush();
    assert_eq!(page.find("#a").value(), "");
    type_in(&page.find("#b"), "x");
    assert_eq!(page.find("#b").value(), "");
    type_in(&page.find("#c"), "x");
    page.find("#c").trigger("change");
    assert_eq!(page.find("#c").value(), "");
}

#[test]
fn a_composition_is_left_alone_and_written_once_at_its_end() {
    let (text, other, writes) = (ref_(String::new()), ref_(0), ref_(Vec::new()));
    let model = writable_computed(
        move || text.get(),
        move |new: String| {
            writes.update(|writes| writes.push(new.clone()));
            text.set(new);
        },
    );
    let page = mount(view! { <input v-model={model} :title={other} /> });
    let field = page.find("input");
    field.trigger("compositionstart");
    type_in(&field, "ni");
    other.set(1);
    text.set("outside".into());
    page.flush();
    assert_eq!(field.value(), "ni");
    type_in(&field, "你");
    field.trigger("compositionend");
    assert_eq!((writes.get(), field.value()), (vec![String::from("你")], "你".into()));
}

#[test]
fn a_lazy_field_keeps_its_draft_while_the_rest_of_its_form_changes() {
    #[derive(Clone, Default)]
    struct Form {
        name: String,
        age: u8,
    }
    let form = ref_(Form::default());
    let page =
        mount(view! { <input v-model.lazy={form.name} /><input id="age" v-model={form.age} /> });
    type_in(&page.find("input"), "Ada");
    type_in(&page.find("#age"), "36");
    assert_eq!((form.get().name, page.find("input").value()), (String::new(), "Ada".into()));
    type_in(&page.find("#age"), "-");
    page.find("input").trigger("change");
    assert_eq!((form.get().name, form.get().age), ("Ada".into(), 36));
    assert_eq!(page.find("#age").value(), "-");
}

#[test]
fn trim_leaves_the_field_as_typed_until_it_changes() {
    let text = ref_(None::<String>);
    let page = mount(view! { <input v-model.trim={text} /> });
    let field = page.find("input");
    type_in(&field, " b c ");
    assert_eq!((text.get(), field.value()), (Some("b c".into()), " b c ".into()));
    field.trigger("change");
    assert_eq!(field.value(), "b c");
    type_in(&field, " ");
    assert_eq!(text.get(), None);
}

#[test]
fn a_number_takes_the_leading_number_that_its_type_can_hold() {
    let (float, byte, signed, optional) = (ref_(7.0), ref_(7u8), ref_(7), ref_(Some(7u8)));
    let page = mount(view! {
        <input v-model.number={float} /><input v-model={byte} />
        <input v-model={signed} /><input v-model={optional} />
    });
    for (typed, as_float, as_byte, as_signed) in [
        (" 12 ", 12.0, Some(12), 12),
        ("1e3", 1000.0, None, 1000),
        ("1.", 1.0, Some(1), 1),
        ("12px", 12.0, Some(12), 12),
        ("2e", 2.0, Some(2), 2),
        ("+.5e1", 5.0, Some(5), 5),
        ("250e-1", 25.0, Some(25), 25),
        ("-0", 0.0, Some(0), 0),
        ("-3", -3.0, None, -3),
        ("1.5", 1.5, None, 7),
        ("300", 300.0, None, 300),
        ("0e99999999999999999999", 0.0, Some(0), 0),
        ("1e99999999999999999999", 7.0, None, 7),
        ("-", 7.0, None, 7),
        (".", 7.0, None, 7),
        ("", 7.0, None, 7),
        ("abc", 7.0, None, 7),
    ] {
        let _ = (float.set(7.0), byte.set(7), signed.set(7), optional.set(Some(7)));
        page.flush();
        for field in page.find_all("input") {
            type_in(&field, typed);
            assert_eq!(field.value(), typed);
        }
        assert_eq!(
            (float.get(), byte.get(), signed.get(), optional.get()),
            (as_float, as_byte.unwrap_or(7), as_signed, as_byte),
            "{typed:?}"
        );
    }
}

#[test]
fn every_digit_of_a_wide_integer_counts() {
    let wide = ref_(0i128);
    let page = mount(view! { <input type="number" v-model={wide} /> });
    type_in(&page.find("input"), &i128::MIN.to_string());
    assert_eq!(wide.get(), i128::MIN);
}

#[test]
fn a_range_gets_its_value_after_its_limits() {
    let (level, limit) = (ref_(150), 200);
    let page = mount(view! { <input v-model={level} type="range" :max={limit} /> });
    assert_eq!(page.find("input").value(), "150");
}

#[test]
fn a_bound_type_follows_the_models_type() {
    let (secret, is_shown, kind) = (ref_(String::from("a")), ref_(false), "checkbox");
    let (size, toppings) = (ref_(1u8), ref_(Vec::<u8>::new()));
    let page = mount(view! {
        <input id="text" :type={if is_shown { "text" } else { "password" }} v-model={secret} />
        <input id="flag" :type={kind} v-model={is_shown} />
        <input id="one" :type={"radio"} :value={2} v-model={size} />
        <input id="many" :type={kind} :value={3} v-model={toppings} />
    });
    ["#flag", "#one", "#many"].iter().for_each(|id| page.find(id).click());
    type_in(&page.find("[type=text]"), "b");
    assert_eq!((secret.get(), size.get(), toppings.get()), ("b".into(), 2, vec![3]));
}

#[test]
fn a_model_can_be_a_components_own_or_an_item_of_a_reactive_list() {
    component! { Field { models { text: String } template { <input v-model={text} /> } } }
    let names = reactive(vec![String::from("a"), String::from("b")]);
    let page = mount(view! {
        <Field v-for={name in names} v-model={name} />
        <textarea v-model={names[1]} />
    });
    type_in(&page.find_all("input")[1], "c");
    assert_eq!(page.find("textarea").value(), "c");
}

#[test]
fn a_custom_element_and_a_dynamic_tag_are_fields() {
    let text = ref_(String::from("a"));
    let page =
        mount(view! { <fancy-field v-model={text} /><component :is={"input"} v-model={text} /> });
    let custom = page.find("fancy-field");
    assert_eq!(custom.element().value(), "a");
    type_in(&custom, "b");
    assert_eq!(page.find("input").value(), "b");
}
