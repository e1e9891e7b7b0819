//! A typed event bus.

use super::{
    StopHandle,
    handle::Handle,
    listeners::Listeners,
    surroundings::{per_app, report},
};
use motet_core::{Outcome, prelude::*};
use std::{
    any::{Any, TypeId, type_name},
    fmt,
    rc::Rc,
};

struct Handler {
    /// `None` hears every event.
    event: Option<TypeId>,
    is_once: bool,
    call: Box<dyn Fn(&AnyEvent<'_>)>,
}

/// Carries events between components that do not know each other. An event is a value of any type,
/// and its type says who hears it.
///
/// ```
/// # use motet::{composables::EventBus, prelude::*};
/// struct Toast(&'static str);
///
/// let (bus, shown) = (EventBus::new(), ref_(""));
/// bus.on(move |toast: &Toast| shown.set(toast.0));
/// bus.emit(Toast("Saved"));
/// assert_eq!(shown.get(), "Saved");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EventBus(Handle<Listeners<Handler>>);

/// Names a listener of an [`EventBus`], for [`off`](EventBus::off). Dropping it changes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusListener(StopHandle);

/// An event of any type, as [`on_any`](EventBus::on_any) hears it.
pub struct AnyEvent<'a> {
    name: &'static str,
    event: &'a dyn Any,
}

impl AnyEvent<'_> {
    /// The name of its type, for a log.
    pub fn type_name(&self) -> &'static str {
        self.name
    }

    /// The event, if it is an `E`.
    pub fn downcast_ref<E: 'static>(&self) -> Option<&E> {
        self.event.downcast_ref()
    }
}

impl fmt::Debug for AnyEvent<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("AnyEvent").field(&self.name).finish()
    }
}

/// The current app's own bus.
///
/// # Panics
/// Outside an app. [`EventBus::new`] works anywhere.
#[track_caller]
pub fn use_event_bus() -> EventBus {
    static BUS: InjectionKey<EventBus> = InjectionKey::new("event bus");
    assert!(motet_core::current_app().is_some(), "`use_event_bus` was called outside an app");
    per_app(&BUS, EventBus::new)
}

impl EventBus {
    /// A bus that belongs to the current scope.
    pub fn new() -> Self {
        Self(Handle::new(Rc::default()))
    }

    /// Calls `handler` with each `E`, until the current scope stops.
    pub fn on<E: 'static, O: Outcome>(self, handler: impl Fn(&E) -> O + 'static) -> BusListener {
        self.add(typed(handler, false))
    }

    /// As [`on`](Self::on), for the next `E` only.
    pub fn on_next<E: 'static, O: Outcome>(
        self,
        handler: impl Fn(&E) -> O + 'static,
    ) -> BusListener {
        self.add(typed(handler, true))
    }

    /// Calls `handler` with every event, after the listeners of its type.
    pub fn on_any<O: Outcome>(self, handler: impl Fn(&AnyEvent<'_>) -> O + 'static) -> BusListener {
        let call = Box::new(move |event: &AnyEvent<'_>| report(handler(event)));
        self.add(Handler { event: None, is_once: false, call })
    }

    /// Removes one listener.
    pub fn off(self, listener: BusListener) {
        listener.0.stop();
    }

    /// Removes all the listeners of `E`.
    pub fn off_all<E: 'static>(self) {
        self.each(Some(TypeId::of::<E>()), &|_, handle| handle.stop());
    }

    /// Calls the listeners now, in the order they were added. One that fails does not stop the
    /// rest.
    pub fn emit<E: 'static>(self, event: E) {
        self.deliver(&AnyEvent { name: type_name::<E>(), event: &event });
    }

    fn deliver(self, event: &AnyEvent<'_>) {
        for wanted in [Some(Any::type_id(event.event)), None] {
            self.each(wanted, &|handler, handle| {
                if handler.is_once {
                    handle.stop();
                }
                (handler.call)(event);
            });
        }
    }

    fn each(self, event: Option<TypeId>, visit: &dyn Fn(&Handler, StopHandle)) {
        let Some(listeners) = self.0.get() else { return };
        listeners.each(|handler, handle| {
            if handler.event == event {
                visit(handler, handle);
            }
        });
    }

    fn add(self, handler: Handler) -> BusListener {
        BusListener(self.0.get().unwrap_or_default().add(handler))
    }
}

fn typed<E: 'static, O: Outcome>(handler: impl Fn(&E) -> O + 'static, is_once: bool) -> Handler {
    let call = move |event: &AnyEvent<'_>| {
        if let Some(event) = event.downcast_ref() {
            report(handler(event));
        }
    };
    Handler { event: Some(TypeId::of::<E>()), is_once, call: Box::new(call) }
}

impl Default for EventBus {
    fn default() -> Self {
        Self::new()
    }
}
