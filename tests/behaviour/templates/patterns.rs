//! `v-if={let ..}`.

use motet::{
    prelude::*,
    testing::{Operation, live_nodes, mount},
};

#[test]
fn a_variable_follows_its_source_and_the_branch_keeps_its_nodes() {
    let name = ref_(Some(String::from("Ada")));
    let page = mount(view! { <p v-if={let Some(name) = name}>{{ name }}</p><i v-else /> });
    page.take_operations();
    name.set(Some("Grace".into()));
    page.flush();
    assert_eq!(page.take_operations(), [Operation::SetText("Grace".into())]);

    for (value, html) in [(None, "<i></i>"), (Some("Clara".into()), "<p>Clara</p>")] {
        name.set(value);
        page.flush();
        assert_eq!(page.html(), html);
    }
}

#[derive(Clone, PartialEq)]
enum Shape {
    Circle(u32),
    Square(u32),
    Box { width: u32, height: u32 },
}

#[test]
fn chains_take_any_pattern_and_further_conditions() {
    let (shape, size) = (ref_(Shape::Circle(1)), ref_("outer"));
    let page = mount(view! {
        <b v-if={let Shape::Circle(size) | Shape::Square(size) = shape && size > 1}>{{ size }}</b>
        <i v-else-if="let Shape::Box { width, height } = shape">{{ width * height }}</i>
        <u v-else-if={let Shape::Square(_) = shape}>dot</u>
        <s v-else>{{ size }}</s>
    });
    assert_eq!(page.html(), "<s>outer</s>");
    for (value, html) in [
        (Shape::Square(2), "<b>2</b>"),
        (Shape::Box { width: 2, height: 3 }, "<i>6</i>"),
        (Shape::Square(1), "<u>dot</u>"),
    ] {
        shape.set(value);
        page.flush();
        assert_eq!(page.html(), html);
    }
}

#[test]
fn a_borrowed_match_is_owned_and_a_matched_ref_is_writable() {
    let (words, stock) = (ref_(vec![String::from("a")]), ReactiveMap::from([("figs", 1)]));
    let page = mount(view! {
        <p v-if={let Some(word) = words.last()} @click={words.push(format!("{word}b"))}>
            <b v-if={let Some(count) = stock.get("figs")} @click={count += 1}>
                {{ word }}{{ count }}
            </b>
        </p>
    });
    page.find("b").click();
    assert_eq!(page.text().trim(), "ab2");
}

component! {
    Tally {
        props { label: char }
        setup { let count = ref_(0); }
        template { <button @click={count += 1}>{{ label }}{{ count }}</button> }
    }

    Card { template { <slot name="title">none</slot> } }
}

#[test]
fn a_kept_branch_comes_back_with_the_new_value() {
    let label = ref_(Some('a'));
    let before = live_nodes();
    let page = mount(view! {
        <KeepAlive><Tally v-if={let Some(label) = label} :label /></KeepAlive>
    });
    page.find("button").click();
    for (value, text) in [(None, ""), (Some('b'), "b1")] {
        label.set(value);
        page.flush();
        assert_eq!(page.text(), text);
    }
    page.unmount();
    assert_eq!(live_nodes(), before);
}

#[test]
fn a_slots_template_and_a_key_see_the_variable() {
    let label = ref_(None::<char>);
    let page = mount(view! {
        <Card>
            <template #title v-if={let Some(label) = label}>{{ label }}</template>
        </Card>
        <Tally v-if={let Some(label) = label} :key={label} :label />
    });
    assert_eq!(page.text(), "none");
    label.set(Some('a'));
    page.flush();
    page.find("button").click();
    assert_eq!(page.text(), "aa1");
    label.set(Some('b'));
    page.flush();
    assert_eq!(page.text(), "bb0");
}
