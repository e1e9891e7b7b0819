//! The app's window, and the memory host's stand-in for a browser's.

use motet::{
    composables::{Window, events, use_event_listener},
    current_app, current_window,
    host::{Method, Object, Property, Value},
    prelude::*,
    testing::{Page, Tab, TestEvent, mount, with_setup},
};

static START: InjectionKey<String> = InjectionKey::new("start");

fn location(part: Property<'_>) -> Option<String> {
    current_window()?.get_object(Property::LOCATION)?.get_text(part)
}

fn history(page: &Page) -> Object {
    page.window().get_object(Property::HISTORY).unwrap()
}

fn push(page: &Page, state: i32, url: &str) -> Value {
    history(page).call(Method::PUSH_STATE, &[state.into(), "".into(), url.into()])
}

struct Start;

impl Plugin for Start {
    fn install(self, app: Application) -> Application {
        app.provide(&START, location(Property::PATHNAME).unwrap())
    }
}

#[test]
fn a_plugin_has_the_window_and_a_handler_has_what_it_provided() {
    let seen = ref_(None);
    let read = move || seen.set(current_app().and_then(|app| app.inject(&START)));
    let page = Tab::new().at("/a b").mount(create_app(view! { <a @click={read} /> }).plugin(Start));
    page.find("a").click();
    assert_eq!(seen.get().as_deref(), Some("/a%20b"));
    assert_eq!((current_app(), current_window()), (None, None));
}

#[test]
fn history_is_traversed_with_events_and_scroll_positions() {
    let (log, page) = with_setup(|| {
        let log = ref_(Vec::new());
        for event in [events::POPSTATE, events::HASHCHANGE] {
            use_event_listener(Window, event, move |event| {
                let (name, state) = (event.type_(), event.get_number(Property::STATE));
                log.update(|log| log.push(format!("{name} {state}")));
            });
        }
        log
    });
    push(&page, 1, "/shop/tea?x=1");
    page.scroll_to(0.0, 300.0);
    push(&page, 2, "../about");
    page.scroll_to(0.0, 0.0);
    assert_eq!(page.url(), "/about");
    page.back();
    assert_eq!((page.url(), page.scroll_position()), ("/shop/tea?x=1".into(), (0.0, 300.0)));
    page.navigate("#top");
    page.forward();
    assert_eq!(page.url(), "/shop/tea?x=1#top");
    assert_eq!(log.get(), ["popstate 1", "popstate 0", "hashchange 0"]);
    assert_eq!(history(&page).get_number(Property::LENGTH), 3.0);
    assert!(matches!(push(&page, 3, "https://example.org/"), Value::Thrown(_)));
}

#[test]
fn a_plain_link_is_a_page_load_unless_it_opens_elsewhere() {
    let page = mount(view! { <a href="/next?a">Next</a> });
    page.find("a").trigger(TestEvent::new("click").holding(motet::testing::SystemKey::Ctrl));
    page.find("a").click();
    assert_eq!((page.take_page_loads(), page.url()), (vec!["/next?a".into()], "/".into()));
}

#[test]
fn a_dialog_takes_the_focus_and_gives_it_back() {
    let closed = ref_(false);
    let page = mount(view! { <button /> <dialog @close={closed = true}><input /></dialog> });
    page.find("button").focus();
    page.find("dialog").element().show_modal();
    assert!(page.exists("dialog[open] input:focus"));
    page.batch(|| page.find("dialog").element().close());
    assert!(page.exists("button:focus") && !page.exists("[open]") && closed.get());
}
