//! What is chosen at run time: a branch that is a list, an event's name, and the target of a `ref`.

use motet::{prelude::*, testing::mount};

#[test]
fn a_later_branch_may_be_a_list() {
    let (names, is_loud) = (ref_(Vec::<&str>::new()), ref_(false));
    let page = mount(view! {
        <p v-if={names.is_empty()}>Nobody</p>
        <b v-for={name in names} v-else-if={is_loud} :key={name}>{{ name }}</b>
        <i v-else v-for={name in names} :key={name}>{{ name }}</i>
    });
    assert_eq!(page.html(), "<p>Nobody</p>");
    names.set(vec!["a", "b"]);
    page.flush();
    assert_eq!(page.html(), "<i>a</i><i>b</i>");
    is_loud.set(true);
    page.flush();
    assert_eq!(page.html(), "<b>a</b><b>b</b>");
}

#[test]
fn a_listener_follows_its_events_name() {
    let (name, other, heard) = (ref_(Some("click")), "keyup", ref_(Vec::new()));
    let page = mount(view! {
        <input @[name]={|event| heard.push(event.type_())} v-on:[other].enter={heard.push("enter".into())} />
    });
    let input = page.find("input");
    for next in [Some("keydown"), None, Some("click")] {
        input.click();
        input.press("a");
        name.set(next);
        page.flush();
    }
    input.click();
    input.press("Enter");
    assert_eq!(heard.get(), ["click", "keydown", "click", "enter"]);
}

component! {
    Editor { expose { name: char } setup { let name = 'e'; } template { <textarea /> } }
    Preview { template { <article /> } }
}

#[test]
fn a_ref_on_a_choice_holds_its_own_component_or_the_root_of_any() {
    let (is_editing, editor, root) = (ref_(true), component_ref::<Editor>(), element_ref());
    let page = mount(view! {
        <component :is={if is_editing { Editor } else { Preview }} ref={editor} />
        <component :is={if is_editing { Editor } else { Preview }} ref={root} />
    });
    let held =
        || (editor.get().map(|it| it.name), root.get().map(|it| it.tag_name().to_lowercase()));
    assert_eq!(held(), (Some('e'), Some("textarea".into())));
    is_editing.set(false);
    page.flush();
    assert_eq!(held(), (None, Some("article".into())));
}

#[test]
fn a_ref_on_a_tag_or_a_view_holds_its_element() {
    let (tag, shown) = (ref_("h1"), ref_(Some(view! { <Preview /> })));
    let (first, second) = (element_ref(), element_ref());
    let page =
        mount(view! { <component :is={tag} ref={first} /><component :is={shown} ref={second} /> });
    let held = || [first, second].map(|it| it.get().map(|it| it.tag_name().to_lowercase()));
    assert_eq!(held(), [Some("h1".into()), Some("article".into())]);
    tag.set("h2");
    shown.replace(None);
    page.flush();
    assert_eq!(held(), [Some("h2".into()), None]);
}
