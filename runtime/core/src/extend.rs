//! What a library needs of the core besides the API that apps use. motet's own router, store,
//! composables, transitions, server and test library are written with this and nothing else.
//!
//! | To | Use |
//! |---|---|
//! | have a server and a hydration wait for work | [`pending_work`] |
//! | carry data from a server's render to the browser | [`payload`] |
//! | leave alone what the user has done to a server's page | [`is_hydrating`] |
//! | say how a future ends with its component | [`wait_idly`], [`Uninterrupted`] |
//! | tell whether a value has changed, as a ref does | [`is_same`] |
//! | warn in the console | [`warn`] |
//! | animate the elements of a slot | [`animation`] |
//! | write a host | [`IdPool`], [`is_browsers`], [`install_first`] |
//! | drive the clock and the event loop, outside a browser | `flush`, `advance` |
//! | render on a server, with the feature `ssr` | `server` |

pub use crate::reactive::StartedFuture;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub use crate::reactive::{advance, flush, live_nodes, pending_timers, take_console};
pub use crate::{
    host::ids::IdPool,
    hydrate::payload,
    reactive::{PendingWork, Uninterrupted, is_hydrating, is_same, pending_work, wait_idly},
};

use crate::{Application, Plugin, host::Object};

/// Writes a warning to the browser's console, or to the one that a test can take.
#[inline]
pub fn warn(message: &str) {
    crate::reactive::warn(message);
}

/// Whether `object` belongs to a browser, rather than to another host.
#[inline]
pub fn is_browsers(object: &Object) -> bool {
    object.is_browsers()
}

/// Adds a plugin ahead of all that `app` was given, so that what it provides is only a default.
pub fn install_first(app: Application, plugin: impl Plugin) -> Application {
    app.first(Box::new(|app| plugin.install(app)))
}

/// What a component needs to animate the elements of its slot, as `<Transition>` does.
pub mod animation {
    pub use crate::builtin::animation::{Animator, Origin, Root, animate_slot};

    use crate::{ComponentInstance, EffectScope, component::This, reactive};

    /// Calls `job` when the DOM is up to date, in turn with the mounted and updated hooks.
    pub fn after_update(job: Box<dyn FnOnce()>) {
        reactive::queue_post(job);
    }

    /// As [`after_update`], but ahead of all hooks and watchers, which may ask for a layout.
    pub fn before_hooks(job: Box<dyn FnOnce()>) {
        reactive::queue_post_first(job);
    }

    /// As [`after_update`], but not while a `<Suspense>` keeps what `scope` renders out of the page.
    pub fn when_shown(scope: EffectScope, job: Box<dyn FnOnce()>) {
        reactive::queue_when_shown(scope, job);
    }

    /// Whether the component's tag listens to the event at this position in its `emits`, from 0.
    pub fn has_listener(component: &ComponentInstance, position: u32) -> bool {
        This(component.scope()).has_listener(position)
    }
}

/// What a renderer of HTML needs.
#[cfg(all(feature = "ssr", not(target_arch = "wasm32")))]
pub mod server {
    pub use crate::reactive::{as_server, pending_places};

    use crate::{Application, EffectScope, host::EventLoop};
    use std::task::Waker;

    /// The scope that owns all that `app` makes.
    pub fn scope_of(app: &Application) -> EffectScope {
        app.scope()
    }

    /// Has `event_loop` wake `waker` from now on.
    pub fn set_waker(event_loop: &EventLoop, waker: &Waker) {
        event_loop.set_waker(waker);
    }
}
