//! `provide` and `inject`.

use super::instance::Instance;
use std::{fmt, marker::PhantomData, rc::Rc, sync::atomic::AtomicBool};

/// Names a value of type `T` that a component or an app provides. Declare it as a `static`: two
/// keys are the same only if they are the same static.
///
/// ```
/// # use motet::prelude::*;
/// static THEME: InjectionKey<Ref<String>> = InjectionKey::new("theme");
/// ```
pub struct InjectionKey<T> {
    name: &'static str,
    /// With interior mutability, the linker cannot merge two keys and a `const` key, which has no
    /// one address, does not compile.
    _identity: AtomicBool,
    value: PhantomData<fn(T) -> T>,
}

impl<T> InjectionKey<T> {
    /// A key. The name is for debugging.
    pub const fn new(name: &'static str) -> Self {
        Self { name, _identity: AtomicBool::new(false), value: PhantomData }
    }

    fn address(&'static self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

impl<T> fmt::Debug for InjectionKey<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("InjectionKey").field(&self.name).finish()
    }
}

impl Instance {
    pub(super) fn provide<T>(&self, key: &'static InjectionKey<T>, value: T) {
        self.provided.borrow_mut().push((key.address(), Rc::new(value)));
    }

    /// What this very instance provides.
    pub(super) fn own<T: Clone>(&self, key: &'static InjectionKey<T>) -> Option<T> {
        let value =
            self.provided.borrow().iter().rfind(|entry| entry.0 == key.address())?.1.clone();
        value.downcast_ref().cloned()
    }
}

/// Offers `value` to all the components below this one.
#[track_caller]
pub fn provide<T>(key: &'static InjectionKey<T>, value: T) {
    Instance::in_setup("provide").provide(key, value);
}

/// A clone of what the nearest component above this one, or the app, provides.
#[track_caller]
#[must_use]
pub fn inject<T: Clone>(key: &'static InjectionKey<T>) -> Option<T> {
    let instance = Instance::in_setup("inject");
    // A plugin sees what the app has been given so far.
    let own = instance.parent.is_none().then_some(&*instance);
    instance.ancestors().chain(own).find_map(|provider| provider.own(key))
}

/// As [`inject`], with a default.
#[track_caller]
#[must_use]
pub fn inject_or<T: Clone>(key: &'static InjectionKey<T>, default: T) -> T {
    inject(key).unwrap_or(default)
}

/// As [`inject`], with a default that is made only if it is needed.
#[track_caller]
pub fn inject_or_else<T: Clone>(key: &'static InjectionKey<T>, default: impl FnOnce() -> T) -> T {
    inject(key).unwrap_or_else(default)
}
