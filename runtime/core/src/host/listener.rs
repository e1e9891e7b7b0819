//! The runtime's side of an event listener.

use super::{Event, ids::IdRun};
use crate::reactive::{EffectScope, Error, StoredValue, run_handler};

/// How a listener is attached: the options of `addEventListener`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ListenOptions {
    /// It hears the event on the way down to the target.
    pub capture: bool,
    /// It hears one event only.
    pub once: bool,
    /// It cannot prevent the default action.
    pub passive: bool,
}

/// A host's name for a listener that it can [detach](super::Host::unsubscribe).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subscription(pub u32);

/// The handlers of one instance of a template, by number. Unlike `dyn Fn`, it has one method, so
/// each closure is compiled once.
pub(crate) trait Handle {
    fn handle(&self, number: u32, event: Event) -> Result<(), Error>;
}

impl<F: Fn(u32, Event) -> Result<(), Error>> Handle for F {
    #[inline]
    fn handle(&self, number: u32, event: Event) -> Result<(), Error> {
        self(number, event)
    }
}

/// What a scope keeps for one instance of a template, or for a lone listener.
pub(crate) struct Handlers {
    /// Owns what the handlers make.
    pub owner: EffectScope,
    pub handle: Option<Box<dyn Handle>>,
    pub _ids: Option<IdRun>,
}

/// What a host calls with an event. It goes deaf when the scope that made it stops, so a host need
/// not detach it from a node that is thrown away.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Listener {
    pub(crate) handlers: StoredValue<Handlers>,
    pub(crate) number: u32,
}

impl std::fmt::Debug for Listener {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Listener").field("is_active", &self.is_active()).finish()
    }
}

impl Listener {
    pub(crate) fn new(
        owner: EffectScope,
        handler: impl Fn(Event) -> Result<(), Error> + 'static,
    ) -> Self {
        Self::alone(owner, Box::new(move |_, event| handler(event)))
    }

    #[inline(never)]
    fn alone(owner: EffectScope, handle: Box<dyn Handle>) -> Self {
        Self {
            handlers: StoredValue::new(Handlers { owner, handle: Some(handle), _ids: None }),
            number: 0,
        }
    }

    /// Whether it still hears events.
    pub fn is_active(self) -> bool {
        self.handlers.is_active()
    }

    /// Runs the handler. This may be called from inside another handler.
    pub fn dispatch(self, event: Event) {
        if let Some(handlers) = self.handlers.get_active()
            && let Some(handle) = &handlers.handle
        {
            let site = self.handlers.owner();
            run_handler(handlers.owner, site, || handle.handle(self.number, event));
        }
    }
}
