//! `attrs` as a value.

use motet::{
    prelude::*,
    testing::{mount, take_console},
};

#[test]
fn attrs_follow_the_tag_and_still_fall_through() {
    component! {
        Field {
            props { label: String }
            setup { let is_off = computed(|| attrs.value.contains_key("disabled")); }
            template {
                <label :for={attrs.get("id")} :class={ off: is_off }>{{ label }}</label>
                <input v-bind={attrs} />
            }
        }
    }
    let (id, disabled) = (ref_(Some("a")), ref_(false));
    let page = mount(view! { <Field label="x" :id :disabled /> });
    assert_eq!(page.html(), r#"<label for="a">x</label><input id="a">"#);
    id.set(None);
    disabled.set(true);
    page.flush();
    assert_eq!(page.html(), r#"<label class="off">x</label><input disabled="">"#);
}

#[test]
fn a_component_that_reads_them_needs_no_root() {
    component! { Listing { template { <i v-for={((name, text), _) in attrs}>{{ name }}={{ text }};</i> } } }
    let page = mount(view! { <Listing title="t" class="a" :class={ b: true } /> });
    assert_eq!(page.text(), "class=a b;title=t;");
    assert!(take_console().is_empty());
}

#[test]
fn a_function_or_a_binding_called_attrs_is_the_users_own() {
    fn attrs() -> u8 {
        1
    }
    component! {
        Calls { template { {{ attrs() }} } }
        Binds { setup { let attrs = 2; } template { {{ attrs }} } }
    }
    assert_eq!(mount(view! { <Calls /><Binds /> }).text(), "12");
}
