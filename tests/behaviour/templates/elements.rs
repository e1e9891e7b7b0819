//! SVG, MathML, custom elements and properties.

use motet::{
    host::{Namespace, Property, Value},
    prelude::*,
    testing::{TestEvent, mount},
};

#[test]
fn a_components_root_takes_the_namespace_of_its_place() {
    component! { Link { template { <a><slot /></a> } } }
    let is_shown = ref_(true);
    let page = mount(view! {
        <svg viewBox="0 0 1 1">
            <Link v-if={is_shown} id="drawn" />
            <foreignObject><Link v-if={is_shown} id="written" /></foreignObject>
        </svg>
    });
    for _ in 0..2 {
        assert_eq!(page.find("#drawn").namespace(), Namespace::Svg);
        assert_eq!(page.find("#written").namespace(), Namespace::Html);
        for value in [false, true] {
            is_shown.set(value);
            page.flush();
        }
    }
}

#[test]
fn mathml_and_xlink() {
    let page = mount(view! {
        <math><mn v-for={n in 1..3}>{{ n }}</mn></math>
        <svg :viewBox={"0 0 2 2"}><use :xlink:href={"#icon"} /></svg>
    });
    assert!(page.find_all("mn").iter().all(|number| number.namespace() == Namespace::MathMl));
    assert_eq!(
        page.find("svg").html(),
        r##"<svg viewBox="0 0 2 2"><use xlink:href="#icon"></use></svg>"##
    );
}

#[test]
fn prop_and_attr_choose_between_property_and_attribute() {
    let page = mount(view! { <input :item-count.prop={3} :value.attr={"first"} /> });
    assert_eq!(page.html(), r#"<input value="first">"#);
    assert_eq!(page.find("input").element().get(Property("itemCount")), Value::Number(3.0));
}

#[test]
fn a_custom_element_takes_attributes_and_fires_its_own_events() {
    let stars = ref_(1.0);
    let page = mount(view! {
        <star-rating :label={stars} @rated={|event| stars = event.get_number(Property::DETAIL)} />
    });
    page.find("star-rating").trigger(TestEvent::new("rated").property(Property::DETAIL, 4));
    assert_eq!(page.html(), r#"<star-rating label="4"></star-rating>"#);
}
