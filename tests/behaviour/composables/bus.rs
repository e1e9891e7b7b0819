use motet::{
    composables::{EventBus, use_event_bus},
    prelude::*,
    testing::{mount, take_console},
};

struct Saved(u32);
struct Closed;

fn recorder() -> (Ref<Vec<String>>, impl Fn(String) + Copy) {
    let log = ref_(Vec::new());
    (log, move |line| log.update(|log| log.push(line)))
}

#[test]
fn listeners_hear_their_own_type_and_then_wildcards_hear_all() {
    let (bus, (log, note)) = (EventBus::new(), recorder());
    bus.on_any(move |event| note(format!("any {:?}", event.downcast_ref().map(|Saved(id)| id))));
    let first = bus.on(move |Saved(id): &Saved| note(format!("first {id}")));
    bus.on_next(move |Saved(id): &Saved| note(format!("next {id}")));
    bus.on(move |_: &Closed| note("closed".into()));
    bus.emit(Saved(1));
    bus.off(first);
    bus.emit(Saved(2));
    bus.off_all::<Closed>();
    bus.emit(Closed);
    assert_eq!(log.get(), ["first 1", "next 1", "any Some(1)", "any Some(2)", "any None"]);
}

#[test]
fn a_listener_may_emit_add_and_fail() {
    let (bus, (log, note)) = (EventBus::new(), recorder());
    bus.on(move |_: &Saved| {
        bus.on(move |_: &Saved| note("added".into()));
        bus.emit(Closed);
        Err(motet::Error::msg("no"))
    });
    bus.on(move |_: &Saved| note("second".into()));
    bus.on(move |_: &Closed| note("closed".into()));
    bus.emit(Saved(1));
    assert_eq!(log.get(), ["closed", "second"]);
    assert_eq!(take_console().len(), 1);
}

component! {
    Listening {
        props { heard: Ref<u32> }
        setup { use_event_bus().on(|saved: &Saved| heard.value += saved.0); }
        template { <hr /> }
    }
}

#[test]
fn an_app_has_its_own_bus_and_a_listener_ends_with_its_component() {
    let (heard, elsewhere, is_shown) = (ref_(0), ref_(0), ref_(true));
    let _other = mount(view! { <Listening :heard={elsewhere} /> });
    let page = mount(view! {
        <a @click={use_event_bus().emit(Saved(5))} /> <Listening v-if={is_shown} :heard />
    });
    page.find("a").click();
    is_shown.set(false);
    page.flush();
    page.find("a").click();
    assert_eq!((heard.get(), elsewhere.get()), (5, 0));
}
