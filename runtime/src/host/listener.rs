//! The runtime's side of an event listener.

use super::Event;
use crate::reactive::{EffectScope, Error, Kept, report};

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

type Handle = Box<dyn Fn(Event) -> Result<(), Error>>;

struct Handler {
    /// Each may act on the event, and tells whether the handler is still to run.
    guards: &'static [fn(&Event) -> bool],
    /// Owns what the handler makes.
    owner: EffectScope,
    handle: Handle,
}

/// What a host calls with an event. It goes deaf when the scope that made it stops, so a host need
/// not detach it from a node that is thrown away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Listener(Kept<Handler>);

impl Listener {
    pub(crate) fn new(handler: Box<dyn Fn(Event)>) -> Self {
        let handle = Box::new(move |event| {
            handler(event);
            Ok(())
        });
        Self::guarded(&[], EffectScope::current(), handle)
    }

    pub(crate) fn guarded(
        guards: &'static [fn(&Event) -> bool],
        owner: EffectScope,
        handle: Handle,
    ) -> Self {
        Self(Kept::new(Handler { guards, owner, handle }))
    }

    /// Whether it still hears events.
    pub fn is_active(self) -> bool {
        self.0.is_active()
    }

    /// Runs the handler. This may be called from inside another handler.
    pub fn dispatch(self, event: Event) {
        let Some(handler) = self.0.get_active() else { return };
        let (origin, _owner) = (self.0.owner(), handler.owner.enter());
        if handler.guards.iter().all(|guard| guard(&event))
            && let Err(error) = (handler.handle)(event)
        {
            report(error, origin);
        }
    }

    /// Two numbers that stand for it, for a host that cannot hold Rust values.
    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    pub(crate) fn to_bits(self) -> [u32; 2] {
        self.0.to_bits()
    }

    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    pub(crate) fn from_bits(bits: [u32; 2]) -> Self {
        Self(Kept::from_bits(bits))
    }
}
