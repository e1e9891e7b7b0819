//! What the debugging hooks are told: which refs a template reads, and which write made it update.

use super::{
    This,
    instance::{Hook, Instance},
};
use crate::reactive::{Effect, Id, ReadRef};
use std::{cell::RefCell, fmt, panic::Location, rc::Rc};

/// A ref that a template read, or whose change made it update.
#[derive(Clone, Copy, Debug)]
pub struct RenderEvent {
    target: Id,
    name: Option<&'static str>,
    created_at: Option<&'static Location<'static>>,
    written_at: Option<&'static Location<'static>>,
}

impl RenderEvent {
    /// Whether it is about this ref.
    pub fn is<T>(&self, source: impl Into<ReadRef<T>>) -> bool {
        source.into().id() == self.target
    }

    /// The ref's name, if it is a prop or a binding of a setup that adds one of these hooks.
    pub fn name(&self) -> Option<&'static str> {
        self.name
    }

    /// Where the ref was made, in a debug build.
    pub fn created_at(&self) -> Option<&'static Location<'static>> {
        self.created_at
    }

    /// Where the ref was written, for [`on_render_triggered`](super::on_render_triggered).
    pub fn written_at(&self) -> Option<&'static Location<'static>> {
        self.written_at
    }
}

impl fmt::Display for RenderEvent {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.name, self.created_at) {
            (Some(name), _) => write!(formatter, "`{name}`"),
            (None, Some(place)) => write!(formatter, "the ref made at {place}"),
            (None, None) => formatter.write_str("a ref"),
        }?;
        self.written_at.map_or(Ok(()), |place| write!(formatter, ", written at {place}"))
    }
}

/// What an instance with these hooks keeps, among its provided values.
#[derive(Default)]
struct Trace {
    names: RefCell<Vec<(Id, &'static str)>>,
    /// The refs that were reported as tracked.
    tracked: RefCell<Vec<Id>>,
    /// The writes that were reported as triggers in this flush.
    triggers: Rc<RefCell<Vec<usize>>>,
}

static TRACE: super::InjectionKey<Rc<Trace>> = super::InjectionKey::new("trace");

fn trace(instance: &Instance) -> Rc<Trace> {
    instance.own(&TRACE).unwrap_or_else(|| {
        let trace = Rc::new(Trace::default());
        instance.provide(&TRACE, trace.clone());
        trace
    })
}

impl Trace {
    fn event(&self, target: Id, written_at: Option<&'static Location<'static>>) -> RenderEvent {
        let name = self.names.borrow().iter().find(|named| named.0 == target).map(|named| named.1);
        RenderEvent { target, name, created_at: target.created_at(), written_at }
    }
}

pub(super) fn before_render(instance: &Instance, effect: Effect) {
    if !instance.has_hook(Hook::RenderTriggered) {
        return;
    }
    let trace = trace(instance);
    for (write, target, place) in effect.causes() {
        if trace.triggers.borrow().contains(&write) {
            continue;
        }
        trace.triggers.borrow_mut().push(write);
        let triggers = trace.triggers.clone();
        crate::reactive::queue_post_first(Box::new(move || triggers.borrow_mut().clear()));
        instance.call_hooks_with(Hook::RenderTriggered, &trace.event(target, Some(place)));
    }
}

pub(super) fn after_render(effect: Effect) {
    let instance = effect.scope().find::<Instance>();
    let Some(instance) = instance.filter(|instance| instance.has_hook(Hook::RenderTracked)) else {
        return;
    };
    let trace = trace(&instance);
    for target in effect.dependencies() {
        if !trace.tracked.borrow().contains(&target) {
            trace.tracked.borrow_mut().push(target);
            instance.call_hooks_with(Hook::RenderTracked, &trace.event(target, None));
        }
    }
}

impl This {
    pub(crate) fn name_ref(self, target: Id, name: &'static str) {
        trace(&self.instance()).names.borrow_mut().push((target, name));
    }
}
