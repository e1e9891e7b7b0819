use motet::{
    prelude::*,
    testing::{SystemKey, TestEvent, mount},
};

fn log() -> Ref<Vec<&'static str>> {
    ref_(Vec::new())
}

#[test]
fn stop_on_a_parent_comes_after_the_child_and_before_the_grandparent() {
    let heard = log();
    let page = mount(view! {
        <main @click={heard.push("grandparent")} @click.capture={heard.push("capture")}>
            <p @click.stop={heard.push("parent")} @click.self={heard.push("self")}>
                <b @click={heard.push("child")} />
            </p>
        </main>
    });
    page.find("b").click();
    assert_eq!(heard.get(), ["capture", "child", "parent"]);
    page.find("p").click();
    assert_eq!(heard.get()[3..], ["capture", "parent", "self"]);
}

#[test]
fn prevent_once_and_passive() {
    let heard = log();
    let page = mount(view! {
        <a @click.prevent @dblclick.once={heard.push("once")}
            @wheel.passive={|event| event.prevent_default()} />
    });
    let link = page.find("a");
    assert!(!link.trigger("click"));
    assert!(link.trigger("wheel"));
    link.trigger("dblclick");
    link.trigger("dblclick");
    assert_eq!(heard.get(), ["once"]);
}

#[test]
fn keys_system_keys_and_buttons_filter() {
    let heard = log();
    let page = mount(view! {
        <input
            @keydown.enter.esc={heard.push("enter or esc")}
            @keydown.page-down={heard.push("page down")}
            @keydown.delete={heard.push("delete")}
            @keydown.ctrl.s={heard.push("ctrl s")}
            @keydown.ctrl.s.exact={heard.push("exactly ctrl s")}
            @click.left.exact={heard.push("left")}
            @click.middle={heard.push("middle")}
            @click.right={heard.push("right")}
        />
    });
    let key = |key| TestEvent::new("keydown").key(key);
    let save = || key("s").holding(SystemKey::Ctrl);
    for (event, expected) in [
        (key("Escape"), &["enter or esc"][..]),
        (key("PageDown"), &["page down"]),
        (key("Backspace"), &["delete"]),
        (key("s"), &[]),
        (save(), &["ctrl s", "exactly ctrl s"]),
        (save().holding(SystemKey::Shift), &["ctrl s"]),
        (TestEvent::new("click"), &["left"]),
        (TestEvent::new("click").holding(SystemKey::Alt), &[]),
        (TestEvent::new("mouseup").button(1), &["middle"]),
        (TestEvent::new("contextmenu").button(2), &["right"]),
    ] {
        heard.set(Vec::new());
        page.find("input").trigger(event);
        assert_eq!(heard.get(), expected);
    }
}

#[test]
fn events_that_do_not_bubble_reach_their_own_element_only() {
    let heard = log();
    let page = mount(view! {
        <p @focus={heard.push("outer")} @scroll={heard.push("outer")}
            @mouseenter={heard.push("outer")}>
            <input @focus={heard.push("focus")} @scroll={heard.push("scroll")}
                @mouseenter={heard.push("enter")} />
        </p>
    });
    page.find("input").focus();
    page.find("input").trigger("scroll");
    page.find("input").trigger("mouseenter");
    assert_eq!(heard.get(), ["focus", "scroll", "enter"]);
}

#[test]
fn a_handler_may_focus_and_click_other_elements() {
    let (heard, field) = (log(), element_ref());
    let poke = move || {
        field.get().inspect(Element::focus).inspect(Element::click);
        heard.update(|heard| heard.push("done"));
    };
    let page = mount(view! {
        <button @click={poke} />
        <input ref={field} @focus={heard.push("focus")} @click={heard.push("click")} />
    });
    page.find("button").click();
    assert_eq!(heard.get(), ["focus", "click", "done"]);
}

#[test]
fn a_named_async_closure_is_a_handler() {
    component! {
        Saver {
            setup {
                let (log, prefix) = (ref_(String::new()), String::from("saved "));
                let save = async || {
                    next_tick().await;
                    log.value.push_str(&prefix);
                };
                let note = async |event: Event| -> Result<(), motet::Error> {
                    next_tick().await;
                    log.value.push_str(&event.type_());
                    Ok(())
                };
            }
            template { <i @click={save} /><b @click={note} /><u @click={save()} />{{ log }} }
        }
    }
    let page = mount(Saver);
    ["i", "b", "u"].into_iter().for_each(|tag| page.find(tag).click());
    assert_eq!(page.text(), "saved clicksaved ");
}
