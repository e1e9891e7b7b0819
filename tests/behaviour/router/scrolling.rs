use super::*;
use motet::host::Property;
use std::time::Duration;

#[test]
fn a_new_page_starts_at_the_top_and_an_old_one_where_it_was_left() {
    let router = web();
    let page = open("/", router);
    page.scroll_to(0.0, 300.0);
    go(router, search("a", 1));
    assert_eq!(page.scroll_position(), (0.0, 0.0));
    page.scroll_to(5.0, 70.0);
    page.back();
    assert_eq!(page.scroll_position(), (0.0, 300.0));
    page.forward();
    assert_eq!(page.scroll_position(), (5.0, 70.0));
    go(router, search("ab", 1));
    assert_eq!(page.scroll_position(), (5.0, 70.0));
}

#[test]
fn positions_survive_a_reload() {
    let router = web();
    let page = open("/", router);
    page.scroll_to(0.0, 300.0);
    go(router, HELP);
    page.scroll_to(0.0, 40.0);
    page.trigger_on_window("pagehide");
    page.scroll_to(0.0, 0.0);
    page.unmount();
    let page = page.tab().mount(create_app(RouterView).plugin(web()));
    assert_eq!(page.scroll_position(), (0.0, 40.0));
    page.back();
    assert_eq!(page.scroll_position(), (0.0, 300.0));
}

#[test]
fn a_fragment_scrolls_to_its_element_even_if_that_is_late() {
    let (router, loaded, late) = (web(), ref_(false), element_ref());
    let root = view! { <RouterView /><p v-if={loaded} id="læte" ref={late} /> };
    let page = Tab::new().mount(create_app(root).plugin(router));
    page.scroll_to(0.0, 50.0);
    go(router, Route::Help { topic: Some("læte".into()) });
    page.advance(Duration::from_millis(500));
    assert_eq!(page.scroll_position(), (0.0, 0.0));
    page.batch(|| loaded.set(true));
    late.get().unwrap().set(Property::OFFSET_TOP, 900);
    page.advance(Duration::from_millis(16));
    assert_eq!(page.scroll_position(), (0.0, 900.0));
}

#[test]
fn a_fragment_finds_what_it_would_in_html() {
    let (router, targets) = (web(), [element_ref(), element_ref()]);
    let [named, escaped] = targets;
    let root =
        view! { <RouterView /><a name="old" ref={named} /><p id="caf%C3%A9" ref={escaped} /> };
    let page = Tab::new().at("/help").mount(create_app(root).plugin(router));
    named.get().unwrap().set(Property::OFFSET_TOP, 500);
    escaped.get().unwrap().set(Property::OFFSET_TOP, 700);
    for (topic, y) in [("old", 500.0), ("top", 0.0), ("café", 700.0), ("ToP", 0.0), ("", 0.0)] {
        page.scroll_to(0.0, 300.0);
        go(router, Route::Help { topic: Some(topic.into()) });
        assert_eq!(page.scroll_position(), (0.0, y), "#{topic}");
    }
}

#[test]
fn the_user_scrolling_ends_the_wait() {
    let router = web();
    let page = open("/", router);
    go(router, Route::Help { topic: Some("never".into()) });
    page.scroll_to(0.0, 20.0);
    page.advance(Duration::from_millis(16));
    assert_eq!((motet::testing::pending_timers(), page.scroll_position()), (0, (0.0, 20.0)));
}

#[test]
fn the_app_has_the_last_word() {
    let router = web().on_scroll(|to, _, usual| if to == HELP { Scroll::Stay } else { usual });
    let page = open("/", router);
    page.scroll_to(0.0, 300.0);
    go(router, HELP);
    assert_eq!(page.scroll_position(), (0.0, 300.0));
    go(router, Route::Home);
    assert_eq!(page.scroll_position(), (0.0, 0.0));
}
