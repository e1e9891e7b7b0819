//! Events, and their way down to the target and back up.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::MemoryHost;
use super::node::{Kind, Node};
use super::stored::{Answer, Fields, Stored, Thing};
use motet_core::host::{EventInit, ListenOptions, Listener, Method, Property};

pub(crate) struct Registration {
    event: String,
    options: ListenOptions,
    listener: Listener,
    is_removed: Cell<bool>,
}

/// How far an event may still go.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Stop {
    #[default]
    Never,
    AfterThisNode,
    Now,
}

#[derive(Default)]
pub(crate) struct EventState {
    name: RefCell<String>,
    init: Cell<EventInit>,
    pub(crate) fields: Fields,
    stop: Cell<Stop>,
    is_prevented: Cell<bool>,
    is_in_passive_listener: Cell<bool>,
}

/// The flags of the event called `name` when the browser fires it.
pub(crate) fn usual_init(name: &str) -> EventInit {
    let is_among = |names: &str| names.split_ascii_whitespace().any(|known| known == name);
    let stays = "abort blur cancel close ended error focus invalid load mouseenter mouseleave pause play \
                 pointerenter pointerleave resize scroll scrollend toggle";
    let is_final = "animationend animationiteration animationstart change compositionend dragend dragleave \
                    focusin focusout input pointercancel select touchcancel";
    let bubbles = !is_among(stays);
    EventInit { bubbles, cancelable: bubbles && !is_among(is_final) || is_among("cancel invalid") }
}

impl EventState {
    pub(crate) fn new(name: &str, init: EventInit) -> Rc<Self> {
        Rc::new(Self {
            name: RefCell::new(name.to_owned()),
            init: Cell::new(init),
            ..Self::default()
        })
    }

    pub(crate) fn usual(name: &str) -> Rc<Self> {
        Self::new(name, usual_init(name))
    }

    pub(super) fn is_called(&self, name: &str) -> bool {
        *self.name.borrow() == name
    }

    pub(super) fn get(&self, property: Property<'_>) -> Stored {
        match property {
            Property::TYPE => self.name.borrow().as_str().into(),
            Property::BUBBLES => self.init.get().bubbles.into(),
            Property::CANCELABLE => self.init.get().cancelable.into(),
            Property::DEFAULT_PREVENTED => self.is_prevented.get().into(),
            _ => self.fields.get(property),
        }
    }

    /// Gives `None` for a method that events do not have.
    pub(super) fn call(&self, method: Method<'_>, arguments: &[Stored]) -> Option<Answer> {
        match method {
            Method::PREVENT_DEFAULT
                if self.init.get().cancelable && !self.is_in_passive_listener.get() =>
            {
                self.is_prevented.set(true);
            }
            Method::STOP_PROPAGATION if self.stop.get() == Stop::Never => {
                self.stop.set(Stop::AfterThisNode)
            }
            Method::PREVENT_DEFAULT | Method::STOP_PROPAGATION => {}
            Method::STOP_IMMEDIATE_PROPAGATION => self.stop.set(Stop::Now),
            Method::INIT_EVENT => {
                let flag = |index: usize| arguments.get(index).is_some_and(Stored::is_truthy);
                self.name.replace(arguments.first()?.to_text());
                self.init.set(EventInit { bubbles: flag(1), cancelable: flag(2) });
            }
            _ => return None,
        }
        Some(Ok(Stored::NULL))
    }
}

impl Node {
    pub(super) fn add_listener(
        &self,
        event: &str,
        options: ListenOptions,
        listener: Listener,
    ) -> Rc<Registration> {
        let registration = Rc::new(Registration {
            event: event.to_owned(),
            options,
            listener,
            is_removed: Cell::new(false),
        });
        self.listeners.borrow_mut().push(Rc::clone(&registration));
        registration
    }

    pub(super) fn remove_listener(&self, registration: &Rc<Registration>) {
        registration.is_removed.set(true);
        self.listeners.borrow_mut().retain(|other| !Rc::ptr_eq(other, registration));
    }
}

impl MemoryHost {
    /// Fires the event called `name` as the browser does, and tells whether its default stands.
    pub(crate) fn fire(&self, target: &Node, name: &str) -> bool {
        self.propagate(target, &EventState::usual(name))
    }

    /// Runs the listeners, but no default action, and tells whether the default stands.
    pub(super) fn propagate(&self, target: &Node, event: &Rc<EventState>) -> bool {
        let mut path: Vec<Node> = target.lineage().collect();
        if path.last().is_some_and(|root| matches!(root.kind, Kind::Document))
            && !event.is_called("load")
        {
            path.push(self.window.clone());
        }
        event.fields.set(Property::TARGET, Stored::node(Some(target.clone())));
        let way_up = if event.init.get().bubbles { path.len() } else { 1 };
        let down = path.iter().rev().map(|node| (node, true));
        for (node, is_capture) in down.chain(path[..way_up].iter().map(|node| (node, false))) {
            if event.stop.get() != Stop::Never {
                break;
            }
            let phase = match is_capture {
                _ if node == target => 2,
                true => 1,
                false => 3,
            };
            event.fields.set(Property::EVENT_PHASE, phase);
            self.run_listeners(node, event, is_capture);
        }
        event.stop.take();
        event.fields.set(Property::EVENT_PHASE, 0);
        event.fields.set(Property::CURRENT_TARGET, Stored::NULL);
        !event.is_prevented.get()
    }

    fn run_listeners(&self, node: &Node, event: &Rc<EventState>, is_capture: bool) {
        event.fields.set(Property::CURRENT_TARGET, Stored::node(Some(node.clone())));
        // A copy: a listener added meanwhile does not hear this event, and a removed one is marked.
        let registrations = node.listeners.borrow().clone();
        for registration in registrations {
            let Registration { event: name, options, listener, is_removed } = &*registration;
            if is_removed.get() || options.capture != is_capture || !event.is_called(name) {
                continue;
            }
            if options.once {
                node.remove_listener(&registration);
            }
            event.is_in_passive_listener.set(options.passive);
            listener.dispatch(self.object(Thing::Event(Rc::clone(event))).into());
            event.is_in_passive_listener.set(false);
            if event.stop.get() == Stop::Now {
                break;
            }
        }
    }
}
