//! An error's way up through the components.

use super::instance::{Hook, Instance};
use crate::reactive::{EffectScope, Error, log_unhandled};
use std::{cell::RefCell, rc::Rc};

/// Calls `hook` with each error from a component below this one. Returning `false` stops the error;
/// `true` lets it climb on, to the app's [handler](super::Application::on_error).
#[track_caller]
pub fn on_error_captured(hook: impl FnMut(&Error) -> bool + 'static) {
    capture(&Instance::in_setup("on_error_captured"), hook);
}

pub(super) fn capture(instance: &Instance, hook: impl FnMut(&Error) -> bool + 'static) {
    let hook = RefCell::new(hook);
    instance.add_hook(
        Hook::ErrorCaptured,
        Rc::new(move |error| match (hook.try_borrow_mut(), error.downcast_ref()) {
            (Ok(mut hook), Some(error)) => Ok(hook(error)),
            _ => Ok(true),
        }),
    );
}

pub(super) fn route(error: Error, origin: EffectScope) {
    let Some(raiser) = origin.find_beyond_detached::<Instance>() else {
        return log_unhandled(&error, "");
    };
    // A component does not hear its own errors, but an app does.
    let own = raiser.parent.is_none().then_some(&*raiser);
    if raiser
        .ancestors()
        .chain(own)
        .all(|instance| instance.call_hooks_with(Hook::ErrorCaptured, &error))
    {
        log_unhandled(&error, &raiser.path());
    }
}
