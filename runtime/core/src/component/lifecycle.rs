//! Hooks: how they are kept and called, and those of mounting and unmounting.

use super::instance::{Hook, InSetup, Instance, StoredHook};
use crate::reactive::{
    Completion, EffectFn, EffectScope, HookFn, Stage, check, is_server, on_stop, queue_post,
    queue_when_shown,
};
use std::{any::Any, cell::RefCell, rc::Rc};

impl Instance {
    pub(super) fn has_hook(&self, hook: Hook) -> bool {
        self.hooks.borrow().iter().any(|entry| entry.0 == hook)
    }

    /// Calls the hooks of one kind, in the order they were added, until one returns `false`.
    pub(super) fn call_hooks_with(&self, hook: Hook, argument: &dyn Any) -> bool {
        if !self.has_hook(hook) || is_server() && hook != Hook::ErrorCaptured {
            return true;
        }
        // As in Vue, a hook may add hooks and inject.
        let (_scope, _setup) = (self.scope.enter(), InSetup::enter(Some(self.scope)));
        for position in 0.. {
            let Some((kind, call)) = self.hooks.borrow().get(position).cloned() else { break };
            match if kind == hook { call(argument) } else { Ok(true) } {
                Ok(true) => {}
                Ok(false) => return false,
                Err(error) => check(Err(error)),
            }
        }
        true
    }

    pub(crate) fn call_hooks(&self, hook: Hook) {
        self.call_hooks_with(hook, &());
    }

    /// Calls them once the DOM is up to date, unless the component is gone or away by then.
    pub(crate) fn queue_hooks(self: &Rc<Self>, hook: Hook) {
        if self.has_hook(hook) {
            let instance = self.clone();
            queue_when_shown(
                self.scope,
                Box::new(move || {
                    if instance.scope.is_active() && !instance.is_away.get() {
                        instance.call_hooks(hook);
                    }
                }),
            );
        }
    }

    /// Notes that `<KeepAlive>` takes it out of the page, or puts it back.
    pub(crate) fn set_away(self: &Rc<Self>, is_away: bool) {
        if self.is_away.replace(is_away) != is_away {
            self.call_hooks(Hook::Moved);
            // Each is called once, so this is for those that it missed by being away.
            if !is_away && !self.is_awaited.get() {
                self.queue_hooks(Hook::Mounted);
            }
        }
    }

    pub(crate) fn is_away(&self) -> bool {
        self.is_away.get()
    }

    pub(super) fn add_hook(&self, hook: Hook, call: StoredHook) {
        self.hooks.borrow_mut().push((hook, call));
    }
}

pub(super) fn repeated<O>(hook: impl EffectFn<O>) -> StoredHook {
    let hook = RefCell::new(hook);
    // A hook that sets itself off does not run inside itself.
    Rc::new(move |_| {
        hook.try_borrow_mut()
            .map_or(Ok(()), |mut hook| Completion::<O>::complete_alone(&mut *hook))
            .map(|()| true)
    })
}

fn once<O>(hook: impl HookFn<O>) -> StoredHook {
    let hook = std::cell::Cell::new(Some(hook));
    Rc::new(move |_| hook.take().map_or(Ok(()), Completion::<O>::complete_alone).map(|()| true))
}

/// Calls `hook` after setup, before the template renders.
#[track_caller]
pub fn on_before_mount<O>(hook: impl HookFn<O>) {
    Instance::in_setup("on_before_mount").add_hook(Hook::BeforeMount, once(hook));
}

/// Calls `hook` once the component is in the page, after its children's hooks.
#[track_caller]
pub fn on_mounted<O>(hook: impl HookFn<O>) {
    Instance::in_setup("on_mounted").add_hook(Hook::Mounted, once(hook));
}

/// Calls `hook` when the component is about to be removed, while all of it still works.
#[track_caller]
pub fn on_before_unmount<O>(hook: impl HookFn<O>) {
    add_to_stop(Instance::in_setup("on_before_unmount"), Hook::BeforeUnmount, once(hook));
}

/// Calls `hook` once the component has left the page. Its refs can still be read.
#[track_caller]
pub fn on_unmounted<O>(hook: impl HookFn<O>) {
    add_to_stop(Instance::in_setup("on_unmounted"), Hook::Unmounted, once(hook));
}

fn add_to_stop(instance: Rc<Instance>, hook: Hook, call: StoredHook) {
    let is_first = !instance.has_hook(hook);
    instance.add_hook(hook, call);
    let _scope = instance.scope.enter();
    match hook {
        _ if !is_first => {}
        Hook::BeforeUnmount => on_stop(Stage::First, move || instance.call_hooks(hook)),
        _ => on_stop(Stage::Last, move || queue_post(Box::new(move || instance.call_hooks(hook)))),
    }
}

/// Calls `hook` each time that `<KeepAlive>` puts the component in the page, the first included.
#[track_caller]
pub fn on_activated<O>(hook: impl EffectFn<O>) {
    Instance::in_setup("on_activated").add_hook(Hook::Activated, repeated(hook));
}

/// Calls `hook` each time that `<KeepAlive>` takes the component out of the page.
#[track_caller]
pub fn on_deactivated<O>(hook: impl EffectFn<O>) {
    Instance::in_setup("on_deactivated").add_hook(Hook::Deactivated, repeated(hook));
}

/// Adds a hook to the component that is rendering.
pub(crate) fn add_hook(kind: Hook, hook: impl FnMut() + 'static) {
    if let Some(instance) = EffectScope::current().find::<Instance>() {
        instance.add_hook(kind, repeated(hook));
    }
}

/// A function that calls the activated or the deactivated hooks of the components that are in
/// `scope` now, innermost first. None hears the same twice in a row.
pub(crate) fn announce_activity(scope: EffectScope, is_active: bool) -> impl FnOnce() {
    let scopes = if scope.is_active() { scope.with_descendants() } else { Vec::new() };
    let instances: Vec<Rc<Instance>> =
        scopes.into_iter().filter_map(EffectScope::attached).collect();
    move || {
        for instance in instances.iter().rev() {
            let is_news = instance.is_activated.replace(Some(is_active)) != Some(is_active);
            if is_news && !instance.is_awaited.get() {
                instance.call_hooks(if is_active { Hook::Activated } else { Hook::Deactivated });
            }
        }
    }
}
