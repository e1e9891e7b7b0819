//! `use_event_listener`.

use super::{StopHandle, Target, events::EventType, surroundings::report, watch_target};
use motet_core::{
    Outcome,
    host::{EventKind, ListenOptions},
    prelude::*,
};
use std::rc::Rc;

/// Calls `handler` for each `event` that reaches `target`, and follows a target that changes.
///
/// ```
/// use motet::composables::{Window, events, use_event_listener};
/// # use motet::{prelude::*, testing::{TestEvent, with_setup}};
///
/// let (last_key, page) = with_setup(|| {
///     let last_key = ref_(String::new());
///     use_event_listener(Window, events::KEYDOWN, move |event| last_key.set(event.key()));
///     last_key
/// });
/// page.trigger_on_window(TestEvent::new("keydown").key("Escape"));
/// assert_eq!(last_key.get(), "Escape");
/// ```
pub fn use_event_listener<E: EventKind, O: Outcome>(
    target: impl Target,
    event: EventType<E>,
    handler: impl Fn(E) -> O + 'static,
) -> StopHandle {
    let handler = in_current_scope(Box::new(move |event| report(handler(E::from_event(event)))));
    watch_target(target, attacher(event.name(), event.options(), handler))
}

/// What a handler makes must not end when the target changes.
fn in_current_scope(handler: Box<dyn Fn(Event)>) -> Rc<dyn Fn(Event)> {
    match current_scope() {
        Some(scope) => Rc::new(move |event| scope.run(|| handler(event))),
        None => handler.into(),
    }
}

fn attacher(
    name: &'static str,
    options: ListenOptions,
    handler: Rc<dyn Fn(Event)>,
) -> impl Fn(motet_core::host::Object) {
    move |object| {
        let handler = handler.clone();
        object.listen(name, options, move |event| handler(event));
    }
}
