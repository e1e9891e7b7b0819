//! The `style` sections, as far as they show in the markup. Chromium's tests check their effect.

use motet::{
    prelude::*,
    testing::{Page, mount, take_console},
};

/// The attributes that a sheet's selectors ask for, in order.
fn scopes(sheet: &str) -> Vec<&str> {
    sheet.split('[').skip(1).filter_map(|rest| Some(rest.split_once(']')?.0)).collect()
}

fn ids_with(page: &Page, attribute: &str) -> Vec<String> {
    page.find_all(&format!("[{attribute}]")).iter().filter_map(|it| it.attr("id")).collect()
}

component! {
    Leaf {
        template { <p id="leaf"><b id="inside" /></p> }
        style { "p { color: red }" }
    }
}

#[test]
fn a_scope_covers_the_template_and_the_roots_of_its_children() {
    component! {
        App {
            template { <div id="own"><Leaf /><component :is={"i"} id="dynamic" /></div> }
            style scoped { "p { color: blue }" }
        }
    }
    let page = mount(App);
    let [child, parent] = page.style_sheets()[..] else { panic!("expected two sheets") };
    assert_eq!(child, "p{color:red}");
    assert_eq!(ids_with(&page, scopes(parent)[0]), ["own", "leaf", "dynamic"]);
}

component! {
    Frame {
        template { <div id="frame"><slot /></div> }
        style scoped { ":slotted(p) { color: blue }" }
    }
}

#[test]
fn slotted_marks_what_a_slot_holds_now_and_later() {
    let is_shown = ref_(false);
    let page = mount(view! {
        <Frame><p id="given"><b id="nested" title="" /></p><i v-if={is_shown}
            id="late" /><Leaf /></Frame>
        <p id="outside" />
    });
    is_shown.set(true);
    page.flush();
    let slotted = scopes(page.style_sheets()[1])[0];
    assert_eq!(ids_with(&page, slotted), ["given", "nested", "late", "leaf"]);
}

fn variables(page: &Page, selector: &str) -> Vec<String> {
    let style = page.find(selector).attr("style").unwrap_or_default();
    let declarations = style.split(';').filter_map(|declaration| declaration.split_once(':'));
    (declarations.filter(|(name, _)| name.trim().starts_with("--")))
        .map(|(_, value)| value.trim().to_owned())
        .collect()
}

component! {
    Swatch {
        props { color: Option<String>, size: u32 = 2 }
        template {
            <div :style={ top: size }><b /></div>
            <i v-if={size > 2} />
            <Leaf />
        }
        style scoped { r#"b { color: v-bind(color); top: v-bind('format!("{size}px")') }"# }
    }
}

#[test]
fn v_bind_sets_variables_on_every_outermost_element() {
    let (color, size) = (ref_(Some(String::from("red"))), ref_(2));
    let page = mount(view! { <Swatch :color :size /> });
    assert_eq!(variables(&page, "div"), ["red", "2px"]);
    assert!(variables(&page, "b").is_empty());
    color.set(None);
    size.set(3);
    page.flush();
    for root in ["div", "i", "#leaf"] {
        assert_eq!(variables(&page, root), ["initial", "3px"]);
    }
    assert_eq!(page.find("div").style("top").as_deref(), Some("3"));
}

#[test]
fn a_bound_variable_cannot_add_a_declaration() {
    let page = mount(view! { <Swatch color="red; left: 0" /> });
    assert_eq!(variables(&page, "div"), ["initial", "2px"]);
    assert!(!page.html().contains("left") && !take_console().is_empty());
}

#[test]
fn a_file_with_a_byte_order_mark_and_crlf_is_read_as_a_clean_one() {
    mod clean {
        motet::component! { pub Card { template { <p /> } style scoped "clean.css" } }
    }
    mod windows {
        motet::component! { pub Card { template { <p /> } style scoped "windows.css" } }
    }
    assert!(include_str!("windows.css").starts_with("\u{feff}p {\r\n"));
    let (clean, windows) = (mount(clean::Card), mount(windows::Card));
    assert!(clean.style_sheets()[0].contains("é"));
    assert_eq!((clean.style_sheets(), clean.html()), (windows.style_sheets(), windows.html()));
}

#[test]
fn v_bind_reaches_what_is_teleported_or_inside_a_built_in() {
    component! {
        Dialog {
            setup { let color = ref_("red"); }
            template {
                <Transition><main><Teleport to="body"><aside /></Teleport></main></Transition>
            }
            style scoped { "aside, main { color: v-bind(color) }" }
        }
    }
    let page = mount(Dialog);
    assert_eq!([variables(&page, "main"), variables(&page, "aside")], [["red"], ["red"]]);
}
