use std::rc::Rc;

use super::{CAPTURE, Log, PLAIN, page, page_with, watched};
use crate::{SystemKey, TestEvent};
use motet_core::host::{EventInit, EventKind, ListenOptions, MouseEvent, Object, Position};
use motet_core::{extend::live_nodes, next_tick, spawn};

#[test]
fn an_event_goes_down_and_comes_back_up_if_it_bubbles() {
    let log = Log::default();
    let page = page_with("<p></p>", |app| {
        let p = app.query_selector("p").unwrap();
        for event in ["click", "mouseenter"] {
            log.hear(&Object::window(app.host()), event, PLAIN, "window");
            log.hear(&Object::document(app.host()).unwrap(), event, PLAIN, "document");
            log.hear(&p, event, PLAIN, "p");
            log.hear(&p, event, CAPTURE, "p-down");
            log.hear(app, event, ListenOptions { once: true, ..CAPTURE }, "once");
        }
    });
    page.find("p").click();
    page.find("p").click();
    assert_eq!(log.take(), "once p-down p document window p-down p document window");
    page.find("p").trigger("mouseenter");
    page.trigger_on_window("click");
    assert_eq!(log.take(), "once p-down p window");
}

#[test]
fn propagation_stops_after_the_node_or_at_once() {
    let log = Log::default();
    let page = page_with("<p></p>", |app| {
        let p = app.query_selector("p").unwrap();
        p.listen("soft", PLAIN, |event| event.stop_propagation());
        p.listen("hard", PLAIN, |event| event.stop_immediate_propagation());
        for event in ["soft", "hard"] {
            log.hear(&p, event, PLAIN, event);
            log.hear(app, event, PLAIN, "parent");
        }
    });
    page.find("p").trigger("soft");
    page.find("p").element().dispatch_event("hard", EventInit { bubbles: true, cancelable: false });
    assert_eq!(log.take(), "soft");
}

#[test]
fn only_an_active_listener_of_a_cancelable_event_prevents_its_default() {
    let page = page_with("", |app| {
        for (event, passive) in [("keydown", false), ("wheel", true), ("input", false)] {
            app.listen(event, ListenOptions { passive, ..PLAIN }, |event| event.prevent_default());
        }
    });
    assert_eq!(
        ["keydown", "wheel", "input"].map(|event| page.container().trigger(event)),
        [false, true, true]
    );
}

#[test]
fn a_listener_reads_what_the_test_put_in_the_event() {
    let (log, page) = (Log::default(), page("<p></p>"));
    let (heard, app) = (log.clone(), page.container().element());
    app.listen("mousedown", PLAIN, move |event| {
        let event = MouseEvent::from_event(event);
        let (target, listener) = (event.target().unwrap(), event.current_target().unwrap());
        heard.push(&format!("{target:?} {listener:?} {} {}", event.button(), event.client_y()));
        heard.push(&format!("{} {}", event.shift_key(), event.ctrl_key()));
    });
    page.find("p")
        .trigger(TestEvent::new("mousedown").button(2).at(3.0, 4.5).holding(SystemKey::Shift));
    assert_eq!(log.take(), "Element(<p>) Element(<div>) 2 4.5 true false");
}

#[test]
fn a_focused_element_keeps_the_focus_as_it_moves_and_is_blurred_before_it_leaves() {
    let (page, log) = watched("<p><input></p><b></b>", "focus focusin blur focusout");
    let (input, p, app) =
        (page.find("input"), page.find("p").element(), page.container().element());
    let host = Rc::clone(app.host());
    input.focus();
    page.find("b").focus();
    host.insert(p.id(), Position::End(app.id()));
    assert_eq!((log.take(), input.is_focused()), ("focus@input focusin@input".into(), true));
    host.remove(p.id());
    assert_eq!((log.take(), page.focused()), ("blur@input focusout@input".into(), None));
    input.focus();
    assert!(!input.is_focused());
}

#[test]
fn a_batch_flushes_once_at_its_end() {
    let log = Log::default();
    let heard = log.clone();
    let page = page_with("", |app| {
        app.listen("click", PLAIN, move |_| {
            let heard = heard.clone();
            heard.push("click");
            spawn(async move {
                next_tick().await;
                heard.push("tick");
            });
        });
    });
    let click_twice = || (0..2).for_each(|_| page.container().click());
    click_twice();
    page.batch(click_twice);
    assert_eq!(log.take(), "click tick click tick click click tick tick");
}

#[test]
fn unmounting_leaves_no_listener_id_or_reactive_node() {
    let before = live_nodes();
    let (page, log) = watched("<p></p>", "click");
    page.find("p").click();
    assert_eq!(page.live_listeners(), 1);
    page.unmount();
    page.container().click();
    assert_eq!(log.take(), "click@p");
    assert_eq!((page.live_listeners(), page.live_ids(), live_nodes()), (0, 0, before));
}
