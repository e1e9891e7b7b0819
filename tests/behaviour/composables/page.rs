//! The composables that look at the page, or change it.

use motet::{
    composables::*,
    host::Property,
    prelude::*,
    testing::{Tab, TestEvent, mount, take_console, with_setup},
};

component! {
    Followed {
        setup {
            let (is_first, target, clicks) = (ref_(true), element_ref(), ref_(0));
            let listening = use_event_listener(target, events::CLICK, |_| clicks.value += 1);
            let size = use_element_size(target);
            let is_visible = use_element_visibility(target);
        }
        template {
            <b v-if={is_first} ref={target} /> <i v-else ref={target} />
            <a @click={is_first = false} /> <button @click={listening.stop()} />
            <p>{{ clicks }} {{ size.width }}x{{ size.height }} {{ is_visible }}</p>
        }
    }
}

#[test]
fn listeners_and_observers_follow_an_element_ref() {
    let page = mount(Followed);
    let first = page.find("b");
    first.click();
    first.set_size(30.0, 20.0);
    assert_eq!(page.find("p").text(), "1 30x20 true");
    first.set_in_viewport(false);
    assert_eq!(page.find("p").text(), "1 30x20 false");
    page.find("a").click();
    first.trigger("click");
    page.find("i").click();
    assert_eq!(page.find("p").text(), "2 0x0 true");
    page.find("button").click();
    page.find("i").click();
    assert_eq!(page.find("p").text(), "2 0x0 true");
}

#[test]
fn a_listener_takes_options_reaches_the_app_and_may_fail() {
    let ((), page) = with_setup(|| {
        use_event_listener(Window, events::KEYDOWN.once(), |event| {
            let name = current_instance().unwrap().name();
            Err(motet::Error::msg(format!("{} in {name}", event.key())))
        });
    });
    for _ in 0..2 {
        page.trigger_on_window(TestEvent::new("keydown").key("x"));
    }
    assert_eq!(take_console(), ["motet: unhandled error in <Test>: x in Test"]);
}

#[test]
fn the_mouse_and_the_window_are_followed() {
    let tab = Tab::new().sized(400.0, 800.0);
    let ((mouse, size), page) = tab.with_setup(|| (use_mouse(), use_window_size()));
    assert_eq!((mouse.x.get(), size.width.get(), size.height.get()), (0.0, 400.0, 800.0));
    page.body().trigger(TestEvent::new("mousemove").at(3.0, 4.0));
    page.resize(640.0, 480.0);
    assert_eq!((mouse.x.get(), mouse.y.get(), size.width.get()), (3.0, 4.0, 640.0));
}

#[test]
fn a_media_query_follows_the_window_and_its_own_text() {
    let query = ref_(String::from("(max-width: 600px)"));
    let (matches, page) = with_setup(move || use_media_query(query));
    assert!(!matches.get());
    page.resize(600.0, 800.0);
    assert!(matches.get());
    for (text, expected) in [
        ("screen and (min-width: 40em)", false),
        ("(400px <= width < 601px) and (orientation: portrait)", true),
        ("print, (height > 799px)", true),
        ("not all and (hover)", false),
        ("(prefers-reduced-motion)", false),
        ("(prefers-color-scheme: dark)", false),
    ] {
        query.set(text.into());
        page.flush();
        assert_eq!(matches.get(), expected, "{text}");
    }
    page.set_media("prefers-color-scheme", "dark");
    assert_eq!((matches.get(), page.live_listeners()), (true, 1));
}

component! {
    Menu {
        setup {
            let (is_open, menu, help) = (ref_(false), element_ref(), element_ref());
            on_click_outside(menu, |_| is_open.value = false).ignore(help);
        }
        template {
            <button @click={is_open = true} /> <a ref={help} /> <p @click.stop={} />
            <ul v-if={is_open} ref={menu}><li /></ul>
        }
    }
}

#[test]
fn only_a_click_outside_counts() {
    let page = mount(Menu);
    for inside in ["button", "li", "a"] {
        page.find(inside).click();
        assert!(page.exists("ul"), "{inside}");
    }
    page.find("li").trigger("pointerdown");
    page.body().trigger(TestEvent::new("click").property(Property::DETAIL, 1));
    assert!(page.exists("ul"), "a drag from inside");
    page.find("p").click();
    assert!(!page.exists("ul"));
}

component! {
    Sheet {
        props { title: String }
        setup {
            use_scroll_lock(Body, true);
            use_title(title);
        }
        template { <hr /> }
    }
}

#[test]
fn nested_locks_and_titles_are_undone_in_any_order() {
    let (first, second, name) = (ref_(false), ref_(false), ref_(String::from("Two")));
    let page =
        mount(view! { <Sheet v-if={first} title="One" /> <Sheet v-if={second} :title={name} /> });
    page.body().element().style().set_property("overflow", "auto");
    let document = page.window().get_object(Property::DOCUMENT).unwrap();
    document.set(Property::TITLE, "Home");
    let after = |is_shown: Ref<bool>, now| {
        is_shown.set(now);
        page.flush();
        format!("{} {}", page.title(), page.body().style("overflow").unwrap())
    };
    assert_eq!(after(first, true), "One hidden");
    assert_eq!(after(second, true), "Two hidden");
    name.set("Three".into());
    assert_eq!(after(first, false), "Three hidden");
    assert_eq!(after(first, true), "One hidden");
    assert_eq!(after(first, false), "Three hidden");
    assert_eq!(after(second, false), "Home auto");
}

#[test]
fn a_lock_is_switched_by_its_ref_or_its_source() {
    let source = ref_(false);
    let (is_locked, page) = with_setup(move || use_scroll_lock(Window, source));
    let overflow = || page.body().parent().unwrap().style("overflow");
    source.set(true);
    page.flush();
    assert_eq!(overflow().as_deref(), Some("hidden"));
    is_locked.set(false);
    assert_eq!(overflow(), None);
    is_locked.set(true);
    page.unmount();
    assert_eq!(overflow(), None);
}

#[test]
fn a_kept_alive_component_lets_go_while_it_is_away() {
    let is_shown = ref_(true);
    let page = mount(view! { <KeepAlive><Sheet v-if={is_shown} title="One" /></KeepAlive> });
    for (now, title) in [(false, ""), (true, "One")] {
        is_shown.set(now);
        page.flush();
        assert_eq!((page.title(), page.body().style("overflow").is_some()), (title.into(), now));
    }
}
